import { Meter } from '../../src/base/meter.js';
import { compareRaw } from '../../src/engine/index.js';
import { nearMinimalScript } from '../../src/engine/near-minimal/near-minimal.js';
import { TUNING } from '../../src/engine/near-minimal/tuning.js';
import { randomBytes } from './random.js';

/** The tuning for input that is so many times shorter. */
export const shrunk = (times) => ({
  ...TUNING,
  quickTime: TUNING.quickTime / times ** 2,
  targetSpacing: TUNING.targetSpacing / times,
  maxUnsplit: TUNING.maxUnsplit / times,
  sampleLength: Math.ceil(TUNING.sampleLength / times),
  nearMove: TUNING.nearMove / times,
  sureDepth: Math.floor(TUNING.sureDepth / times),
});

/** The edits of the near-minimal script, which is checked to turn `a` into `b`; null at `dmax`. */
export function nearMinimalEdits(a, b, tuning, dmax = 0) {
  const meter = new Meter(() => {});
  const script = nearMinimalScript(compareRaw(a, b, meter), { dmax, meter }, tuning);
  if (!script) return null;
  let [x, y, unequal] = [0, 0, 0];
  for (let field = 0; field < script.size; field += 3) {
    const [op, , length] = script.fields.subarray(field, field + 3);
    for (let i = 0; op === 1 && i < length; i++) if (a[x + i] !== b[y + i]) unequal++;
    if (op !== 3) x += length;
    if (op !== 2) y += length;
  }
  expect([x, y, unequal]).toEqual([a.length, b.length, 0]);
  return script.edits();
}

export const editsOf = (changes) =>
  changes.reduce((sum, { op, value, count = value.length }) => sum + (op > 1 ? count : 0), 0);

export const joined = (...parts) => new Uint8Array(Buffer.concat(parts));
export const fourLetters = (random, size) => randomBytes(random, size).map((byte) => byte & 3);

/** `source` with about one element in `every` left out, and as many put in. */
export function frayed(random, source, every, alphabet) {
  const result = [];
  for (const element of source) {
    if (random(every)) result.push(element);
    if (!random(every)) result.push(random(alphabet));
  }
  return Uint8Array.from(result);
}

export const SHAPES = {
  unrelated: (random, size) => [randomBytes(random, size), randomBytes(random, size)],
  periodic: (random, size) => {
    const base = Uint8Array.from({ length: size }, (_, i) => i % 7);
    return [frayed(random, base, 25, 256), frayed(random, base, 25, 256)];
  },
  'zero-filled': (random, size) => [0, 1].map(() => frayed(random, new Uint8Array(size), 25, 256)),
  'dense edits and a long insertion': (random, size) => {
    const a = fourLetters(random, size);
    const [b, added] = [frayed(random, a, 12, 4), randomBytes(random, size >> 2)];
    return [a, joined(b.subarray(0, size >> 1), added, b.subarray(size >> 1))];
  },
  'unrelated, but for a few far copies': (random, size) => {
    const [a, b] = [0, 1].map(() => fourLetters(random, size));
    for (let at = 0; at < size / 3; at += 5000) b.set(a.subarray(at, at + 200), at + (size >> 1));
    return [a, b];
  },
};
