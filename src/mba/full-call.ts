import { type CmpFn, ComparisonError, type IdxFn } from '../base/callbacks.js';
import type { RawSequence } from '../base/kinds.js';
import { NO_INTS, OutOfMemoryError } from '../base/memory.js';
import type { Ranges } from '../base/ranges.js';
import { Script } from '../base/script.js';
import { compareRanges, solve } from '../engine/index.js';
import { faultOfBuffers, faultOfCounts, faultOfInputs, faultOfSums } from './checks.js';
import { EINVAL, ENOMEM, ERANGE, fail } from './errno.js';
import { compareThrough } from './key-cmp.js';
import { SesBuffer } from '../base/ses-buffer.js';

/** `diff` for any input, with every check. */
export function fullCall(
  given: Ranges<unknown>,
  idx: IdxFn<unknown, unknown, unknown> | null | undefined,
  cmp: CmpFn<unknown, unknown> | null | undefined,
  context: unknown,
  dmax: number,
  ses: SesBuffer | null | undefined,
  buf: Int32Array | null,
): number {
  if (ses instanceof SesBuffer) ses.clear();
  const notCounts = faultOfCounts(given, dmax);
  if (notCounts) return fail(EINVAL, notCounts);
  const tooLarge = faultOfSums(given);
  if (tooLarge) return fail(ERANGE, tooLarge);
  const fault = faultOfBuffers(ses, buf) ?? faultOfInputs(given, idx, cmp, buf);
  if (fault) return fail(EINVAL, fault);

  // A whole number can arrive as a double, which V8 would then assume of the engine's fields for good.
  const [aoff, n, boff, m] = [given.aoff | 0, given.n | 0, given.boff | 0, given.m | 0];
  const ranges = { a: given.a, aoff, n, b: given.b, boff, m };

  const script = ses ? (ses.script ?? new Script()) : null;
  if (ses) ses.script = null;
  script?.restart(aoff, boff);
  let distance = -1;
  try {
    const comparison =
      idx && cmp
        ? compareThrough(ranges, idx, cmp, context, dmax, buf)
        : compareRanges(ranges as Ranges<RawSequence>, null);
    distance = solve(comparison, { dmax, meter: null }, script, buf ?? NO_INTS);
  } catch (error) {
    if (error instanceof ComparisonError) fail(EINVAL, error.message);
    else if (error instanceof OutOfMemoryError) {
      fail(ENOMEM, `${error.message}: set dmax, or diff a smaller range`);
    } else throw error;
  } finally {
    if (ses) ses.script = script;
    if (distance < 0) ses?.clear();
  }
  return distance;
}
