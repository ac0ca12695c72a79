import { DiffLimitError, startLimits } from '../../base/limits.js';
import { MAX_DELTA_SIZE } from '../../delta/format.js';
import type { Settings } from '../arguments/settings.js';
import { MAX_BYTE_FILE, MAX_TEXT_FILE, readBoth, TooLarge } from '../reading/contents.js';
import { isOneInput, withInputs } from '../reading/input.js';
import { type FileSide, isStream } from '../reading/paths.js';
import { withProgress } from '../showing/progress.js';
import { applyTo } from './apply.js';
import { compareBytes } from './bytes.js';
import { arePlainlyEqual, compareLarge } from './large.js';
import { type Comparing, EQUAL, type Result, withIdentity } from './result.js';
import { compareText } from './text.js';

/** Reads two files, and does with them what the settings say. */
export function compareFiles(sides: FileSide[], settings: Settings): Result {
  return withIdentity(resultOf(sides, settings), sides, settings);
}

function resultOf(sides: FileSide[], settings: Settings): Result {
  const { format, unit } = settings;
  // The other formats have something to write even for equal files.
  const forPeople = format === 'view' || format === 'brief';
  if (forPeople && isOneInput(sides[0], sides[1])) return EQUAL;

  const sizes = sizeLimits(settings);
  return withInputs(sides, (inputs) => {
    // The time that another program takes to fill a pipe does not count.
    const piped = sides.some(isStream) ? readBoth(inputs, sizes, null) : null;
    return underClock(sides, settings, (comparing, advise) => {
      const { meter } = comparing.limits;
      if (forPeople && arePlainlyEqual(sides, sizes[0], meter)) return EQUAL;
      const contents = piped ?? readBoth(inputs, sizes, meter);
      if (contents instanceof TooLarge) {
        const result = forPeople ? compareLarge(inputs, comparing) : null;
        if (!result) throw contents;
        return result;
      }
      advise(quickerWay(settings));
      const compare = format === 'apply' ? applyTo : unit === 'bytes' ? compareBytes : compareText;
      return compare(contents[0], contents[1], comparing);
    });
  });
}

/** The most bytes of each file to hold in memory. */
function sizeLimits({ format, unit }: Settings): number[] {
  if (format === 'apply') return [MAX_BYTE_FILE, MAX_DELTA_SIZE];
  const limit = unit === 'bytes' && format !== 'brief' ? MAX_BYTE_FILE : MAX_TEXT_FILE;
  return [limit, limit];
}

/** Each pair of files has a clock of its own. `advise` sets how messages about the time end. */
function underClock(
  sides: FileSide[],
  settings: Settings,
  work: (comparing: Comparing, advise: (advice: string) => void) => Result,
): Result {
  let advice = '';
  try {
    return withProgress(
      () => advice,
      (onProgress) => {
        const options = { ...settings.options, onProgress };
        const limits = startLimits(options);
        return work(
          { sides, settings: { ...settings, options }, limits },
          (text) => (advice = text),
        );
      },
    );
  } catch (cause) {
    throw cause instanceof DiffLimitError
      ? new Error(limitMessage(cause, settings, advice), { cause })
      : cause;
  }
}

/** The end of a message about long work; empty if no flag would help. */
function quickerWay({ format, minimalDelta, options }: Settings): string {
  if (format === 'delta') return minimalDelta ? '; it is quicker without --minimal' : '';
  const searches = format === 'view' || format === 'json';
  return searches && options.minimal ? '; --no-minimal is quicker' : '';
}

function limitMessage({ reason }: DiffLimitError, { options }: Settings, advice: string): string {
  return reason === 'dmax'
    ? `gave up at --dmax: the distance is ${options.dmax} or more`
    : `gave up at --timeout: the comparison takes more than ${options.timeoutMs} ms${advice}`;
}
