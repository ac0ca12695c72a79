import { type Box, FORWARD } from './box.js';
import { DENSE_SHARE } from './columns/grid.js';
import type { IntegerPair } from './pairs/pair.js';

// Times are in wavefront states. They were fitted with `npm run bench:sweep`.

/** To set up the bit-parallel method for any box. */
const SURVEY_TIME = 1000;
/** To read, rename and mask one element. */
const ELEMENT_TIME = 1.5;
/** To trace the two paths through one column. */
const TRACE_TIME = 10;
/** To advance one word of a frequent symbol's column. */
const WORD_TIME = 0.45;

/** Below this distance the wavefront always wins. */
export const MIN_SURVEY_DISTANCE = 64;

/** The states that the wavefront computes to cross `box` once. */
export function wavefrontStates(box: Box, distance: number): number {
  const slack = (distance - Math.abs(box.n - box.m)) / 2;
  return (slack + 1) * (distance - slack + 1);
}

/** Estimates how long each method takes over the boxes of one pair. */
export class Estimates {
  private denseShare = -1;

  /** @param scripted whether the script is wanted, or only the distance */
  constructor(
    private readonly pair: IntegerPair,
    private readonly scripted: boolean,
  ) {}

  /** With no regard to the distance: less than any survey takes. */
  leastSurvey(box: Box): number {
    const tracing = this.scripted ? TRACE_TIME * Math.min(box.n, box.m) : 0;
    return SURVEY_TIME + ELEMENT_TIME * (box.n + box.m) + tracing;
  }

  survey(box: Box, distance: number): number {
    const least = this.leastSurvey(box);
    const meanBand = (distance + Math.abs(box.n - box.m)) / 2;
    const passing = (WORD_TIME * Math.min(box.n, box.m) * meanBand) / 32;
    // Sampling is only worth its own time where the answer matters.
    if (passing < Math.max(least / 2, 10 * SURVEY_TIME)) return least + passing;
    if (this.denseShare < 0) this.denseShare = this.sampleDenseShare(box);
    return least + passing * this.denseShare;
  }

  /** The share of columns whose symbol is frequent: the others take next to no time. */
  private sampleDenseShare(box: Box): number {
    const samples = 16;
    const scatter = (i: number, length: number): number =>
      Math.floor(((i * 0.6180339887) % 1) * length);
    let dense = 0;
    for (let i = 1; i <= samples; i++) {
      const x = box.x + scatter(i, box.n);
      for (let j = 1; j <= 2 * DENSE_SHARE; j++) {
        if (this.pair.run(x, box.y + scatter(samples + j, box.m), 1, FORWARD) === 0) continue;
        dense++;
        break;
      }
    }
    return (dense + 0.1) / samples;
  }
}
