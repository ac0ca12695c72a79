// Hides the differences between operating systems in pipes, terminals and errors.

import { fstatSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';

/** Pauses start short, since a busy pipe is soon ready again. */
const FIRST_PAUSE_MS = 0.02;
const LONGEST_PAUSE_MS = 2;

/** Makes a read or a write wait, even on a pipe that another program has made non-blocking. */
export function blocking(transfer: () => number): number {
  for (let ms = FIRST_PAUSE_MS; ; ms = Math.min(2 * ms, LONGEST_PAUSE_MS)) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows reports the end of a pipe as an error.
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN' && code !== 'EINTR') throw error;
      pause(ms);
    }
  }
}

export function pause(ms = LONGEST_PAUSE_MS): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

/** Whether standard output (1) or standard error (2) is a terminal. */
export function isTerminal(fd: 1 | 2): boolean {
  // Test this first: using Node's stream takes milliseconds, and makes a pipe non-blocking.
  if (!fstatSync(fd).isCharacterDevice()) return false;
  return Boolean((fd === 1 ? process.stdout : process.stderr).isTTY);
}

/** The description of a failed system call, such as "permission denied". */
export function causeOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return (errno && getSystemErrorMap().get(errno)?.[1]) || message;
}
