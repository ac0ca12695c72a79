import fc from 'fast-check';
import { crc32 } from '../../src/delta/crc32.js';
import { applyDelta, createDelta } from '../../src/index.js';
import { readFixture } from '../support/calls.js';
import { holds } from '../support/properties.js';
import { randomBytes, seeded } from '../support/random.js';

const bytes = (hex) => Uint8Array.from(Buffer.from(hex, 'hex'));
const load = (name) =>
  readFixture(name).map(({ a, b, delta }) => ({ a: bytes(a), b: bytes(b), delta: bytes(delta) }));
const fromC = load('libmba-deltas.jsonl');
const stored = load('deltas-v1.jsonl');
const [ours] = stored;
const REFUSAL = /^(the delta|this is not a delta|wrong base)/;

function outcome(a, delta) {
  try {
    return applyDelta(a, delta);
  } catch (error) {
    expect(error).toBeInstanceOf(RangeError);
    expect(error.message).toMatch(REFUSAL);
    return null;
  }
}

test('the checksum is the standard CRC-32', () => {
  expect(crc32(Buffer.from('123456789'), null)).toBe(0xcbf43926);
  expect(crc32(Buffer.alloc(1e6, 'a'), null)).toBe(0xdc25bfbc);
});

test('applyDelta(a, createDelta(a, b)) is b', () => {
  const file = fc.uint8Array({ maxLength: 300, max: 3, size: 'max' });
  holds([file, file], (a, b) => expect(applyDelta(a, createDelta(a, b))).toEqual(b));
});

test("C's deltas and our stored ones of version 1 apply, from any offset in memory", () => {
  for (const { a, b, delta } of [...fromC, ...stored]) {
    expect(applyDelta(a, delta)).toEqual(b);
    expect(applyDelta(a.buffer, Uint8Array.of(9, ...delta, 9).subarray(1))).toEqual(b);
  }
});

test('ours are what C writes, but for the marks, the stale offsets and the trailer', () => {
  for (const { a, b, delta } of fromC) {
    const made = Buffer.from(createDelta(a, b).subarray(0, -24));
    for (let at = 8; at < 8 + 12 * made.readUInt32BE(4); at += 12) {
      made.writeUInt16BE(0xab, at + 2);
      if (made[at + 1] === 2) made.set(delta.subarray(at + 4, at + 8), at + 4);
    }
    expect(Uint8Array.from(made)).toEqual(delta);
  }
});

test('the wrong base is named', () => {
  expect(() => applyDelta(ours.a.subarray(1), ours.delta)).toThrow(
    'a file of 24 bytes, and this one has 23',
  );
  expect(() => applyDelta(ours.a.toReversed(), ours.delta)).toThrow('another checksum');
  expect(() => applyDelta(new Uint8Array(9), fromC[0].delta)).toThrow('wrong base');
});

test.each(['tea, milk', 'TEA', ''])('a delta to %j says when it is already applied', (text) => {
  const [a, b] = [Buffer.from('tea'), Buffer.from(text)];
  const delta = createDelta(a, b);
  expect(() => applyDelta(b, delta)).toThrow(RangeError);
  expect(() => applyDelta(b, delta)).toThrow(/^wrong base: .*; the delta is already applied$/);
  const other = Buffer.alloc(b.length || 1);
  expect(() => applyDelta(other, delta)).toThrow(/^wrong base: [^;]*$/);
});

test('a delta that is cut short anywhere is refused', () => {
  for (const { a, delta } of [ours, ...fromC]) {
    for (let length = 0; length < delta.length; length++) {
      expect(outcome(a, delta.subarray(0, length))).toBeNull();
    }
  }
  expect(() => applyDelta(ours.a, ours.delta.subarray(0, -24))).toThrow(
    'trailer of checksums is missing',
  );
});

test('any flipped bit of ours gives the right bytes or a refusal', () => {
  const files = [new Uint8Array(0), ours.a, ours.b];
  for (const [a, b] of files.flatMap((one) => files.map((other) => [one, other]))) {
    const delta = createDelta(a, b);
    for (let bit = 0; bit < 8 * delta.length; bit++) {
      const flipped = delta.slice();
      flipped[bit >> 3] ^= 1 << (bit & 7);
      expect(outcome(a, flipped) ?? b).toEqual(b);
    }
  }
});

test('seeded damage and huge counts never yield more than the base and the delta hold', () => {
  const random = seeded(1);
  for (let i = 0; i < 5000; i++) {
    const sample = [ours, ...fromC][random(4)];
    const delta = Buffer.from(sample.delta);
    for (let times = 1 + random(3); times > 0; times--) {
      if (random(2)) delta.set(randomBytes(random, 2), random(delta.length - 1));
      else {
        delta.writeUInt32BE(
          [0, 2 ** 31, 2 ** 32 - 1, random(99)][random(4)],
          4 * random(delta.length >> 2),
        );
      }
    }
    const result = outcome(sample.a, delta) ?? sample.b;
    expect(result.length).toBeLessThanOrEqual(sample.a.length + delta.length);
    if (sample === ours) expect(result).toEqual(ours.b);
  }
});

test('a record that copies the base again is refused', () => {
  const { a, delta } = fromC[0];
  const twice = Uint8Array.of(...delta, ...delta.subarray(8)).fill(2, 7, 8);
  expect(() => applyDelta(a, twice)).toThrow('record 1 has the offset 0, not 4');
});

test('other files and later versions are told apart from damage', () => {
  expect(() => applyDelta(ours.a, Buffer.from('--- a\n'))).toThrow('not a delta');
  expect(() => applyDelta(ours.a, ours.delta.with(3, 2))).toThrow('version 2');
  expect(() => createDelta('a', ours.b)).toThrow('a is a string: pass bytes');
});
