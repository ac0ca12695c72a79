import * as memory from '../../src/base/memory.js';
import { Meter } from '../../src/base/meter.js';
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../../src/base/ops.js';
import { Script } from '../../src/base/script.js';
import { rawPair } from '../../src/engine/pairs/of-kind.js';
import { provedAnchors } from '../../src/engine/proof/balance.js';
import { Grams } from '../../src/engine/guide/grams.js';
import { GuideFinder } from '../../src/engine/guide/guide.js';
import { Proof } from '../../src/engine/proof/proof.js';
import { SureSeeds } from '../../src/engine/proof/sure-seeds.js';
import { callDiff, callEngine } from '../support/calls.js';
import { editsIn, modelScript } from '../support/model.js';
import { edited, randomBytes, randomList, randomPair, seeded } from '../support/random.js';

afterEach(() => jest.restoreAllMocks());

/** The cost of reaching each point from the start. */
function costTable(a, b) {
  const table = [Array.from({ length: b.length + 1 }, (_, y) => y)];
  for (let x = 1; x <= a.length; x++) {
    const [before, row] = [table[x - 1], [x]];
    for (let y = 1; y <= b.length; y++) {
      row.push(a[x - 1] === b[y - 1] ? before[y - 1] : 1 + Math.min(before[y], row[y - 1]));
    }
    table.push(row);
  }
  return table;
}

/** Whether a shortest path avoids a point: it then crosses the point's antidiagonal elsewhere. */
function avoidable(a, b) {
  const [n, m] = [a.length, b.length];
  const [to, from] = [costTable(a, b), costTable(a.toReversed(), b.toReversed())];
  const rest = (x, y) => from[n - x][m - y];
  return (anchorX, anchorY) => {
    for (let x = 0; x <= n; x++) {
      const y = anchorX + anchorY - x;
      if (y < 0 || y > m) continue;
      if (x !== anchorX && to[x][y] + rest(x, y) === to[n][m]) return true;
      const steps = y > 0 && x < n && a[x] === b[y - 1];
      if (steps && to[x][y - 1] + rest(x + 1, y) === to[n][m]) return true;
    }
    return false;
  };
}

/** A path that follows the best one, but for a detour in one step of about `every`. */
function wanderingGuide(random, a, b, every) {
  const from = costTable(a.toReversed(), b.toReversed());
  const rest = (x, y) => from[a.length - x]?.[b.length - y] ?? Infinity;
  const guide = new Script();
  for (let x = 0, y = 0; x < a.length || y < b.length;) {
    const strays = random(every) === 0 && x < a.length && y < b.length;
    let op = rest(x + 1, y) + random(2) / 2 < rest(x, y + 1) + 0.25 ? DIFF_DELETE : DIFF_INSERT;
    if (strays) op = random(2) ? DIFF_DELETE : DIFF_INSERT;
    else if (x < a.length && a[x] === b[y]) op = DIFF_MATCH;
    guide.append(op, 1);
    if (op !== DIFF_INSERT) x++;
    if (op !== DIFF_DELETE) y++;
  }
  return guide;
}

/** Similar lists with repeats, periods, and copied and moved blocks. */
function trickyPair(random, size) {
  const alphabet = [2, 4, 26, 1000][random(4)];
  const a = randomList(random, size, alphabet);
  const block = (list) => list.slice(random(size)).slice(0, 1 + random(size / 5));
  for (let i = random(3); i > 0; i--) {
    const unit = random(2) ? block(a) : randomList(random, 1 + random(3), alphabet);
    a.splice(
      random(size),
      0,
      ...Array.from({ length: random(size / 4) }, (_, j) => unit[j % unit.length]),
    );
  }
  const b = edited(random, a, 1 + random(2 + size / 25), alphabet);
  if (random(3) === 0) b.splice(random(size), 0, ...block(b));
  if (random(3) === 0) b.splice(random(size), 0, ...b.splice(random(size), random(size / 10)));
  return random(2) ? [a, b] : [b, a];
}

function collideHashes(mask) {
  const { hash } = Grams.prototype;
  jest.spyOn(Grams.prototype, 'hash').mockImplementation(function (...args) {
    return hash.apply(this, args).map((value) => value & mask);
  });
}

function anchorsOf(a, b, guide, spacing, gram) {
  const ranges = {
    a: Int32Array.from(a),
    aoff: 0,
    n: a.length,
    b: Int32Array.from(b),
    boff: 0,
    m: b.length,
  };
  const box = { x: 0, y: 0, n: a.length, m: b.length };
  const seeding = { box, guide, spacing, gram, bound: guide.edits() };
  const seeds = new SureSeeds(new Grams(rawPair(ranges, null)), seeding).find();
  const anchors = [];
  let k = 0;
  provedAnchors(seeding, seeds, null).forEach((x, i) => {
    const [op, , length] = guide.fields.subarray(3 * i);
    if (x > 0) anchors.push([x, x - k]);
    if (op !== DIFF_MATCH) k += op === DIFF_DELETE ? length : -length;
  });
  return anchors;
}

