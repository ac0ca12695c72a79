// These run the build, which writes the worker's source.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as inWorker from '../../dist/cjs/async/node.js';
import * as library from '../../dist/cjs/index.js';
import { textOf } from '../support/properties.js';
import { randomBytes, randomList, randomPair, seeded } from '../support/random.js';

/** What a call gives or throws, in a form that compares across realms. */
async function outcomeOf(run) {
  try {
    const result = await run();
    if (result instanceof library.SesBuffer) return { records: result.toJSON() };
    return ArrayBuffer.isView(result)
      ? { bytes: [...result], type: `${result.constructor}` }
      : result;
  } catch (error) {
    const { name, message, reason } = error;
    return { name, message, reason, isLimit: error instanceof library.DiffLimitError };
  }
}

async function expectSame(name, ...args) {
  const promise = inWorker[name](...args);
  assert.deepEqual(await outcomeOf(() => promise), await outcomeOf(() => library[name](...args)));
}

const holds = (arbitraries, check, numRuns = 400) =>
  fc.assert(fc.asyncProperty(...arbitraries, check), { seed: 2004, numRuns });
const some = (fields) => fc.record(fields, { requiredKeys: [] });

const SCRIPT_OPTIONS = {
  dmax: fc.nat(60),
  minimal: fc.boolean(),
  readable: fc.boolean(),
  minMatch: fc.nat(4),
  timeoutMs: fc.constantFrom(50_000, 2 ** 40, Infinity),
};
const TEXT_OPTIONS = {
  ...SCRIPT_OPTIONS,
  ignoreCase: fc.boolean(),
  ignoreWhitespace: fc.constantFrom('change', 'all'),
  stripTrailingCr: fc.boolean(),
};
const text = textOf(
  ['a', 'A', 'tea', ' ', '\t', '\n', '\r\n', '.', 'é', '👩‍👩‍👧', '日本', '\ud800'],
  40,
);

const ODD = [NaN, 0, -0, '0', null, undefined, Symbol('s'), {}, () => {}, 1n, 'x'.repeat(20_000)];
const FORMS = [
  (list) => list,
  (list) => new Set(list),
  (list) => list.map((n) => ODD[n % ODD.length]),
  (list) => String.fromCharCode(...list),
  ...[Buffer, Uint8Array, Int8Array, Uint8ClampedArray, Uint16Array, Int32Array, Float64Array].map(
    (Type) => (list) => Type.from([7, ...list]).subarray(1),
  ),
];
const form = fc.constantFrom(...FORMS);

test.each(['editScript', 'diffSequences', 'editDistance'])('%s is the same', (name) =>
  holds(
    [
      fc.nat(),
      form,
      fc.option(form, { freq: 2 }),
      some({ ...SCRIPT_OPTIONS, key: fc.constantFrom(String, (e) => String(e).length) }),
    ],
    (seed, aForm, bForm, options) => {
      const random = seeded(seed);
      const [a, b] = randomPair(random, random(10) ? 30 : 1500);
      return expectSame(name, aForm(a), (bForm ?? aForm)(b), options);
    },
  ),
);

test.each(['diffLines', 'diffWords', 'diffChars'])('%s is the same', (name) =>
  holds([text, text, some(TEXT_OPTIONS)], (a, b, options) => expectSame(name, a, b, options)),
);

test('textEdits is the same', () => {
  const by = fc.constantFrom('chars', 'words', 'lines');
  return holds([text, text, some({ ...SCRIPT_OPTIONS, by, cursor: fc.nat(60) })], (a, b, options) =>
    expectSame('textEdits', a, b, options),
  );
});

test('diffRows is the same', () =>
  holds([text, text, some({ ...TEXT_OPTIONS, context: fc.nat(2) })], (a, b, options) =>
    expectSame('diffRows', a, b, options),
  ));

test('unifiedDiff is the same', () => {
  const options = some({
    ...TEXT_OPTIONS,
    context: fc.constantFrom(0, 1, Infinity),
    ignoreBlankLines: fc.boolean(),
    labelA: text,
    labelB: text,
  });
  return holds([text, text, fc.constantFrom(String, Buffer.from), options], (a, b, as, options) =>
    expectSame('unifiedDiff', as(a), as(b), options),
  );
});

test('createDelta is the same', () =>
  holds([text, text, some({ dmax: fc.nat(99), compact: fc.boolean() })], (a, b, options) =>
    expectSame('createDelta', Buffer.from(a), new Int8Array(Buffer.from(b)), options),
  ));

test.each([
  ['words', (n) => `w${n}`, {}],
  ['integers, readable', (n) => n, { readable: true }],
  ['keys', (n) => ({ n }), { key: ({ n }) => n }],
])('a script that is not minimal is the same, on long lists of %s', async (_, element, options) => {
  const random = seeded(1);
  const [a, b] = [300, 330].map((alphabet) => randomList(random, 150_000, alphabet).map(element));
  await expectSame('editScript', a, b, { ...options, minimal: false });
});

const NAMES = Object.keys(inWorker).filter((name) => name in library);
const inputFor = (name) => (name === 'createDelta' ? Buffer.from('tea') : 'tea');

