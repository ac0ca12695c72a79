import { type CmpFn, ComparisonError, type IdxFn } from '../base/callbacks.js';
import { rawKind, type RawSequence } from '../base/kinds.js';
import { OutOfMemoryError } from '../base/memory.js';
import type { Ranges } from '../base/ranges.js';
import { Script } from '../base/script.js';
import { compareByCmp, compareRanges, type Comparison, solve } from '../engine/index.js';
import {
  checkApart,
  checkBuffers,
  checkCallbacks,
  checkKinds,
  checkNumbers,
  checkOpaqueApart,
  checkRange,
} from './checks.js';
import { claim, release } from './claim.js';
import { EINVAL, ENOMEM, fail } from './errno.js';
import { comparerOf } from './known-cmp.js';
import { SesBuffer } from './ses-buffer.js';

/** For raw calls without a `buf`. Allocating small tables would take a tenth of their time. */
const SMALL_WORKSPACE = /* @__PURE__ */ new Int32Array(512);

/** The arguments of `diff`, by name. */
interface Call extends Ranges<unknown> {
  readonly idx: IdxFn<unknown, unknown, unknown> | null | undefined;
  readonly cmp: CmpFn<unknown, unknown> | null | undefined;
  readonly context: unknown;
  readonly dmax: number;
  readonly ses: SesBuffer | null | undefined;
  readonly buf: Int32Array | null | undefined;
}

/** Returns 0 if the inputs and the callbacks go together. */
function checkInputs({ idx, cmp, buf }: Call, ranges: Ranges<unknown>): number {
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

function comparisonOf({ idx, cmp, context, dmax, buf }: Call, ranges: Ranges<unknown>): Comparison {
  if (!idx || !cmp) return compareRanges(ranges as Ranges<RawSequence>, null);
  const compare = comparerOf(cmp);
  return compare
    ? compare({ ranges, idx, context, dmax, bufLength: buf?.length ?? 0 })
    : compareByCmp(ranges, idx, cmp, context);
}

/** `diff` for any input, with every check. */
export function fullCall(call: Call): number {
  const { a, b, dmax, ses, buf } = call;
  if (ses instanceof SesBuffer) ses.clear();
  if (checkNumbers(call, dmax) || checkBuffers(ses, buf)) return -1;

  // A whole number can arrive as a double, which V8 would then assume of the engine's fields for good.
  const aoff = call.aoff | 0;
  const n = call.n | 0;
  const boff = call.boff | 0;
  const m = call.m | 0;
  const ranges = { a, aoff, n, b, boff, m };
  if (checkInputs(call, ranges)) return -1;

  const script = ses ? (ses.script ?? new Script()) : null;
  if (ses) ses.script = null;
  script?.restart(aoff, boff);
  const workspace = claim(buf ?? (call.idx ? null : SMALL_WORKSPACE));
  let distance = -1;
  try {
    distance = solve(comparisonOf(call, ranges), { dmax, script, workspace, meter: null });
  } catch (error) {
    if (error instanceof ComparisonError) fail(EINVAL, error.message);
    else if (error instanceof OutOfMemoryError) {
      fail(ENOMEM, `${error.message}: set dmax, or diff a smaller range`);
    } else throw error;
  } finally {
    release(workspace);
    if (ses) ses.script = script;
    if (distance < 0) ses?.clear();
  }
  return distance;
}
