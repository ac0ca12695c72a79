import { fstatSync } from 'node:fs';

/** Whether standard output (1) or standard error (2) is a terminal. */
export function isTerminal(fd: 1 | 2): boolean {
  // Opening the stream takes milliseconds, and would set a pipe not to block.
  if (!fstatSync(fd).isCharacterDevice()) return false;
  return Boolean((fd === 1 ? process.stdout : process.stderr).isTTY);
}
