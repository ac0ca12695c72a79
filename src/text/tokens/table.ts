import { allocate, zeroed } from '../../base/memory.js';
import { inPieces, Meter } from '../../base/meter.js';
import { type Comparison, countMatches } from '#engine';
import { type Text, Tokens } from './tokens.js';

const MIN_BITS = 4;
/** A table starts no larger than this, since most tokens may be repeats. */
const MAX_FIRST_BITS = 15;
/** The collisions that are allowed for each token before the table gives up. Random hashes cause about 3. */
const WASTE_PER_TOKEN = 32;

/**
 * Finds the first of a text's tokens that equals a given one, with no string for either: 6 times
 * as fast as a Map.
 */
export class TokenTable {
  /** The tokens that are filed. */
  size = 0;
  /** Two fields a slot: a hash, and its token's index plus 1. */
  private slots: Int32Array;
  private shift: number;
  /** The slot at which the last failed `find` ended. */
  private vacant = 0;
  private wasteLeft = 1024;

  constructor(
    private readonly tokens: Tokens<Text>,
    private readonly meter: Meter | null,
  ) {
    const bits = Math.max(MIN_BITS, Math.min(MAX_FIRST_BITS, 33 - Math.clz32(tokens.length)));
    this.slots = zeroed(allocate(2 << bits), meter);
    this.shift = 32 - bits;
  }

  /** Whether hashes collide so often that going on could take quadratic time. */
  get clogged(): boolean {
    return this.wasteLeft < 0;
  }

  /** The token that equals the `length` units from `start` on of the second of `texts`, or −1. */
  find(hash: number, texts: Comparison, start: number, length: number): number {
    const { slots } = this;
    const { bounds } = this.tokens;
    const last = -1 >>> this.shift;
    // The cap keeps it a small integer.
    if (this.wasteLeft < 1 << 24) this.wasteLeft += WASTE_PER_TOKEN;
    for (let slot = hash >>> this.shift; ; slot = (slot + 1) & last, this.wasteLeft--) {
      const token = slots[2 * slot + 1] - 1;
      if (token < 0) {
        this.vacant = slot;
        return -1;
      }
      if (slots[2 * slot] !== hash || bounds[token + 1] - bounds[token] !== length) continue;
      const equal = countMatches(texts, bounds[token], start, length);
      if (equal === length) return token;
      this.wasteLeft -= equal >> 4;
    }
  }

  /** Files the token that `find` has just failed to find. */
  add(hash: number, token: number): void {
    this.slots[2 * this.vacant] = hash;
    this.slots[2 * this.vacant + 1] = token + 1;
    if (++this.size > 0.375 * this.slots.length) this.grow(token + 1);
  }

  /** If most of the `seen` tokens were new, makes room at once for as large a share of all. */
  private grow(seen: number): void {
    const old = this.slots;
    const share = this.size / seen;
    const expected = share > 0.5 ? share * this.tokens.length : 0;
    const shift = (this.shift = Math.min(this.shift - 1, Math.clz32(expected / 0.75)));
    const slots = (this.slots = zeroed(allocate(2 ** (33 - shift)), this.meter));
    inPieces(old.length / 2, this.meter, (from, to) => {
      for (let i = from; i < to; i++) {
        if (old[2 * i + 1] === 0) continue;
        let slot = old[2 * i] >>> shift;
        while (slots[2 * slot + 1] !== 0) slot = (slot + 1) & (-1 >>> shift);
        slots[2 * slot] = old[2 * i];
        slots[2 * slot + 1] = old[2 * i + 1];
      }
    });
  }
}
