import { Meter } from '../../src/base/meter.js';
import { Choice, warmUp } from '../../src/engine/choice/choice.js';
import { BitParallel } from '../../src/engine/bit-parallel/bit-parallel.js';
import { Kernel } from '../../src/engine/bit-parallel/kernel.js';
import { compareRaw } from '../../src/engine/index.js';
import * as bound from '../../src/engine/tight-bound.js';
import { callEngine } from '../support/calls.js';
import { edited, randomBytes, randomList, seeded } from '../support/random.js';

beforeAll(() => warmUp(Infinity));
afterEach(() => jest.restoreAllMocks());

/** Two builds: the first third of the second is new, and then one byte in eight, which is too many for a proof. */
function builds(length) {
  const random = seeded(length);
  const a = randomBytes(random, length);
  return [a, a.map((byte, i) => (i > length / 3 && random(8) ? byte : random(256)))];
}

test.each([2, 4, 256, 5000])('a tight bound changes no record among %i symbols', (symbols) => {
  const random = seeded(symbols);
  for (let i = 0; i < 12; i++) {
    const list = randomList(random, 3000 + random(3000), symbols);
    const changed = edited(random, list, random(2000), symbols).toSpliced(random(900), random(900));
    const [a, b] = [list, changed].map((side) => Int32Array.from([9, 9, 9, ...side]));
    const { d } = callEngine(a, b, 'wavefront', { scripted: false });
    const options = { dmax: [0, d, d + 1, d >> 1][i % 4], scripted: i % 3 > 0 };
    const expected = callEngine(a, b, 'wavefront', options);
    const wants = jest.spyOn(Choice.prototype, 'wantsTightBound').mockReturnValue(false);
    wants.mockReturnValueOnce(true);
    expect(JSON.stringify(callEngine(a, b, 'kernel', options))).toBe(JSON.stringify(expected));
    wants.mockRestore();
  }
});

test('the straight line gives the bound where the guide follows the wrong copies', () => {
  const random = seeded(1);
  const a = randomBytes(random, 60_000);
  const b = a.map((byte, i) => (i % 5 ? byte : byte ^ 1));
  b.set(a.subarray(0, 2000), 50_000);
  const { pair, ...box } = compareRaw(a, b, null);
  const { d } = callEngine(a, b, 'kernel', { scripted: false });
  expect(bound.tightBound(pair, box, null) / d).toBeCloseTo(1, 1);
});

test('two large builds get one bound and one pass, whose progress follows the work', () => {
  const [a, b] = builds(600_000);
  const bounds = jest.spyOn(bound, 'tightBound');
  const run = jest.spyOn(BitParallel.prototype, 'run');
  const addColumns = jest.spyOn(Kernel.prototype, 'addColumns');
  const polls = [];
  const meter = new Meter((share) => polls.push([addColumns.mock.calls.length, share]));
  const { d } = callEngine(a, b, 'auto', { meter });
  expect(bounds).toHaveBeenCalledTimes(1);
  const passes = run.mock.calls.filter((_, i) => run.mock.contexts[i].box.n > a.length / 2);
  expect(passes).toHaveLength(1);
  expect(passes[0][0].bound).toBeLessThan(1.02 * d);

  let sum = 0;
  const work = addColumns.mock.calls.map(([count, top, bottom]) => (sum += count * (bottom - top)));
  const [, share] = polls.find(([calls]) => work[calls] > sum / 2);
  expect(share).toBeGreaterThan(0.4);
  expect(share).toBeLessThan(0.6);
});