test('the entry exports the promised names and no others', () => {
  expect(Object.keys(inWorker).sort().join(' ')).toBe(
    'createDelta diffChars diffLines diffRows diffSequences diffWords editDistance editScript setWorkerFactory textEdits unifiedDiff',
  );
});

test.each(NAMES)('%s takes a wrong argument as its namesake does', async (name) => {
  const input = inputFor(name);
  const others = 'onProgress key context ignoreBlankLines labelA labelB compact by cursor unknown';
  for (const wrong of [-1, NaN, 'x', Symbol('s'), {}, new Date(0), () => 1, null]) {
    await expectSame(name, wrong, input);
    await expectSame(name, input, wrong);
    await expectSame(name, input, input, wrong);
    for (const option of [...Object.keys(TEXT_OPTIONS), ...others.split(' ')]) {
      await expectSame(name, input, input, { [option]: wrong });
    }
  }
});

test.each(NAMES)(
  'of two wrong arguments, %s names the one that its namesake does',
  async (name) => {
    const others = 'onProgress key context ignoreBlankLines labelA labelB compact by cursor signal';
    const names = ['a', 'b', ...Object.keys(TEXT_OPTIONS), ...others.split(' ')];
    const valid = { a: inputFor(name), b: inputFor(name) };
    for (const first of names) {
      for (const second of names) {
        const { a, b, ...options } = { ...valid, [first]: Symbol(), [second]: Symbol() };
        // The namesake has no signal to refuse.
        const isRefused = (await outcomeOf(() => library[name](a, b, options)))?.message;
        if (isRefused || !options.signal) await expectSame(name, a, b, options);
      }
    }
  },
);

test('too many keys are refused before any is read', async () => {
  const key = jest.fn();
  await expect(inWorker.editDistance('x'.repeat(100_000_001), '', { key })).rejects.toThrow(
    new RangeError('the number of keys for a worker is above the limit of 100000000'),
  );
  expect(key).not.toHaveBeenCalled();
});

test.each(NAMES)('%s words a timeout as its namesake does', async (name) => {
  const random = seeded(2);
  const sides = [0, 1].map(() => Buffer.from(randomBytes(random, 400_000)));
  const [a, b] = name === 'createDelta' ? sides : sides.map((side) => side.toString('latin1'));
  for (const options of [{}, { minimal: false, compact: true }, { key: String }]) {
    await expectSame(name, a, b, { ...options, timeoutMs: 0 });
  }
});

test('inherited options count', () =>
  expectSame('diffChars', 'a', 'A', Object.create({ ignoreCase: true })));

test('an ArrayBuffer or a DataView is its bytes', async () => {
  const [a, b] = [Uint8Array.of(1, 2, 3), Uint8Array.of(2, 3, 4)];
  const view = new DataView(Uint8Array.of(9, ...b, 9).buffer, 1, 3);
  expect(await inWorker.diffSequences(a.buffer, view)).toEqual(library.diffSequences(a, b));
  expect(await inWorker.editDistance(new ArrayBuffer(0), view, { key: (n) => n + 1 })).toBe(3);
});

test.each(['editScript', 'diffSequences', 'editDistance', 'unifiedDiff', 'createDelta'])(
  '%s refuses bytes that were transferred away',
  async (name) => {
    const buffer = new ArrayBuffer(8);
    const forms = [buffer, new Uint8Array(buffer), new DataView(buffer)];
    structuredClone(buffer, { transfer: [buffer] });
    for (const gone of forms) {
      await expect(inWorker[name](new Uint8Array(1), gone)).rejects.toThrow(/^b is .* detached/);
    }
  },
);

test('equals is refused, with the way out', () =>
  expect(inWorker.diffSequences([1], [2], { equals: Object.is })).rejects.toThrow(
    new TypeError('equals cannot cross to a worker: pass key in its place'),
  ));

test('a change to the inputs after the call changes nothing', async () => {
  const [bytes, other] = [Buffer.from('tea\n'), Buffer.from('sea\n')];
  const rows = [{ id: 1 }, { id: 2 }];
  const callAll = (entry) => [
    ...['diffSequences', 'editDistance', 'unifiedDiff', 'createDelta'].map((name) =>
      entry[name](bytes, other),
    ),
    entry.diffSequences(rows, [{ id: 2 }], { key: ({ id }) => id }),
  ];
  const [expected, promises, [first]] = [callAll(library), callAll(inWorker), rows];
  bytes.fill(0);
  rows.pop().id = 3;
  const results = await Promise.all(promises);
  expect(results).toEqual(expected);
  expect(results[4][0].value[0]).toBe(first);
  expect(other.toString()).toBe('sea\n');
});

test('a script from a worker serves diff as any SesBuffer does', async () => {
  for (const a of ['', 'a']) {
    const ses = await inWorker.editScript(a, '');
    library.diff('abcabba', 0, 7, 'cbabac', 0, 6, null, null, null, 0, ses);
    expect(ses.toJSON()).toEqual(library.editScript('abcabba', 'cbabac').toJSON());
  }
});
