import { MAX_DELTA_SIZE } from '../../delta/format.js';
import { isForPeople, type Settings } from '../arguments/settings.js';
import { MAX_BYTE_FILE, MAX_TEXT_FILE, readBoth, TooLarge } from '../reading/contents.js';
import { isSameInput, withInputs } from '../reading/input.js';
import { type FileSide, isStream } from '../reading/paths.js';
import { applyTo } from './apply.js';
import { compareBytes } from './bytes.js';
import { withLimits } from './clock.js';
import { areEqualWithoutLoading, compareLarge } from './large.js';
import { EQUAL, type Result, withIdenticalNotice } from './result.js';
import { compareText } from './text.js';

/** Reads two files, and does with them what the settings say. */
export function compareFiles(sides: FileSide[], settings: Settings): Result {
  return withIdenticalNotice(resultOf(sides, settings), sides, settings);
}

function resultOf(sides: FileSide[], settings: Settings): Result {
  const { format, unit } = settings;
  const forPeople = isForPeople(settings);
  if (forPeople && isSameInput(sides[0], sides[1])) return EQUAL;

  const sizes = sizeLimits(settings);
  return withInputs(sides, (inputs) => {
    // The time that another program takes to fill a pipe does not count.
    const piped = sides.some(isStream) ? readBoth(inputs, sizes, null) : null;
    return withLimits(sides, settings, (comparing, endOfReading) => {
      const { meter } = comparing.limits;
      if (forPeople && areEqualWithoutLoading(sides, sizes[0], meter)) return EQUAL;
      const contents = piped ?? readBoth(inputs, sizes, meter);
      if (contents instanceof TooLarge) {
        const result = forPeople ? compareLarge(inputs, comparing) : null;
        if (!result) throw contents;
        return result;
      }
      endOfReading();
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
