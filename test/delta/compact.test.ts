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

/** The smallest delta that only overwrites, found by trying both ways at every byte. */
function overwritingSize(a, b) {
  let [afterMatch, afterChange] = [12, 24];
  b.forEach((byte, i) => {
    [afterMatch, afterChange] = [
      byte === a[i] ? Math.min(afterMatch, afterChange + 12) : Infinity,
      Math.min(afterChange, afterMatch + 24) + 1,
    ];
  });
  return OVERHEAD + Math.min(afterMatch, afterChange);
}

/** A copy of an RGBA picture of 64 by 64, with a box painted on it. */
function painted(picture, [left, top, width, height], colour) {
  const copy = picture.slice();
  for (let y = top; y < top + height; y++) {
    for (let x = left; x < left + width; x++) copy.set(colour, 4 * (64 * y + x));
  }
  return copy;
}

const WHITE = [255, 255, 255, 255];
const BLANK = new Uint8Array(4 * 64 * 64).fill(255);

test('a box that is painted on a picture is overwritten in place', () => {
  const a = painted(BLANK, [40, 8, 24, 56], [200, 0, 0, 255]);
  const b = painted(a, [48, 16, 8, 40], WHITE);
  expect(overwritingSize(a, b)).toBe(2724);
  expect(compactSize(a, b)).toBeLessThanOrEqual(2724);
  expect(compactSize(a, Buffer.concat([b, Buffer.from('end')]))).toBeLessThanOrEqual(2724 + 15);
});

test('for files of one length, a compact delta is never larger than overwriting in place', () => {
  const random = seeded(2);
  const paint = (picture) => {
    const [left, top] = [random(64), random(64)];
    const colour = [WHITE, [200, 0, 0, 255], [0, 0, 0, 0]][random(3)];
    return painted(picture, [left, top, 1 + random(64 - left), 1 + random(64 - top)], colour);
  };
  const pictures = () => {
    const a = paint(paint(BLANK));
    return [a, paint(paint(a))];
  };
  const overwritten = () => {
    const period = 1 + random(9);
    const a = new Uint8Array(1 + random(400)).map((_, i) => i % period);
    const b = a.slice();
    for (let count = random(8); count > 0; count--) {
      const at = random(b.length);
      b.fill(random(3), at, at + random(30));
    }
    return [a, b];
  };
  for (let i = 0; i < 2000; i++) {
    const [a, b] = i % 10 ? overwritten() : pictures();
    expect(compactSize(a, b)).toBeLessThanOrEqual(overwritingSize(a, b));
  }
});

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
