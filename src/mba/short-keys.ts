import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../base/ops.js';
import { BACKWARD, FORWARD, KeyPair, limitOf, Script, SHORT, writeShort } from '../engine/index.js';

// Short lists of strings or numbers get a label for each key, and then the search that has no
// set-up. With a few edits, that is about twice as fast as going through the callbacks.

const SLOT_BITS = 9;
/** The index plus 1 of the first key in each slot. No user's code runs while these are in use. */
const SLOTS = /* @__PURE__ */ new Int16Array(512);
const LABELS = /* @__PURE__ */ new Int32Array(SHORT);

/** As `solve`; or −1, with the script empty, if another way is quicker. */
export function solveShortKeys<S, E, C>(
  pair: KeyPair<S, E, C>,
  dmax: number,
  script: Script,
): number {
  const { aoff, n, boff, m } = pair.ranges;
  const limit = limitOf(n, m, dmax);
  const gap = Math.abs(n - m);
  if (n + m > SHORT || gap >= limit) return -1;
  const prefix = pair.run(0, 0, Math.min(n, m), FORWARD);
  const shorter = Math.min(n, m) - prefix;
  script.append(DIFF_MATCH, prefix);
  // With the prefix gone, a single edit can only come first.
  if (shorter === 0 || (gap === 1 && pair.run(n, m, shorter, BACKWARD) === shorter)) {
    script.append(n > m ? DIFF_DELETE : DIFF_INSERT, gap);
    script.append(DIFF_MATCH, shorter);
    return gap;
  }

  const keys = plainKeys(pair, prefix);
  const [restN, restM] = [n - prefix, m - prefix];
  const distance =
    keys && label(keys)
      ? writeShort(true, LABELS, 0, restN, LABELS, restN, restM, limit, script)
      : -1;
  if (distance < 0 || distance === limit) script.restart(aoff, boff);
  return distance;
}

/** The keys of `a` and then of `b`, from `start` on; null unless all are strings and numbers. */
function plainKeys<S, E, C>(
  { ranges, keying }: KeyPair<S, E, C>,
  start: number,
): (string | number)[] | null {
  const { a, aoff, n, b, boff, m } = ranges;
  const { idx, key, context } = keying;
  const keys = new Array<string | number>(n + m - 2 * start);
  for (let i = 0, x = start, y = start; i < keys.length; i++) {
    const value = key(x < n ? idx(a, aoff + x++, context) : idx(b, boff + y++, context), context);
    if (typeof value !== 'string' && (typeof value !== 'number' || value !== value)) return null;
    keys[i] = value;
  }
  return keys;
}

/** Labels each key with the index of the first that equals it, unless too many hashes collide. */
function label(keys: (string | number)[]): boolean {
  SLOTS.fill(0);
  let patience = 2 * keys.length;
  for (let i = 0; i < keys.length; i++) {
    let slot = Math.imul(roughHash(keys[i]), 0x9e3779b1) >>> (32 - SLOT_BITS);
    for (
      ;
      SLOTS[slot] !== 0 && keys[SLOTS[slot] - 1] !== keys[i];
      slot = (slot + 1) % SLOTS.length
    ) {
      if (--patience < 0) return false;
    }
    LABELS[i] = SLOTS[slot] ||= i + 1;
  }
  return true;
}

function roughHash(key: string | number): number {
  if (typeof key === 'number') return key | 0;
  const { length } = key;
  if (length < 2) return length && key.charCodeAt(0);
  const end = (key.charCodeAt(length - 2) << 7) ^ key.charCodeAt(length - 1);
  return (length << 21) ^ (key.charCodeAt(length >> 1) << 14) ^ end;
}
