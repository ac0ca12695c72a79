// How alike two lines are: Dice's coefficient of their words and punctuation marks, in any order
// and without white space. Each line's ids are sorted once, so a comparison is one merge.

import { allocate } from '../base/memory.js';
import type { Meter } from '../base/meter.js';
import { idsUnder } from '../text/align.js';
import type { TextOptions } from '../text/options.js';
import { Solids } from '../text/readable/solids.js';
import type { Tokens } from '../text/tokens/tokens.js';
import { splitWords } from '../text/tokens/words.js';
import type { Region } from './pairing.js';

/** Lines that share less than this are not paired, unless they differ in no more than a word each. */
const MIN_SIMILARITY = 0.5;
/** A token weighs its length up to this, so that a word counts for more than a bracket. */
const MAX_WEIGHT = 2;
/** A pair of lines that weigh this together scores half. Light lines, such as `}`, match by chance. */
const LIGHT = 6;

interface Side {
  /** The tokens' ids in the order of the text, and sorted within each line. */
  readonly ids: Int32Array;
  readonly sorted: Int32Array;
  /** For each token, its line. */
  readonly lineOf: Int32Array;
  /** For each line, its first token and its weight. */
  readonly starts: Int32Array;
  readonly weights: Int32Array;
}

/** The tokens of a region's lines, which are numbered from its start. */
export class RegionWords {
  readonly a: Side;
  readonly b: Side;
  private readonly weightOfId: Int32Array;

  constructor(
    [a, b]: Tokens[],
    { aStart, aEnd, bStart, bEnd }: Region,
    { ignoreCase }: TextOptions,
    private readonly meter: Meter | null,
  ) {
    const aWords = splitWords(a.text.slice(a.bounds[aStart], a.bounds[aEnd]), meter);
    const bWords = splitWords(b.text.slice(b.bounds[bStart], b.bounds[bEnd]), meter);
    const ids = idsUnder({ ignoreCase }, [aWords, bWords], meter);
    this.weightOfId = allocate(ids.idCount);
    this.a = this.sideOf(aWords, ids.a, a.bounds.subarray(aStart, aEnd + 1));
    this.b = this.sideOf(bWords, ids.b, b.bounds.subarray(bStart, bEnd + 1));
  }

  /** What it is worth to pair two lines: from 0, if they have too little in common, to nearly 1. */
  score(x: number, y: number): number {
    const { a, b, weightOfId } = this;
    const total = a.weights[x] + b.weights[y];
    const needed = Math.min(MIN_SIMILARITY * total, Math.max(1, total - 2 * MAX_WEIGHT));
    this.meter?.spend(1);
    if (2 * Math.min(a.weights[x], b.weights[y]) < needed) return 0;
    this.meter?.spend(total);
    let shared = 0;
    for (let i = a.starts[x], j = b.starts[y]; i < a.starts[x + 1] && j < b.starts[y + 1];) {
      const order = a.sorted[i] - b.sorted[j];
      if (order === 0) shared += 2 * weightOfId[a.sorted[i]];
      if (order <= 0) i++;
      if (order >= 0) j++;
    }
    if (shared < needed) return 0;
    // The cube lets one close pair outweigh two loose ones. The 1s give blank lines a score.
    return ((shared + 1) / (total + 1)) ** 3 * ((total + 1) / (total + LIGHT));
  }

  private sideOf(words: Tokens, allIds: Int32Array, lineBounds: Int32Array): Side {
    const { indexes } = new Solids(words, this.meter);
    const ids = indexes.map((index) => allIds[index]);
    const [sorted, lineOf] = [ids.slice(), allocate(ids.length)];
    const [starts, weights] = [allocate(lineBounds.length), allocate(lineBounds.length)];
    for (let line = 0, i = 0; line + 1 < lineBounds.length; starts[++line] = i) {
      const lineEnd = lineBounds[line + 1] - lineBounds[0];
      for (; i < ids.length && words.bounds[indexes[i]] < lineEnd; i++) {
        const length = words.bounds[indexes[i] + 1] - words.bounds[indexes[i]];
        weights[line] += this.weightOfId[ids[i]] = Math.min(length, MAX_WEIGHT);
        lineOf[i] = line;
      }
      sorted.subarray(starts[line], i).sort();
      this.meter?.spend(16 * (1 + i - starts[line]));
    }
    return { ids, sorted, lineOf, starts, weights };
  }
}
