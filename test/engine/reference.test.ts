import { arrayIdx, keyCmp, strictCmp } from '../../src/index.js';
import { callDiff, callEngine, METHODS, plainCmp, readFixture } from '../support/calls.js';
import { modelScript } from '../support/model.js';

const cases = readFixture('libmba-scripts.jsonl');
const typed =
  (Type, scale = 1) =>
  (text) =>
    Type.from(text, (char) => char.charCodeAt(0) * scale);

const RAW_FORMS = {
  strings: (text) => text,
  bytes: typed(Uint8Array),
  Uint16Array: typed(Uint16Array, 256),
  Int32Array: typed(Int32Array, -7_654_321),
};
const OTHER_FORMS = {
  Buffer: (text) => Buffer.from(text),
  ArrayBuffer: (text) => typed(Uint8Array)(text).buffer,
  DataView: (text) => new DataView(typed(Uint8Array)(`...${text}`).buffer, 3),
  Int8Array: typed(Int8Array, -1),
  Uint8ClampedArray: typed(Uint8ClampedArray),
  Int16Array: typed(Int16Array, -1),
  Uint32Array: typed(Uint32Array, 2 ** 25),
};

function expectAll(call) {
  for (const { a, aoff, b, boff, d, ses } of cases) {
    expect({ a, b, d, ses }).toEqual({ a, b, ...call(a, b, { aoff, boff }) });
  }
}

describe("C libmba's recorded results", () => {
  test('are all here', () => expect(cases).toHaveLength(813));

  test.each(Object.entries({ ...RAW_FORMS, ...OTHER_FORMS }))('come from %s', (_, form) => {
    expectAll((a, b, offsets) => callDiff(form(a), form(b), offsets));
  });

  test.each([
    ['plain callbacks', (s, i) => s[i], plainCmp],
    ['a plain cmp with arrayIdx', arrayIdx, plainCmp],
    ['strictCmp', arrayIdx, strictCmp],
    ['keyCmp', arrayIdx, keyCmp(String)],
  ])('come from %s', (_, idx, cmp) => {
    expectAll((a, b, offsets) => callDiff([...a], [...b], { ...offsets, idx, cmp }));
  });

  describe.each(METHODS.slice(1))('with the method %s forced', (method) => {
    test.each(Object.entries(RAW_FORMS))('come from %s', (_, form) => {
      expectAll((a, b, offsets) => callEngine(form(a), form(b), method, offsets));
    });
  });

  test('come from the model that the other tests trust', () => {
    expectAll((a, b, { aoff, boff }) => {
      const records = modelScript(a.slice(aoff), b.slice(boff));
      const shift = (value, i) =>
        i % 3 === 1 ? value + (records[i - 1] === 3 ? boff : aoff) : value;
      return { d: expect.any(Number), ses: records.map(shift) };
    });
  });
});
