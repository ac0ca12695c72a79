const PAUSE_MS = 2;

/** The most bytes for one read or write, which takes less than 2 GiB. */
export const MAX_TRANSFER = 2 ** 30;

/** Makes a read or a write wait, even on a pipe that another program has set not to block. */
export function blocking(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // That is how Windows ends a pipe.
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN' && code !== 'EINTR') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    }
  }
}
