import { allocate } from '../../base/memory.js';
import type { Box } from '../box.js';
import type { RawPair } from '../pairs/raw-pair.js';
import { scatter } from '../scatter.js';

/** The longest gram: longer ones cost more, and are hardly rarer. */
export const MAX_GRAM = 48;
/** The most hashes that one call of `Grams.hash` gives. */
export const HASH_BATCH = 1024;

const MULTIPLIER = 0x2c1b3c6d;
const ELEMENT_SAMPLES = 64;

/** Hashes _grams_ (q-grams): short pieces of either side. Equal grams have equal hashes; no more is relied on. */
export class Grams {
  private readonly elements = allocate(HASH_BATCH + MAX_GRAM);
  private readonly hashes = allocate(HASH_BATCH);

  constructor(readonly pair: RawPair) {}

  /** Hashes `count` grams of `length`, `stride` apart from `start` on. The next call reuses the array. */
  hash(side: 'a' | 'b', start: number, count: number, stride: number, length: number): Int32Array {
    const { pair, elements, hashes } = this;
    if (stride === 1) {
      pair.read(side, start, elements, 0, count + length - 1);
      roll(elements, length, hashes, count);
    } else {
      for (let i = 0; i < count; i++) {
        pair.read(side, start + i * stride, elements, 0, length);
        hashes[i] = hashOf(elements, length);
      }
    }
    pair.meter?.spend(count * Math.min(stride, length) + length);
    return hashes;
  }
}

/** The information in one element of `a`, in bits, estimated from how often two sampled elements are equal. */
export function bitsPerElement(pair: RawPair, box: Box): number {
  if (box.n === 0 || box.m === 0) return 1;
  const sample = allocate(ELEMENT_SAMPLES);
  let equal = 0.5;
  for (let i = 0; i < ELEMENT_SAMPLES; i++) {
    pair.read('a', box.x + scatter(i + 1, box.n), sample, i, i + 1);
    for (let j = 0; j < i; j++) if (sample[j] === sample[i]) equal++;
  }
  return Math.max(0.1, Math.log2((ELEMENT_SAMPLES * (ELEMENT_SAMPLES - 1)) / 2 / equal));
}

/** The length at which a gram is unlikely to equal any of `places` other grams by chance. */
export function rareLength(bitsPerElement: number, places: number): number {
  return Math.min(MAX_GRAM, Math.ceil(Math.log2(places + 2) / bitsPerElement)) | 0;
}

function hashOf(elements: Int32Array, length: number): number {
  let hash = 0;
  for (let i = 0; i < length; i++) hash = Math.imul(hash + elements[i], MULTIPLIER);
  return hash;
}

function roll(elements: Int32Array, length: number, hashes: Int32Array, count: number): void {
  let leaving = 1;
  for (let i = 0; i < length; i++) leaving = Math.imul(leaving, MULTIPLIER);
  let hash = (hashes[0] = hashOf(elements, length));
  for (let i = 1; i < count; i++) {
    const change = (elements[i + length - 1] - Math.imul(elements[i - 1], leaving)) | 0;
    hashes[i] = hash = Math.imul((hash + change) | 0, MULTIPLIER);
  }
}
