import { applyDelta } from '../../delta/apply.js';
import { MAGIC } from '../../delta/format.js';
import { applyPatch } from '../../patch/apply-patch.js';
import { PatchError, TRY_IGNORING, TRY_RECOUNT } from '../../patch/error.js';
import { MAX_TEXT_BYTES } from '../../patch/inputs.js';
import { NO_PATCH } from '../../patch/read/hints.js';
import { bytePieces, decodeLossless } from '../../text/lossless.js';
import { isUtf16, textFileOf } from '../reading/text-file.js';
import { nameOf } from '../showing/names.js';
import { visible } from '../showing/style.js';
import { isTerminal } from '../system.js';
import type { Comparing, Result } from './result.js';

/** Advice in the library's messages, and its wording for the command line. */
const ADVICE = [
  [TRY_RECOUNT, 'if its counts are wrong, add --recount'],
  [TRY_IGNORING.change, 'to ignore that, add -b'],
  [TRY_IGNORING.all, 'to ignore that, add -w'],
];

/** Applies a patch or a delta to `old`. File names in a patch are ignored. */
export function applyTo(old: Buffer, changes: Buffer, comparing: Comparing): Result {
  const isDelta = changes.length >= 2 && changes.readUInt16BE(0) === MAGIC.header;
  const result = isDelta ? byDelta(old, changes, comparing) : byPatch(old, changes, comparing);
  // An empty file is a valid patch, but may also be left by a command that failed.
  const notes =
    changes.length === 0 ? [`${nameOf(comparing.sides[1])} is empty, so nothing changes`] : [];
  return { differ: false, output: isTerminal(1) ? spelledOut(result) : [result], notes };
}

function byDelta(old: Buffer, delta: Buffer, { settings: { options } }: Comparing): Uint8Array {
  if (options.reverse) {
    throw new Error('a delta cannot be reversed: it does not hold the deleted bytes');
  }
  const loosening = [
    options.fuzz && '--fuzz',
    options.recount && '--recount',
    options.ignoreWhitespace && (options.ignoreWhitespace === 'all' ? '-w' : '-b'),
  ].find(Boolean);
  if (loosening) throw new Error(`a delta takes no ${loosening}: it applies only to its own base`);
  return applyDelta(old, delta, options);
}

function byPatch(
  old: Buffer,
  bytes: Buffer,
  { sides, settings: { options } }: Comparing,
): Uint8Array {
  const large = [old, bytes].findIndex(({ length }) => length > MAX_TEXT_BYTES);
  if (large >= 0) {
    throw new Error(
      `${nameOf(sides[large])} is larger than the ${MAX_TEXT_BYTES / 2 ** 20} MiB that a patch takes, and ${nameOf(sides[1])} is not a delta`,
    );
  }
  // Windows PowerShell saves what a program prints as UTF-16.
  const patch = textFileOf(bytes).bytes;
  try {
    return applyPatch(old, patch, options);
  } catch (cause) {
    if (!(cause instanceof PatchError)) throw cause;
    // A binary file was probably meant as a delta, so let `applyDelta` say what is wrong with it.
    const isNoPatch = cause.message.startsWith(NO_PATCH);
    if (isNoPatch && patch.includes(0)) return applyDelta(old, bytes, options);
    if (isNoPatch) {
      const hint = cause.message.slice(NO_PATCH.length);
      throw new Error(`${nameOf(sides[1])} is neither a unified patch nor a delta${hint}`, {
        cause,
      });
    }
    const hint = isUtf16(textFileOf(old))
      ? `; ${nameOf(sides[0])} is UTF-16, which takes a delta`
      : '';
    throw new Error(withFlags(cause.message) + hint, { cause });
  }
}

function withFlags(message: string): string {
  const advice = ADVICE.find(([forLibrary]) => message.endsWith(forLibrary));
  return advice ? message.slice(0, -advice[0].length) + advice[1] : message;
}

function* spelledOut(bytes: Uint8Array): Generator<string> {
  for (const piece of bytePieces(bytes)) yield visible(decodeLossless(piece, null));
}
