import { type Keying, limitOf, type Ranges, rawPair, SHORT, writeShort } from '../engine/index.js';
import { type PairlessJob, solveFor } from './pairless-job.js';

// Short lists of strings or numbers get an integer for each key without a Map, in a fifth of the time.

/** The most elements, on both sides together. */
export const MAX_LABELLED = 1024;

// No user's code runs while these are in use.

/** The index plus 1 of the first key in each slot. */
const SLOTS = /* @__PURE__ */ new Int16Array(2048);
const LABELS = /* @__PURE__ */ new Int32Array(MAX_LABELLED);

type PlainKey = string | number;

/** As `solve`; or −1, with nothing written, if the keys do not suit. */
export function solveByLabels<S, E, C>(
  job: PairlessJob,
  ranges: Ranges<S>,
  keying: Keying<S, E, C>,
): number {
  const { n, m, script } = job;
  const keys = plainKeys(ranges, keying);
  if (!keys || !(copyIntegers(keys) || label(keys))) return -1;
  if (script && n + m <= SHORT) {
    const limit = limitOf(n, m, job.dmax);
    const distance = writeShort(true, LABELS, 0, n, LABELS, n, m, limit, script);
    if (distance < 0 || distance === limit) script.restart(ranges.aoff, ranges.boff);
    if (distance >= 0) return distance;
  }
  return solveFor(job, rawPair('Int32Array', { a: LABELS, aoff: 0, n, b: LABELS, boff: n, m }), 0);
}

/** The keys of `a` and then of `b`; null unless all are strings and numbers. */
function plainKeys<S, E, C>(
  { a, aoff, n, b, boff, m }: Ranges<S>,
  { idx, key, context }: Keying<S, E, C>,
): PlainKey[] | null {
  const keys = new Array<PlainKey>(n + m);
  for (let i = 0; i < keys.length; i++) {
    const element = i < n ? idx(a, aoff + i, context) : idx(b, boff + i - n, context);
    const value = key ? key(element, context) : element;
    if (typeof value !== 'string' && (typeof value !== 'number' || value !== value)) return null;
    keys[i] = value;
  }
  return keys;
}

/** Keys that are all 32-bit integers are their own labels. */
function copyIntegers(keys: PlainKey[]): boolean {
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (typeof key !== 'number' || (LABELS[i] = key | 0) !== key) return false;
  }
  return true;
}

/** Labels each key with the index of the first that equals it, unless too many hashes collide. */
function label(keys: PlainKey[]): boolean {
  // The table is at most half full.
  const shift = Math.clz32(2 * keys.length - 1);
  const last = -1 >>> shift;
  SLOTS.fill(0, 0, last + 1);
  let patience = 2 * keys.length;
  for (let i = 0; i < keys.length; i++) {
    let slot = Math.imul(roughHash(keys[i]), 0x9e3779b1) >>> shift;
    for (; SLOTS[slot] !== 0 && keys[SLOTS[slot] - 1] !== keys[i]; slot = (slot + 1) & last) {
      if (--patience < 0) return false;
    }
    LABELS[i] = SLOTS[slot] ||= i + 1;
  }
  return true;
}

function roughHash(key: PlainKey): number {
  if (typeof key === 'number') return key | 0;
  const { length } = key;
  if (length < 2) return length && key.charCodeAt(0);
  const end = (key.charCodeAt(length - 2) << 7) ^ key.charCodeAt(length - 1);
  return (length << 21) ^ (key.charCodeAt(length >> 1) << 14) ^ end;
}
