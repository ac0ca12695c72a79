import { applyDelta, createDelta, editDistance } from '../../src/index.js';
import { commandLine } from '../support/command.js';
import { randomBytes, randomPair, seeded } from '../support/random.js';

const OVERHEAD = 8 + 24;
const random = seeded(1);

function compactSize(a, b) {
  const delta = createDelta(a, b, { compact: true });
  expect(Buffer.compare(applyDelta(a, delta), b)).toBe(0);
  return delta.length;
}

test('a compact delta applies, and is at most 56 bytes larger than the new file', () => {
  for (let i = 0; i < 1500; i++) {
    const [a, b] = randomPair(random, random(i % 20 ? 300 : 20_000)).map((list) =>
      Uint8Array.from(list),
    );
    expect(compactSize(a, b)).toBeLessThanOrEqual(b.length + 56);
  }
});

test('a match is kept only if it saves more than its records cost', () => {
  const noise = (side) => randomBytes(random, 500).map((byte) => (byte & 0xfc) | side);
  const around = (length) => {
    const common = randomBytes(random, length);
    return [1, 2].map((byte) => Buffer.concat([noise(byte), common, noise(byte)]));
  };
  expect(compactSize(...around(35))).toBe(OVERHEAD + 2 * 12 + 1035);
  expect(compactSize(...around(37))).toBe(OVERHEAD + 5 * 12 + 1000);
});

test('rewritten blocks cost little more than their bytes', () => {
  const a = randomBytes(random, 2_000_000);
  const b = a.slice();
  for (const at of [0, 700_000, 1_900_000]) b.set(randomBytes(random, 100_000), at);
  expect(compactSize(a, b)).toBeLessThan(300_200);
});

test.each([
  ['zeros', () => 0],
  ['a period', (_, i) => i % 251],
])('%s still match around scattered changes on either side', (_, fill) => {
  const [a, b] = [0, 1].map(() => {
    const image = new Uint8Array(1_000_000).map(fill);
    for (let i = 0; i < 300; i++) image[random(image.length)] = 1 + random(255);
    return image;
  });
  expect(compactSize(a, b)).toBeLessThan(600 * 40);
});

test.each([100, 4096, 50_000])(
  'a block of %i bytes that repeats is matched by its nearest copy',
  (period) => {
    const block = randomBytes(random, period);
    const a = new Uint8Array(2_000_000).map((_, i) => block[i % period]);
    const b = Buffer.concat([
      randomBytes(random, 50),
      a.subarray(0, 1e6),
      randomBytes(random, 70),
      a.subarray(1e6 + 333),
    ]);
    expect(compactSize(a, b)).toBeLessThan(600);
  },
);

test('dmax is still the limit of the distance', () => {
  const [a, b] = [0, 1].map(() => randomBytes(random, 2000));
  const distance = editDistance(a, b);
  expect(() => createDelta(a, b, { compact: true, dmax: distance })).toThrow('limit set by dmax');
  expect(createDelta(a, b, { compact: true, dmax: distance + 1 })).toHaveLength(2056);
  expect(() => createDelta(a, b, { compact: 1 })).toThrow('compact is 1');
});

const { compare } = commandLine();

test('--delta is compact, and minimal with --minimal', () => {
  const [a, b] = [0, 1].map(() => randomBytes(random, 500));
  const written = (...flags) =>
    Uint8Array.from(Buffer.from(compare(a, b, '--delta', ...flags).stdout, 'latin1'));
  expect(written()).toEqual(createDelta(a, b, { compact: true }));
  expect(written('--minimal')).toEqual(createDelta(a, b));
});
