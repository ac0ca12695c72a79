import { DiffLimitError, startLimits } from '../../base/limits.js';
import { MAX_DELTA_SIZE } from '../../delta/format.js';
import type { Settings } from '../arguments/settings.js';
import { MAX_BYTE_FILE, MAX_TEXT_FILE, readBoth } from '../reading/contents.js';
import type { FileSide } from '../reading/paths.js';
import { withProgress } from '../showing/progress.js';
import { applyTo } from './apply.js';
import { compareBytes } from './bytes.js';
import type { Result } from './result.js';
import { compareText } from './text.js';

/** Reads two files, and does with them what the settings say, under a clock of their own. */
export function compareFiles(sides: FileSide[], settings: Settings): Result {
  const applying = settings.format === 'apply';
  const [compare, limit] =
    settings.unit === 'bytes'
      ? [applying ? applyTo : compareBytes, MAX_BYTE_FILE]
      : [compareText, MAX_TEXT_FILE];
  const [a, b] = readBoth(sides, [limit, applying ? MAX_DELTA_SIZE : limit]);
  try {
    return withProgress((onProgress) => {
      const options = { ...settings.options, onProgress };
      return compare(a, b, {
        sides,
        settings: { ...settings, options },
        limits: startLimits(options),
      });
    });
  } catch (cause) {
    throw cause instanceof DiffLimitError
      ? new Error(limitMessage(cause, settings), { cause })
      : cause;
  }
}

function limitMessage({ reason }: DiffLimitError, { options }: Settings): string {
  return reason === 'dmax'
    ? `gave up at --dmax: the distance is ${options.dmax} or more`
    : `gave up at --timeout: the comparison takes more than ${options.timeoutMs} ms`;
}
