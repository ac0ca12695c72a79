import { writeSync } from 'node:fs';
import { encodeLossless } from '../text/lossless.js';
import { causeOf } from './cause.js';
import { visible } from './style.js';

const BATCH = 1 << 16;

export type Output = Iterable<string | Uint8Array>;

/** One line on standard error. */
export function tell(message: string): void {
  writeError(`mba-diff: ${visible(message).replaceAll('\n', '^J')}\n`);
}

/** Writes at once, even in the middle of a diff. */
export function writeError(text: string): void {
  try {
    writeSync(2, text);
  } catch {
    // There is nowhere left to say so, and the exit status still stands.
  }
}

/** Writes all of `output` to standard output, unless its reader leaves first. */
export async function writeOutput(output: Output): Promise<void> {
  // A failure also reaches the callback of its write, and is dealt with there.
  process.stdout.on('error', () => {});
  try {
    for (const bytes of batches(output)) {
      await new Promise<void>((resolve, reject) => {
        process.stdout.write(bytes, (error) => (error ? reject(error) : resolve()));
      });
    }
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'EPIPE') return;
    throw new Error(`standard output: ${causeOf(cause)}`, { cause });
  }
}

function* batches(output: Output): Generator<Uint8Array> {
  let pending = '';
  for (const piece of output) {
    if (typeof piece === 'string' && (pending += piece).length < BATCH) continue;
    if (pending) yield encodeLossless(pending);
    pending = '';
    if (typeof piece !== 'string') yield piece;
  }
  if (pending) yield encodeLossless(pending);
}
