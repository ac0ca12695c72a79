// Each contender writes a whole script and returns the distance.
import diffSequences from '@jest/diff-sequences';
import * as fastMyers from 'fast-myers-diff';
import * as built from '../../dist/esm/index.js';
import { editedPair, unrelatedPair } from '../inputs/samples.js';

const { diff, SesBuffer } = built;
const jestDiff = diffSequences.default ?? diffSequences;

export const ses = new SesBuffer();

export function ours(a, b, idx = null, cmp = null) {
  return diff(a, 0, a.length, b, 0, b.length, idx, cmp, null, 0, ses);
}

export function jest(a, b) {
  return jestBy(a.length, b.length, (x, y) => a[x] === b[y]);
}

export function jestBy(n, m, equal) {
  const script = [];
  let common = 0;
  const found = (length, x, y) => {
    common += length;
    script.push(length, x, y);
  };
  jestDiff(n, m, equal, found);
  return n + m - 2 * common;
}

/** Jest's matches, turned into changes with slices, as `diffSequences` gives them. */
export function jestChanges(a, b) {
  const changes = [];
  let [x, y] = [0, 0];
  const add = (op, aEnd, bEnd) => {
    const value = op === 3 ? b.slice(y, bEnd) : a.slice(x, aEnd);
    changes.push({ op, aStart: x, aEnd, bStart: y, bEnd, value });
    x = aEnd;
    y = bEnd;
  };
  const found = (length, aStart, bStart) => {
    if (aStart > x) add(2, aStart, y);
    if (bStart > y) add(3, x, bStart);
    if (length > 0) add(1, x + length, y + length);
  };
  jestDiff(a.length, b.length, (i, j) => a[i] === b[j], found);
  found(0, a.length, b.length);
  return changes;
}

export function jestDistance(a, b) {
  let common = 0;
  const equal = (x, y) => a.charCodeAt(x) === b.charCodeAt(y);
  jestDiff(a.length, b.length, equal, (length) => (common += length));
  return a.length + b.length - 2 * common;
}

export function fastMyersDiff(a, b) {
  const script = [...fastMyers.diff(a, b)];
  return script.reduce((sum, edit) => sum + edit[1] - edit[0] + edit[3] - edit[2], 0);
}

/** Uses `diff` with every kind of input, so that no figure rests on V8 having seen only one. */
export function useEveryKindOfInput({ arrayIdx, diff, keyCmp, SesBuffer, strictCmp } = built) {
  const records = new SesBuffer();
  const use = (a, b, idx, cmp) => diff(a, 0, a.length, b, 0, b.length, idx, cmp, null, 0, records);
  const text = (codes) => String.fromCharCode(...codes);
  const rawForms = [
    ...[Uint8Array, Int8Array, Uint16Array, Int16Array, Int32Array, Uint32Array].map(
      (Type) => (codes) => Type.from(codes),
    ),
    (codes) => Buffer.from(codes),
    text,
    (codes) => text([...codes].map((code) => code + 0x400)),
  ];
  const callbacks = [
    [arrayIdx, strictCmp],
    [arrayIdx, (x, y) => (x === y ? 0 : 1)],
    [arrayIdx, keyCmp(String)],
    [(s, i) => [s[i]], keyCmp(([value]) => value)],
    [(s, i) => s[i], (x, y) => x - y],
    [(s, i) => ({ value: s[i] }), (x, y) => x.value - y.value],
  ];
  const pairs = [editedPair(20, 4, 3), editedPair(3000, 256, 4), unrelatedPair(300, 250, 20)];
  for (let round = 0; round < 20; round++) {
    for (const [a, b] of pairs) {
      for (const form of rawForms) use(form(a), form(b));
      for (const [idx, cmp] of callbacks) use([...a], [...b], idx, cmp);
      diff(a.buffer, 0, a.length, new DataView(b.buffer), 0, b.length, null, null, null, 9);
    }
  }
}