test.each([
  ['short seeds of every length', 1500, 40, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12], -1],
  ['colliding hashes', 300, 40, [1, 2, 3, 4], 0xf8 << 24],
  ['seeds whose shifts are filed', 25, 900, [64, 70], -1],
])('no shortest path avoids an anchor, with %s', (_, pairs, size, spacings, mask) => {
  if (mask !== -1) collideHashes(mask);
  const random = seeded(pairs);
  let proved = 0;
  for (let i = 0; i < pairs; i++) {
    let [a, b] = trickyPair(random, 4 + random(size));
    if (size > 100) b = edited(random, [...a.slice(0, 300), ...a.slice(300 - (i % 3))], 2, 4);
    if (b.length === 0) [a, b] = [[1], [2]];
    const isAvoidable = avoidable(a, b);
    for (const every of [1e9, size]) {
      const guide = wanderingGuide(random, a, b, every);
      for (const spacing of spacings.filter((k) => k <= a.length)) {
        const anchors = anchorsOf(a, b, guide, spacing, 1 + random(Math.min(48, 2 * spacing)));
        const wrong = anchors.filter(([x, y]) => isAvoidable(x, y));
        if (wrong.length > 0) expect({ a, b, spacing, wrong }).toBeUndefined();
        proved += anchors.length;
      }
    }
  }
  expect(proved).toBeGreaterThan(pairs);
});

describe('with the proof forced on, the records are those of the model', () => {
  function expectModel(pairs, makePair) {
    const stretches = jest.spyOn(Proof.prototype, 'stretches');
    const random = seeded(pairs);
    for (let i = 0; i < pairs; i++) {
      const [a, b] = makePair(random, 20 + random(i % 10 ? 300 : 3000));
      const ses = modelScript(a, b);
      const d = editsIn(ses);
      const Type = [Int32Array, Uint16Array][i % 2];
      const [rawA, rawB] = [Type.from(a), Type.from(b)];
      expect(callEngine(rawA, rawB, 'proof')).toEqual({ d, ses });
      expect(callEngine(rawA, rawB, 'proof', { dmax: d + 1 })).toEqual({ d, ses });
      const dmax = 1 + random(d + 2);
      expect(callEngine(rawA, rawB, 'proof', { dmax, scripted: false }).d).toBe(Math.min(d, dmax));
    }
    expect(stretches.mock.results.filter(({ value }) => value).length).toBeGreaterThan(pairs / 8);
  }

  test('on repeats, periods, and copied and moved blocks', () => expectModel(500, trickyPair));

  test('on pairs of every other shape', () => expectModel(150, randomPair));

  test('with colliding hashes', () => {
    collideHashes(0xfff << 20);
    expectModel(151, trickyPair);
  });

  test('with a guide that is poor on purpose', () => {
    const random = seeded(1);
    jest.spyOn(GuideFinder.prototype, 'find').mockImplementation(function (box) {
      const read = (side, start, length) => {
        const elements = new Int32Array(length);
        this.grams.pair.read(side, start, elements, 0, length);
        return [...elements];
      };
      return wanderingGuide(random, read('a', box.x, box.n), read('b', box.y, box.m), 80);
    });
    expectModel(152, (next, size) => trickyPair(next, size % 500));
  });
});

test('a long stretch with many ties, which the wavefront finishes, keeps its records', () => {
  const random = seeded(4);
  for (let i = 0; i < 12; i++) {
    const [a, b] = [[], []];
    for (let block = 0; block < 4; block++) {
      for (const byte of randomBytes(random, 15_000)) {
        a.push(byte);
        if (random(300)) b.push(byte);
      }
      for (let j = 0; j < 8000; j++) {
        for (const side of [a, b]) if (random(30)) side.push(j % 7 < 3 ? 0 : 1);
      }
    }
    const [rawA, rawB] = [Uint8Array.from(a), Uint8Array.from(b)];
    expect(callEngine(rawA, rawB, 'proof')).toEqual(callEngine(rawA, rawB, 'wavefront'));
  }
});

test('large similar input is proved unasked, polls, and keeps its records', () => {
  const random = seeded(2);
  const a = randomBytes(random, 600_000);
  const b = Uint8Array.from(edited(random, [...a], 300, 256), (byte) => (random(400) ? byte : 0));
  for (const at of [100_000, 104_000, 400_000]) b.set(randomBytes(random, 700), at);
  const stretches = jest.spyOn(Proof.prototype, 'stretches');
  let polls = 0;
  const result = callEngine(a, b, 'auto', { meter: new Meter(() => polls++) });
  expect(stretches.mock.results.some(({ value }) => value)).toBe(true);
  expect(polls).toBeGreaterThan(20);
  expect(result).toEqual(callEngine(a, b, 'wavefront'));
  expect(callDiff(...[a, b].map((bytes) => Buffer.from(bytes).toString('latin1')))).toEqual(result);
});

test('one rewritten block takes about the work of the block alone', () => {
  const random = seeded(3);
  const [block, other, tail] = [3000, 3000, 500_000].map((length) => randomBytes(random, length));
  const polls = (a, b) => {
    let count = 0;
    callEngine(a, b, 'auto', { meter: new Meter(() => count++) });
    return count;
  };
  const inFile = polls(Buffer.concat([block, tail]), Buffer.concat([other, tail]));
  expect(inFile).toBeLessThan(2 * polls(block, other));
});

test('the chunks of seeds share their memory, so ten times the seeds allocate no more', () => {
  const allocations = (n) => {
    const a = randomBytes(seeded(9), n);
    const grams = new Grams(rawPair({ a, aoff: 0, n, b: a, boff: 0, m: n }, null));
    const guide = new Script();
    guide.append(DIFF_MATCH, n);
    const box = { x: 0, y: 0, n, m: n };
    const seeds = new SureSeeds(grams, { box, guide, spacing: 8, gram: 8, bound: 10 });
    const allocate = jest.spyOn(memory, 'allocate').mockClear();
    expect(seeds.find()).not.toContain(0);
    return allocate.mock.calls.length;
  };
  const few = allocations(100_000);
  expect(few).toBeGreaterThan(0);
  expect(allocations(1_000_000)).toBe(few);
});
