import { isTerminal } from '../system/terminal.js';
import { writeError } from './output.js';

const QUIET_MS = 1000;
const ERASE_LINE = '\r\x1b[K';

/** Runs `work`, and shows its progress and `advice` on a terminal once it has lasted a second. */
export function withProgress<T>(
  advice: () => string,
  work: (onProgress?: (fraction: number) => void) => T,
): T {
  if (!isTerminal(2)) return work();
  const start = performance.now();
  let shown = false;
  try {
    return work((fraction) => {
      if (performance.now() - start < QUIET_MS) return;
      shown = true;
      writeError(
        `${ERASE_LINE}mba-diff: comparing, about ${Math.floor(100 * fraction)}% done${advice()}`,
      );
    });
  } finally {
    if (shown) writeError(ERASE_LINE);
  }
}
