import { typedArrayBuffer, typedArrayLength, typedArrayName } from '../base/kinds.js';
import { MAX_ELEMENTS } from '../base/memory.js';
import { solveShort } from '../engine/index.js';
import { SesBuffer } from '../base/ses-buffer.js';

/**
 * `diff` for short strings, bytes and `Int32Array`s, where the full checks would take longer
 * than the search. Returns undefined for any other call, valid or not.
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
  if (aoff < 0 || n < 0 || boff < 0 || m < 0 || dmax < 0) return undefined;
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

  const script = ses instanceof SesBuffer ? ses.script : null;
  if (ses != null && !script) return undefined;
  script?.restart(aoff, boff);
  return solveShort(wide, a as string, aoff, n, b as string, boff, m, dmax, script);
}
