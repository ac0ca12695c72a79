import { intern } from '../../src/base/intern.js';
import { finished, RESULT_STEPS, startLimits } from '../../src/base/limits.js';
import { Meter } from '../../src/base/meter.js';
import * as library from '../../src/index.js';
import { inMain, IS_LITE } from '../support/entry.js';
import { counting, ORDERS } from '../support/orders.js';
import { randomBytes, seeded } from '../support/random.js';

const { DiffLimitError, diffSequences, editDistance, lcs } = library;
const random = seeded(1);
const noise = (length) => [0, 1].map(() => randomBytes(random, length));
const asLines = (bytes) => [...bytes].map((byte) => `${byte}\n`).join('');
const asIs = (bytes) => bytes;

const FUNCTIONS = Object.entries({
  diffSequences: asIs,
  editScript: asIs,
  lcs: asIs,
  diffItems: asIs,
  listUpdates: asIs,
  createDelta: asIs,
  diffLines: asLines,
  diffWords: asLines,
  diffChars: asLines,
  textEdits: asLines,
  diffRows: asLines,
  unifiedDiff: asLines,
  diffHunks: asLines,
});

function failure(run) {
  try {
    run();
  } catch (error) {
    expect(error).toBeInstanceOf(DiffLimitError);
    return `${error.name} ${error.reason}`;
  }
}

/** Replaces the clock with one that moves on by `step` ms each time it is read. */
function fakeClock(step) {
  const clock = { now: 0 };
  jest.spyOn(performance, 'now').mockImplementation(() => (clock.now += step));
  return clock;
}

afterEach(() => jest.restoreAllMocks());

test.each(FUNCTIONS)('%s throws at dmax, and is unchanged below it', (name, form) => {
  const [a, b] = [Uint8Array.of(1, 2, 3), Uint8Array.of(1, 4, 3)].map(form);
  expect(failure(() => library[name](a, b, { dmax: 2 }))).toBe('DiffLimitError dmax');
  expect(library[name](a, b, { dmax: 3 })).toEqual(library[name](a, b));
});

test('editDistance returns dmax', () => expect(editDistance('abc', 'xyz', { dmax: 4 })).toBe(4));

test.each([...FUNCTIONS, ['editDistance', asIs]])(
  '%s stops at the first poll past its timeout',
  (name, form) => {
    const [a, b] = noise(20_000).map(form);
    const clock = fakeClock(1);
    expect(failure(() => library[name](a, b, { timeoutMs: 100 }))).toBe('DiffLimitError timeout');
    expect(clock.now).toBe(102);
  },
);

test('making a long result counts towards the timeout', () => {
  const long = new Uint8Array(100_000);
  fakeClock(1);
  expect(failure(() => lcs(long, long, { timeoutMs: 20 }))).toMatch('timeout');
  expect(failure(() => library.diffItems(long, [], { timeoutMs: 20 }))).toMatch('timeout');
});

test('the changes of plain text count towards the timeout like those of any other', () => {
  const spend = jest.spyOn(Meter.prototype, 'spend');
  const changes = library.diffChars('ab', 'ac', { timeoutMs: 60_000 });
  expect(spend.mock.calls.filter(([steps]) => steps === RESULT_STEPS)).toHaveLength(changes.length);
});

test('slow callbacks and endless iterables are polled every few calls', () => {
  const clock = fakeClock(0);
  const slow = (result) => ((clock.now += 5), result);
  function* endless() {
    for (;;) yield slow(0);
  }
  const list = Array(1000).fill(0);
  for (const [a, options] of [
    [list, { equals: () => slow(true) }],
    [list, { key: slow }],
    [endless(), {}],
  ]) {
    clock.now = 0;
    expect(failure(() => diffSequences(a, list, { ...options, timeoutMs: 100 }))).toMatch(
      'timeout',
    );
    expect(clock.now).toBeLessThanOrEqual(150);
  }
});

const regrouped = [counting(200_000), ORDERS.regrouped(null, counting(200_000))];

test.each([
  ['noise', noise(IS_LITE ? 1000 : 20_000), {}],
  ...inMain(['Hunt–Szymanski', regrouped.map((list) => Int32Array.from(list)), {}]),
  ['distinct keys', regrouped, {}],
  ['the wavefront', noise(300), { equals: (x, y) => x === y }],
])('progress of %s comes a few times a second, and rises', (_, [a, b], options) => {
  const clock = fakeClock(20);
  const fractions = [];
  lcs(a, b, { ...options, onProgress: (fraction) => fractions.push(fraction) });
  expect(fractions).toEqual(fractions.toSorted((x, y) => x - y));
  expect(new Set(fractions).size).toBeGreaterThan(10);
  expect(fractions[0]).toBeGreaterThanOrEqual(0);
  expect(fractions.at(-2)).toBeGreaterThan(0.8);
  expect(fractions.at(-1)).toBe(1);
  // The closing 1 does not wait for its turn.
  expect(fractions.length - 1).toBeLessThanOrEqual(clock.now / 200);
});

