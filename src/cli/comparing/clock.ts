import { DiffLimitError, startLimits } from '../../base/limits.js';
import type { Settings } from '../arguments/settings.js';
import type { FileSide } from '../reading/paths.js';
import { writeError } from '../showing/output.js';
import { isTerminal } from '../system.js';
import type { Comparing, Result } from './result.js';

const QUIET_MS = 1000;
const ERASE_LINE = '\r\x1b[K';

/**
 * Runs `work` on one pair of files under --timeout and --dmax, and shows its progress on a terminal
 * after a second. Messages suggest a quicker flag only once `work` has called `endOfReading`, since
 * no flag speeds up reading.
 */
export function withLimits(
  sides: FileSide[],
  settings: Settings,
  work: (comparing: Comparing, endOfReading: () => void) => Result,
): Result {
  let advice = '';
  let shown = false;
  const progressSince = (start: number) => (fraction: number) => {
    if (performance.now() - start < QUIET_MS) return;
    shown = true;
    const percent = Math.floor(100 * fraction);
    writeError(`${ERASE_LINE}mba-diff: comparing, about ${percent}% done${advice}`);
  };
  const onProgress = isTerminal(2) ? progressSince(performance.now()) : undefined;
  const options = { ...settings.options, onProgress };
  try {
    const comparing = { sides, settings: { ...settings, options }, limits: startLimits(options) };
    return work(comparing, () => (advice = speedAdvice(settings)));
  } catch (cause) {
    if (!(cause instanceof DiffLimitError)) throw cause;
    const message =
      cause.reason === 'dmax'
        ? `gave up at --dmax: the distance is ${options.dmax} or more`
        : `gave up at --timeout: the comparison takes more than ${options.timeoutMs} ms${advice}`;
    throw new Error(message, { cause });
  } finally {
    if (shown) writeError(ERASE_LINE);
  }
}

/** Names a flag that would speed the comparison up; empty if there is none. */
function speedAdvice({ format, options, given }: Settings): string {
  if (format === 'delta') return given('minimal') ? '; it is quicker without --minimal' : '';
  const searches = format === 'view' || format === 'stat' || format === 'json';
  return searches && options.minimal ? '; --no-minimal is quicker' : '';
}
