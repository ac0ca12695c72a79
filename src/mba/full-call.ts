import { type CmpFn, ComparisonError, type IdxFn } from '../base/callbacks.js';
import { rawKind, type RawSequence } from '../base/kinds.js';
import { NO_INTS, OutOfMemoryError } from '../base/memory.js';
import type { Ranges } from '../base/ranges.js';
import { Script } from '../base/script.js';
import { compareRanges, solve } from '../engine/index.js';
import {
  checkApart,
  checkBuffers,
  checkCallbacks,
  checkKinds,
  checkNumbers,
  checkOpaqueApart,
  checkRange,
} from './checks.js';
import { EINVAL, ENOMEM, fail } from './errno.js';
import { compareThrough } from './known-cmp.js';
import { SesBuffer } from './ses-buffer.js';

/** Returns 0 if the inputs and the callbacks go together. */
function checkInputs(
  ranges: Ranges<unknown>,
  idx: unknown,
  cmp: unknown,
  buf: Int32Array | null,
): number {
  const { a, aoff, n, b, boff, m } = ranges as Ranges<RawSequence>;
  if (idx != null || cmp != null) {
    return (
      checkCallbacks(idx, cmp) ||
      (buf ? checkOpaqueApart('a', a, buf) || checkOpaqueApart('b', b, buf) : 0)
    );
  }
  return (
    checkKinds(a, rawKind(a), b, rawKind(b)) ||
    checkRange('a', a, aoff + n) ||
    checkRange('b', b, boff + m) ||
    (buf ? checkApart('a', a, aoff, n, buf) || checkApart('b', b, boff, m, buf) : 0)
  );
}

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
  if (checkNumbers(given, dmax) || checkBuffers(ses, buf)) return -1;

  // A whole number can arrive as a double, which V8 would then assume of the engine's fields for good.
  const { a, b } = given;
  const ranges = {
    a,
    aoff: given.aoff | 0,
    n: given.n | 0,
    b,
    boff: given.boff | 0,
    m: given.m | 0,
  };
  if (checkInputs(ranges, idx, cmp, buf)) return -1;

  const script = ses ? (ses.script ?? new Script()) : null;
  if (ses) ses.script = null;
  script?.restart(ranges.aoff, ranges.boff);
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
