import { Meter } from '../../src/base/meter.js';
import { Grams } from '../../src/engine/guide/grams.js';
import { callEngine } from '../support/calls.js';
import { edited, randomList, seeded } from '../support/random.js';
import { stepsOf } from '../support/steps.js';

afterEach(() => jest.restoreAllMocks());

/** The inverse of 0x9e3779b1, the fixed multiplier of the engine's hashes. */
const INVERSE = 0x0e8b2f51;
const unfold = (value) => value ^ (value >>> 15) ^ (value >>> 30);
const COUNT = 8000;

function stepsToReverse(elementOf) {
  const a = Int32Array.from({ length: COUNT }, (_, i) => elementOf(i));
  return stepsOf(() => {
    const { d } = callEngine(a, a.toReversed(), 'bit-parallel', { meter: new Meter(() => {}) });
    expect(d).toBe(2 * COUNT - 2);
  });
}

/** Elements whose hash is their number, if the random multiplier is 1. */
const aimed = (i) => Math.imul(unfold(i), INVERSE);

test.each([
  ['the hash with no random part', aimed],
  ['a fixed multiplier', (i) => unfold(Math.imul(i, INVERSE))],
  ['the low bits', (i) => i << 18],
])('integers that are aimed at %s take no more work than others', (_, elementOf) => {
  expect(Math.imul(INVERSE, 0x9e3779b1)).toBe(1);
  jest.spyOn(Math, 'random').mockReturnValue(Math.SQRT1_2);
  expect(stepsToReverse(elementOf)).toBeLessThan(1.5 * stepsToReverse((i) => i));
});

test('if symbols collide all the same, the probes count towards the timeout', () => {
  jest.spyOn(Math, 'random').mockReturnValue(0);
  expect(stepsToReverse(aimed)).toBeGreaterThan(COUNT ** 2 / 2);
});

test('if all grams collide, the guide and the proof still take linear work', () => {
  const { hash } = Grams.prototype;
  jest.spyOn(Grams.prototype, 'hash').mockImplementation(function (...args) {
    return hash.apply(this, args).fill(1);
  });
  const [small, large] = [10_000, 100_000].map((size) => {
    const a = randomList(seeded(1), size, 256);
    const pair = [a, edited(seeded(2), a, 20, 256)].map((list) => Uint8Array.from(list));
    return stepsOf(() => callEngine(...pair, 'proof', { meter: new Meter(() => {}) }));
  });
  expect(large).toBeLessThan(15 * small);
});
