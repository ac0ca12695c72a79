import { runInNewContext } from 'node:vm';
import { requireAttached } from '../src/base/bytes.js';
import {
  applyDelta,
  applyPatch,
  createDelta,
  diffHunks,
  parsePatch,
  unifiedDiff,
} from '../src/index.js';

const encode = (text) => Uint8Array.from(Buffer.from(text));
const [a, b] = ['tea\ncafé\n', 'tea\nthé\n'].map(encode);
const [delta, patch] = [createDelta(a, b), unifiedDiff(a, b)];

/** A view of `bytes` in the middle of a larger buffer. */
const inside = (View) => (bytes) => new View(Uint8Array.of(9, ...bytes, 9).buffer, 1, bytes.length);

const FORMS = {
  Uint8Array: inside(Uint8Array),
  Uint8ClampedArray: inside(Uint8ClampedArray),
  Int8Array: inside(Int8Array),
  DataView: inside(DataView),
  ArrayBuffer: (bytes) => bytes.slice().buffer,
};

const OTHER_FORMS = {
  Buffer: (bytes) => Buffer.from(bytes),
  'Int8Array of another realm': inside(runInNewContext('Int8Array')),
  SharedArrayBuffer(bytes) {
    const shared = new SharedArrayBuffer(bytes.length);
    new Uint8Array(shared).set(bytes);
    return shared;
  },
};

/** Each function that takes bytes, with the names and values of those arguments. */
const CALLS = [
  [createDelta, { a, b }],
  [applyDelta, { a, delta }],
  [unifiedDiff, { a, b }],
  [diffHunks, { a, b }],
  [applyPatch, { a, patch }],
  [parsePatch, { text: patch }],
];

function transferred(input) {
  const buffer = input.buffer ?? input;
  structuredClone(buffer, { transfer: [buffer] });
  return input;
}

describe.each(Object.entries({ ...FORMS, ...OTHER_FORMS }))('a %s', (_, formOf) => {
  test.each(CALLS)('is bytes to %p', (call, args) => {
    const plain = Object.values(args);
    expect(call(...plain.map(formOf))).toEqual(call(...plain));
    expect(call(formOf(plain[0]), ...plain.slice(1))).toEqual(call(...plain));
  });

  test('may be empty', () => {
    const empty = new Uint8Array(0);
    expect(createDelta(formOf(empty), b)).toEqual(createDelta(empty, b));
    expect(applyPatch(a, formOf(empty))).toEqual(a);
  });
});

describe.each(Object.entries(FORMS))('a %s that was transferred away', (form, formOf) => {
  test.each(CALLS)('is refused by %p, by name', (call, args) => {
    for (const [name, bytes] of Object.entries(args)) {
      const run = () => call(...Object.values({ ...args, [name]: transferred(formOf(bytes)) }));
      expect(run).toThrow(TypeError);
      expect(run).toThrow(new RegExp(`^${name} is an? ${form} .* detached`));
    }
  });
});

test('a typed array of any kind is refused once its buffer is gone or has shrunk from under it', () => {
  for (const Type of [Uint8Array, Int16Array, Float64Array, BigInt64Array]) {
    const buffer = new ArrayBuffer(16, { maxByteLength: 16 });
    const [fixed, tracking] = [new Type(buffer, 0, 1), new Type(buffer)];
    buffer.resize(0);
    expect(() => requireAttached('b', fixed)).toThrow('detached or has shrunk');
    expect(() => requireAttached('b', tracking)).not.toThrow();
    expect(() => requireAttached('b', transferred(new Type(1)))).toThrow('detached');
  }
});

test('wider elements are not bytes', () => {
  expect(() => createDelta(new Uint16Array(1), b)).toThrow('a is a Uint16Array: pass bytes');
});
