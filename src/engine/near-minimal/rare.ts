import { allocate } from '../../base/memory.js';
import { inPieces } from '../../base/meter.js';
import { fromStarts } from '../../base/ranges.js';
import type { Runs } from '../../base/spans.js';
import type { Box } from '../box.js';
import { scatter } from '../guide/grams.js';
import { Int32Pair } from '../pairs/int32-pair.js';
import type { RawPair } from '../pairs/raw-pair.js';
import { Points } from '../points/points.js';
import { Symbols } from '../symbols/symbols.js';

/** If this share of one side's sample is in the other's too, hardly any element is rare. */
const MOSTLY_SHARED = 0.8;

/** The symbols of `box`; or null if a sample shows nearly all to be frequent, which spares bytes the copy. */
export function countUnlessDense(pair: RawPair, box: Box): Symbols | null {
  // Samples of this size seldom share a rare element by chance.
  const size = 2 * Math.ceil(Math.sqrt(Math.min(box.n, box.m)));
  const [a, b] = [allocate(size), allocate(size)];
  for (let i = 0; i < size; i++) {
    pair.read('a', box.x + scatter(i, box.n), a, i, i + 1);
    pair.read('b', box.y + scatter(i * i + size, box.m), b, i, i + 1);
  }
  const samples = new Int32Pair(fromStarts(a, size, b, size), pair.meter);
  const counted = new Symbols(samples, { x: 0, y: 0, n: size, m: size });
  const shared = counted.a.symbols.filter((symbol) => counted.b.counts[symbol] > 0).length;
  return shared >= MOSTLY_SHARED * size ? null : new Symbols(pair, box);
}

/**
 * A longest chain of the elements that have few match points each, as matches, with an empty one at
 * each corner of `whole`. It uses up `symbols`.
 */
export function rareChain(symbols: Symbols, whole: Box, fewPoints: number): Runs {
  const { meter } = symbols.pair;
  const [inA, inB] = [symbols.a.counts, symbols.b.counts];
  inPieces(inB.length, meter, (from, to) => {
    for (let s = from; s < to; s++) {
      if (inA[s] * inB[s] > fewPoints * (inA[s] + inB[s])) inB[s] = 0;
    }
  });
  const points = new Points(symbols, true);
  const { starts, xs, ys } = points.onShortestPaths();
  const count = points.lcs + 2;
  const [x, y, length] = [allocate(count), allocate(count), allocate(count)];
  inPieces(points.lcs, meter, (from, to) => {
    for (let rank = from; rank < to; rank++) {
      x[rank + 1] = xs[starts[rank]];
      y[rank + 1] = ys[starts[rank]];
      length[rank + 1] = 1;
    }
  });
  x[count - 1] = whole.n;
  y[count - 1] = whole.m;
  return { x, y, length, count };
}
