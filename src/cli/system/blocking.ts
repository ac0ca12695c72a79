/** Pauses start short, since a busy pipe is soon ready again. */
const FIRST_PAUSE_MS = 0.02;
const LONGEST_PAUSE_MS = 2;

/** Makes a read or a write wait, even on a pipe that another program has set not to block. */
export function blocking(transfer: () => number): number {
  for (let ms = FIRST_PAUSE_MS; ; ms = Math.min(2 * ms, LONGEST_PAUSE_MS)) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // That is how Windows ends a pipe.
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN' && code !== 'EINTR') throw error;
      pause(ms);
    }
  }
}

export function pause(ms = LONGEST_PAUSE_MS): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
