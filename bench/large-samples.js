// Large files that are alike: the input that proved anchors and compact deltas are for.
import { editedPair, randomArray, readText, seeded } from './samples.js';

export const KIB = 2 ** 10;
export const MIB = 2 ** 20;

const bytesOf = (text) => new Uint8Array(Buffer.from(text));

export function joined(...parts) {
  return new Uint8Array(Buffer.concat(parts));
}

/** Random bytes, and a copy in which `count` blocks of `size` at random places are rewritten. */
export function rewrittenBlocks(length, count, size) {
  const random = seeded(length + count);
  const a = randomArray(random, length, 256);
  const b = a.slice();
  const places = new Set();
  while (places.size < count) places.add(random(Math.floor(length / size)) * size);
  for (const place of places) b.set(randomArray(random, size, 256), place);
  return [a, b];
}

/** Rows with 24 hex digits, which are rewritten in every hundredth. */
export function database(records) {
  const random = seeded(records);
  const hex = () => Array.from({ length: 24 }, () => random(16).toString(16)).join('');
  const rows = Array.from({ length: records }, (_, id) => [id, hex(), random(1e5)]);
  const changed = rows.map(([id, key, sum]) => [id, id % 100 === 50 ? hex() : key, sum]);
  return [rows, changed].map((table) => bytesOf(table.map((row) => `${row}\n`).join('')));
}

export function renamedIdentifier() {
  const source = readText('typescript-5.4.5/lib/typescript.js');
  return [source, source.replaceAll('sourceFile', 'srcUnit')].map(bytesOf);
}

export function insertedAndRemoved() {
  const random = seeded(7);
  const a = randomArray(random, 4 * MIB, 256);
  const added = randomArray(random, 100_000, 256);
  return [a, joined(a.subarray(0, 1e6), added, a.subarray(1e6, 3e6), a.subarray(3.1e6))];
}

export function oneBlock() {
  const random = seeded(8);
  const a = randomArray(random, 16 * MIB, 256);
  const b = a.slice();
  b.set(randomArray(random, 20_000, 256), 5 * MIB);
  return [a, b];
}

/** An image of zeros with a little data in every eighth page, and a copy with some bytes set. */
export function sparseImage(length, edits) {
  const random = seeded(length + edits);
  const a = new Uint8Array(length);
  for (let at = 0; at + 512 <= length; at += 32 * KIB) a.set(randomArray(random, 512, 256), at);
  const b = a.slice();
  for (let i = 0; i < edits; i++) b[random(length)] = 1 + random(255);
  return [a, b];
}

/** Each has its target, in times the speed of version 0.1.0. */
export const LARGE_PAIRS = [
  ['8 MiB, 20,000 edits', 20, () => editedPair(8 * MIB, 256, 20_000)],
  ['1,000,000 of 4 letters, 50,000 edits', 20, () => editedPair(1e6, 4, 50_000)],
  ['64 MiB, 10,000 edits', 3, () => editedPair(64 * MIB, 256, 10_000)],
  ['database, 1% of the rows', 20, () => database(150_000)],
  ['typescript.js, a name changed', 4, renamedIdentifier],
  ['4 MiB, 16 pages rewritten', 20, () => rewrittenBlocks(4 * MIB, 16, 4 * KIB)],
  ['4 MiB, 100 kB in and 100 kB out', 20, insertedAndRemoved],
  ['16 MiB, 20 kB rewritten', 15, oneBlock],
];
