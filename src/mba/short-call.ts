import { typedArrayBuffer, typedArrayLength, typedArrayName } from '../base/kinds.js';
import { MAX_ELEMENTS } from '../base/memory.js';
import {
  hasRoom,
  type Indexable,
  limitOf,
  SHORT,
  shortDistance,
  VERY_SHORT,
  writeShort,
} from '../engine/index.js';
import { unclaimed } from './claim.js';
import { SesBuffer } from './ses-buffer.js';

/**
 * `diff` for short strings, bytes and `Int32Array`s, where the full checks and the engine's set-up
 * would take longer than the search. Returns undefined for any other call, valid or not.
 */
export function shortCall(
  a: unknown,
  aoff: number,
  n: number,
  b: unknown,
  boff: number,
  m: number,
  dmax: number,
  ses: unknown,
  buf: Int32Array | null | undefined,
): number | undefined {
  const { isInteger } = Number;
  if (!(isInteger(aoff) && isInteger(n) && isInteger(boff) && isInteger(m) && isInteger(dmax))) {
    return undefined;
  }
  if (aoff < 0 || n < 0 || boff < 0 || m < 0 || dmax < 0 || n + m > SHORT) return undefined;
  if (buf != null && typedArrayName(buf) !== 'Int32Array') return undefined;

  let wide = false;
  if (typeof a === 'string') {
    if (typeof b !== 'string' || aoff + n > a.length || boff + m > b.length) return undefined;
  } else {
    const name = typedArrayName(a);
    wide = name === 'Int32Array';
    if (!(wide || name === 'Uint8Array') || typedArrayName(b) !== name) return undefined;
    if (aoff + n > Math.min(typedArrayLength.call(a), MAX_ELEMENTS)) return undefined;
    if (boff + m > Math.min(typedArrayLength.call(b), MAX_ELEMENTS)) return undefined;
    // Whether they really overlap is for the full checks to say.
    const memory = buf?.buffer;
    if (memory && (typedArrayBuffer.call(a) === memory || typedArrayBuffer.call(b) === memory)) {
      return undefined;
    }
  }

  const limit = limitOf(n, m, dmax);
  if (ses == null) {
    const workspace = unclaimed(buf);
    if (wide || limit > VERY_SHORT + 1 || !hasRoom(limit, workspace)) return undefined;
    return shortDistance(
      a as string | Uint8Array,
      aoff,
      n,
      b as string | Uint8Array,
      boff,
      m,
      limit,
      workspace,
    );
  }
  if (!(ses instanceof SesBuffer) || ses.script === null) return undefined;
  ses.script.restart(aoff, boff);
  const distance = writeShort(
    wide,
    a as Indexable,
    aoff,
    n,
    b as Indexable,
    boff,
    m,
    limit,
    ses.script,
  );
  if (distance === limit) ses.clear();
  return distance < 0 ? undefined : distance;
}
