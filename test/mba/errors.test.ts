import {
  arrayIdx,
  createDelta,
  diff,
  EINVAL,
  ENOMEM,
  ERANGE,
  errno,
  errorMessage,
  SesBuffer,
  strictCmp,
} from '../../src/index.js';

import { IS_LITE } from '../support/entry.js';
import { plainDistance } from '../support/model.js';

const MAX = 2 ** 31 - 1;
const callbacks = { idx: arrayIdx, cmp: strictCmp };
const shared = new ArrayBuffer(64);

function call(overrides) {
  const full = new SesBuffer();
  diff('ab', 0, 2, 'b', 0, 1, null, null, null, 0, full);
  const defaults = { a: 'abc', aoff: 0, n: 3, b: 'abd', boff: 0, m: 3, ses: full };
  const { a, aoff, n, b, boff, m, idx, cmp, dmax, ses, buf } = { ...defaults, ...overrides };
  const result = diff(a, aoff, n, b, boff, m, idx, cmp, null, dmax, ses, buf);
  return {
    result,
    records: ses === full ? full.length : 0,
    errno: errno(),
    message: errorMessage(),
  };
}

const failure = (code, message) => ({
  result: -1,
  records: 0,
  errno: code,
  message: expect.stringContaining(message),
});

test("the codes are C's", () => expect([EINVAL, ERANGE, ENOMEM]).toEqual([22, 34, 12]));

test.each([
  ['idx is a function and cmp is undefined: pass two functions', { idx: arrayIdx }],
  ['idx is null and cmp is a function', { idx: null, cmp: strictCmp }],
  ['idx is 0 and cmp is 0', { idx: 0, cmp: 0 }],
  ...['aoff', 'n', 'boff', 'm', 'dmax'].flatMap((name) =>
    [-1, 1.5, NaN, Infinity].map((value) => [
      `${name} is ${value}: pass a whole number`,
      { [name]: value },
    ]),
  ),
  ['n is a string', { n: '3' }],
  ['m is undefined', { m: undefined }],
  ['aoff is 1n', { aoff: 1n }],
  ['aoff + n is 4, but a has 3 elements', { aoff: 1 }],
  ['boff + m is 3, but b has 2 elements', { a: new Uint8Array(3), b: new ArrayBuffer(2) }],
  ['a is a string and b is a Uint8Array: convert', { b: new Uint8Array(3) }],
  ['a is an Int16Array and b is a Uint16Array', { a: new Int16Array(3), b: new Uint16Array(3) }],
  ['a is an Int8Array and b is a Uint8Array', { a: new Int8Array(3), b: new Uint8Array(3) }],
  ['a is an Array: pass a string, bytes', { a: [1, 2, 3], b: [1, 2, 3] }],
  ['b is null', { b: null }],
  ['a is a Float64Array', { a: new Float64Array(3), b: new Float64Array(3) }],
  ['a is a BigInt64Array', { a: new BigInt64Array(3), b: new BigInt64Array(3) }],
  [
    'pass a string, bytes',
    { a: { byteLength: 3, [Symbol.toStringTag]: 'ArrayBuffer' }, b: shared },
  ],
  ['ses is an Array: pass a SesBuffer', { ses: [] }],
  ["buf is an Object: pass an Int32Array or null, and leave out C's sn", { buf: { value: 0 } }],
  ['buf is 0', { buf: 0 }],
  ['buf is a Uint32Array', { buf: new Uint32Array(9) }],
  [
    'buf overlaps a in bytes 0 to 3',
    { a: shared, b: new Uint8Array(3), buf: new Int32Array(shared) },
  ],
  [
    'buf overlaps b in bytes 8 to 12',
    { a: new Int32Array(3), b: new Int32Array(shared), buf: new Int32Array(shared, 8) },
  ],
  ['buf overlaps a', { ...callbacks, a: new Int32Array(shared), buf: new Int32Array(shared) }],
  ['buf overlaps b', { ...callbacks, b: shared, buf: new Int32Array(shared) }],
  ['cmp returned true: return a number', { idx: arrayIdx, cmp: (x, y) => x === y }],
  ['cmp returned undefined', { idx: arrayIdx, cmp: () => {} }],
  ['cmp returned false', { idx: arrayIdx, cmp: (x, y) => (x === 'c' && y === 'd' ? false : 0) }],
])('EINVAL: %s', (message, overrides) => {
  expect(call(overrides)).toEqual(failure(EINVAL, message));
});

test.each([
  [`aoff + n is ${MAX + 1}, above the limit of ${MAX}`, { aoff: MAX - 2 }],
  [`boff + m is ${MAX + 3}`, { boff: MAX }],
  [`n + m is ${MAX + 1}`, { n: 2 ** 30, m: 2 ** 30 }],
])('ERANGE: %s', (message, overrides) => {
  expect(call({ ...overrides, ...callbacks })).toEqual(failure(ERANGE, message));
  expect(call(overrides)).toEqual(failure(ERANGE, message));
});

const letters = Array.from({ length: 2000 }, (_, i) => String.fromCharCode(i));

test.each([
  ['many', 'abcd'.repeat(500), 'dcba'.repeat(500)],
  ['few', letters.join(''), letters.toReversed().join('')],
])('ENOMEM, whichever allocation fails, where match points are %s', (_, a, b) => {
  const input = { a, n: 2000, b, m: 2000 };
  const distance = plainDistance(input.a, input.b);
  const Real = Int32Array;
  let failures = 0;
  for (let outcome; outcome?.result !== distance; failures++) {
    // The first is made by `call` to fill the script beforehand.
    let left = 1 + failures;
    globalThis.Int32Array = function (length) {
      if (left-- === 0) throw new RangeError('Array buffer allocation failed');
      return new Real(length);
    };
    try {
      outcome = call(input);
    } finally {
      globalThis.Int32Array = Real;
    }
    if (left < 0) expect(outcome).toEqual(failure(ENOMEM, 'could not allocate'));
    else expect(outcome.result).toBe(distance);
  }
  expect(failures).toBeGreaterThan(IS_LITE ? 1 : 4);
});

test.each(['a', 'aoff', 'n', 'b', 'boff', 'm', 'idx', 'cmp', 'dmax', 'ses', 'buf'])(
  'EINVAL: %s is a revoked Proxy',
  (name) => {
    for (const target of [{}, [], new SesBuffer()]) {
      const { proxy, revoke } = Proxy.revocable(target, {});
      revoke();
      const message = `${name} is an object that cannot be read, such as a revoked Proxy`;
      expect(call({ [name]: proxy })).toEqual(failure(EINVAL, message));
    }
  },
);

test('a call that succeeds leaves errno alone', () => {
  call({ n: -1 });
  expect(call({})).toMatchObject({ result: 2, errno: EINVAL });
});

test('a DataView that has lost its bytes has none, like a typed array', () => {
  const detached = new DataView(new ArrayBuffer(8));
  structuredClone(detached.buffer, { transfer: [detached.buffer] });
  const shrunk = new DataView(new ArrayBuffer(8, { maxByteLength: 8 }), 4, 4);
  shrunk.buffer.resize(2);
  const other = new Uint8Array(2);
  for (const view of [detached, shrunk]) {
    expect([diff(view, 0, 2, other, 0, 2), errno()]).toEqual([-1, EINVAL]);
    expect(errorMessage()).toMatch('a has 0 elements');
    expect(diff(other, 0, 2, view, 0, 0, null, null, null, 0, null, new Int32Array(9))).toBe(2);
    expect(() => createDelta(view, other)).toThrow('a is a DataView whose buffer is detached');
  }
});
