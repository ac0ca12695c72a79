import { DIFF_MATCH } from '../../base/ops.js';
import { Script } from '../../base/script.js';
import { type Box, gapOf } from '../box.js';
import type { RawComparison } from '../comparison.js';
import type { RawPair } from '../pairs/raw-pair.js';
import { SHORT } from '../short/copies.js';
import { solveShortBox } from '../short/search.js';
import { coreOf } from '../trim.js';
import { bitsPerElement, Grams, rareLength } from './grams.js';
import { heaviestChain } from './heaviest.js';
import { Locator } from './locator.js';
import { LONG_MATCH, MatchScanner } from './matches.js';
import { SeedIndex } from './seeds.js';

// Finds a _guide_: a path through a box that is short where the sides are alike, but need not be shortest.
// The proof, `minimal: false` and the compact delta start from one. It takes near-linear time.
//
// Short pieces of `a`, the _seeds_, are indexed by hash (seeds.ts). A scan of `b` extends each hit to a match
// (matches.ts), and the chain of matches that covers most is kept (heaviest.ts). Each box between those matches is
// done again with denser seeds, or solved exactly if it is short, which gains 3× on an alphabet of four letters.

/** A box starts with at most this many seeds, so that their index stays in the processor's cache. */
const FIRST_SEEDS = 1 << 15;
/** No box gets more seeds, which keeps a lookup as quick in a large box as in a small one. */
const MAX_SEEDS = 1 << 17;
/** Each level of the recursion makes the seeds this many times as dense. */
const REFINEMENT = 16;
/** Each level reads an element once at most, so a fixed number of levels keeps the time linear. */
const LEVELS = 5;
/** Seeds are so long that at most one place of `b` in this many matches a seed by chance. */
const RARITY = 4096;
/** Widely spaced seeds are few, so there is time to make them this long, which makes them rare in text too. */
const LONG_GRAM = 24;
/** A short box is solved exactly if it has no more slack than this. */
const SHORT_SLACK = 24;

/** The guide of a comparison. A match counts only for its length beyond `overhead`. */
export function findGuide({ pair, x, y, n, m }: RawComparison, overhead: number): Script {
  const box = { x, y, n, m };
  return new GuideFinder(pair, bitsPerElement(pair, box), overhead).find(box);
}

export class GuideFinder {
  private readonly script = new Script();
  private readonly grams: Grams;
  private readonly locatorGrams: Grams;

  /**
   * @param bits the information in one element: see `bitsPerElement`
   * @param overhead a match counts only for its length beyond this
   */
  constructor(
    private readonly pair: RawPair,
    private readonly bits: number,
    private readonly overhead = 0,
  ) {
    this.grams = new Grams(pair);
    this.locatorGrams = new Grams(pair);
  }

  /** The guide, in near-linear time. The offsets of the records count from the corner of `box`. */
  find(box: Box): Script {
    this.cross(box, Math.max(box.n, box.m) * (REFINEMENT / FIRST_SEEDS), LEVELS);
    return this.script;
  }

  /** @param lastSpacing the spacing of the seeds that found no match to keep in this box */
  private cross(box: Box, lastSpacing: number, levels: number): void {
    const { pair, script } = this;
    const core = coreOf(pair, box);
    const { n, m } = core;
    pair.meter?.spend(SHORT);
    script.append(DIFF_MATCH, core.x - box.x);
    const bound = gapOf(core) + 2 * Math.min(SHORT_SLACK, n, m);
    if (n === 0 || m === 0) script.appendReplacement(n, m);
    else if (n + m > SHORT || solveShortBox(pair, core, gapOf(core), bound, script) > bound) {
      this.crossBySeeds(core, lastSpacing, levels);
    }
    script.append(DIFF_MATCH, box.x + box.n - core.x - n);
  }

  private crossBySeeds(box: Box, lastSpacing: number, levels: number): void {
    const { grams, script, overhead } = this;
    // Seeds are `length` elements every `spacing`. Both numbers stay large enough for a hit to mean something.
    const rare = rareLength(this.bits, RARITY * Math.min(box.n, FIRST_SEEDS));
    const longer = Math.max(box.n, box.m);
    const finest = Math.ceil(Math.max(rare, overhead / 2, longer / MAX_SEEDS));
    const spacing = Math.max(finest, Math.min(lastSpacing / REFINEMENT, longer / REFINEMENT)) | 0;
    const length = Math.max(rare, Math.min(spacing, LONG_GRAM));
    // A short match must not stand in the way of a longer one that denser seeds would find.
    const shortest = Math.max(
      overhead + 1,
      spacing === finest ? length : Math.min(spacing, LONG_MATCH),
    );
    if (levels === 0 || Math.min(box.n, box.m) < length) {
      return script.appendReplacement(box.n, box.m);
    }

    const index = new SeedIndex(grams, box, spacing, length);
    const locator = new Locator(this.locatorGrams, box, index);
    const matches = new MatchScanner(grams, box, index, locator, shortest).scan();
    const chain = heaviestChain(matches, box, { resolution: spacing, overhead }, this.pair.meter);
    const levelsLeft = chain.length === 0 && spacing === finest ? 0 : levels - 1;
    let { x, y } = box;
    for (const i of chain) {
      const overlap = Math.max(0, x - matches.x[i]);
      if (overlap >= matches.length[i]) continue;
      const between = { x, y, n: matches.x[i] + overlap - x, m: matches.y[i] + overlap - y };
      this.cross(between, spacing, levelsLeft);
      script.append(DIFF_MATCH, matches.length[i] - overlap);
      x = matches.x[i] + matches.length[i];
      y = matches.y[i] + matches.length[i];
    }
    this.cross({ x, y, n: box.x + box.n - x, m: box.y + box.m - y }, spacing, levelsLeft);
  }
}