test('a call that has reported finishes by reporting 1, and a quick call reports nothing', () => {
  fakeClock(150);
  const fractions = [];
  const { meter } = startLimits({ onProgress: (fraction) => fractions.push(fraction) });
  meter.report(0.5);
  meter.spend(Infinity);
  expect(finished(meter, 'result')).toBe('result');
  expect(fractions).toEqual([]);
  meter.spend(Infinity);
  finished(meter, 'result');
  expect(fractions).toEqual([0.5, 1]);
});

describe('a long call ends by reporting 1', () => {
  const [a, b] = [0, 1].map((side) => `${side}\n${'a\n'.repeat(100_000)}${side}\n`);
  const [aBytes, bBytes] = [a, b].map((text) => Buffer.from(text));
  const patch = library.unifiedDiff('', a);
  const withoutSearch = {
    applyDelta: [aBytes, library.createDelta(aBytes, bBytes)],
    patch: [a, []],
    applyPatch: ['', patch],
    parsePatch: [patch],
  };

  test.each([
    ...[...FUNCTIONS, ['editDistance', asIs]].map(([name, form]) => [name, noise(2000).map(form)]),
    ...Object.entries(withoutSearch),
    ['trace', noise(400)],
  ])('%s', (name, inputs) => {
    fakeClock(200);
    const fractions = [];
    library[name](...inputs, { onProgress: (fraction) => fractions.push(fraction) });
    expect(fractions.length).toBeGreaterThan(1);
    expect(fractions.at(-1)).toBe(1);
  });
});

test.each([
  ['equal', 100_000, 100_000],
  ['one a prefix of the other', 100_000, 150_000],
  ['one empty', 0, 100_000],
])('progress is a share from 0 to 1 on inputs that are %s', (_, n, m) => {
  fakeClock(200);
  const fractions = [];
  const options = { onProgress: (fraction) => fractions.push(fraction) };
  for (const name of ['lcs', 'diffItems', 'listUpdates', 'diffWords', 'unifiedDiff']) {
    library[name]('a\n'.repeat(n), 'a\n'.repeat(m), options);
  }
  expect(fractions.length).toBeGreaterThan(0);
  expect(fractions.filter((fraction) => !(fraction >= 0 && fraction <= 1))).toEqual([]);
});

test.each([...FUNCTIONS, ['editDistance', asIs]])(
  'a timeout of %s names the way out',
  (name, form) => {
    const [a, b] = noise(20_000).map(form);
    fakeClock(1);
    expect(() => library[name](a, b, { timeoutMs: 0 })).toThrow(
      name === 'createDelta' ? 'compact: true' : 'minimal: false',
    );
  },
);

test('a long run of equal keys is polled every thousand or so', () => {
  const clock = fakeClock(0);
  const slow = new Proxy(Array(100_000).fill('key'), { get: (list, i) => (clock.now++, list[i]) });
  expect(failure(() => editDistance(slow, slow, { timeoutMs: 100 }))).toMatch('timeout');
  expect(clock.now).toBeLessThan(5000);
});

test.each(['diffSequences', 'diffItems', 'editDistance', 'lcs'])(
  'with equals, a timeout of %s points to key',
  (name) => {
    fakeClock(1);
    expect(() => library[name](...noise(100), { equals: Object.is, timeoutMs: 0 })).toThrow(
      /by timeoutMs; compare by key alone, which is far quicker than equals$/,
    );
  },
);

test('long string keys count towards the timeout by their length', () => {
  const list = Array(20).fill('k'.repeat(1e6));
  const deletions = list.map((elem) => ({ op: 'del', pos: 0, elem }));
  const keyed = { length: list.length, keyAt: (i) => list[i] };
  const options = { timeoutMs: 10 };
  fakeClock(1);
  expect(failure(() => editDistance(list, list, options))).toMatch('timeout');
  expect(failure(() => editDistance([1, ...list, 1], [2, ...list, 2], options))).toMatch('timeout');
  expect(failure(() => library.patch(list, deletions, options))).toMatch('timeout');
  expect(failure(() => intern(keyed, keyed, startLimits(options).meter))).toMatch('timeout');
});
