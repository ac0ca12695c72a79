import { writeSync } from 'node:fs';
import { encodeLossless } from '../../text/lossless.js';
import { blocking, causeOf, isTerminal } from '../system.js';
import { visible } from './style.js';

/** Text is gathered until it has this many code units. */
const MIN_WRITE = 1 << 16;
/** One write takes less than 2 GiB. */
const MAX_WRITE = 2 ** 30;

export type Output = Iterable<string | Uint8Array>;

/** One line on standard error. */
export function tell(message: string): void {
  writeError(`mba-diff: ${visible(message).replaceAll('\n', '^J')}\n`);
}

/** A write may be partial, as on a full disk. Only the next write then throws the error. */
function writeAll(fd: 1 | 2, bytes: Uint8Array): void {
  if (process.platform === 'win32' && isTerminal(fd)) {
    // Only Node's stream converts UTF-8 for a Windows console.
    (fd === 1 ? process.stdout : process.stderr).write(bytes);
    return;
  }
  for (let at = 0; at < bytes.length;) {
    const written = blocking(() =>
      writeSync(fd, bytes, at, Math.min(bytes.length - at, MAX_WRITE)),
    );
    if (written === 0) throw new Error('nothing more could be written');
    at += written;
  }
}

/** Writes to standard error synchronously, so that progress shows during a diff. */
export function writeError(text: string): void {
  try {
    writeAll(2, encodeLossless(text));
  } catch {
    // There is nowhere left to say so, and the exit status still stands.
  }
}

/** Writes all of `output` to standard output. Returns false if its reader has left. */
export function writeOutput(output: Output): boolean {
  for (const bytes of batches(output)) {
    try {
      writeAll(1, bytes);
    } catch (cause) {
      if ((cause as NodeJS.ErrnoException).code === 'EPIPE') return false;
      throw new Error(`standard output: ${causeOf(cause)}`, { cause });
    }
  }
  return true;
}

function* batches(output: Output): Generator<Uint8Array> {
  let pending = '';
  for (const piece of output) {
    if (typeof piece === 'string' && (pending += piece).length < MIN_WRITE) continue;
    if (pending) yield encodeLossless(pending);
    pending = '';
    if (typeof piece !== 'string') yield piece;
  }
  if (pending) yield encodeLossless(pending);
}
