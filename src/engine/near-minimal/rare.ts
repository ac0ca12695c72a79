import { allocate } from '../../base/memory.js';
import { inPieces, Meter } from '../../base/meter.js';
import { DIFF_MATCH } from '../../base/ops.js';
import { Script } from '../../base/script.js';
import type { Runs } from '../../base/spans.js';
import type { Box } from '../box.js';
import type { RawPair } from '../pairs/raw-pair.js';
import { HuntSzymanski } from '../hunt-szymanski/hunt-szymanski.js';
import { scatter } from '../scatter.js';
import { Symbols } from '../symbols/symbols.js';

// The route for a reordered list, which has no long matches for a guide to find: a longest chain of the rare
// elements, by Hunt–Szymanski. Leaving the frequent elements out keeps the number of match points linear.

/** If this share of a sample of `a` also occurs in a sample of `b`, hardly any element is rare. */
const MOSTLY_SHARED = 0.8;

/** The counted symbols of `box`; or null if nearly all elements are frequent, as bytes are, so that none is rare. */
export function countUnlessDense(pair: RawPair, box: Box): Symbols | null {
  // Samples of this size seldom share a rare element by chance.
  const size = 2 * Math.ceil(Math.sqrt(Math.min(box.n, box.m)));
  const [a, b] = [allocate(size), allocate(size)];
  for (let i = 0; i < size; i++) {
    pair.read('a', box.x + scatter(i, box.n), a, i, i + 1);
    pair.read('b', box.y + scatter(i * i + size, box.m), b, i, i + 1);
  }
  const inB = new Set(b);
  const shared = a.filter((element) => inB.has(element)).length;
  return shared >= MOSTLY_SHARED * size ? null : new Symbols(pair, box);
}

/**
 * A longest chain of match points, with an empty match at each corner of the box. If the box has more
 * than `most` points, the frequent elements are left out. Their counts in `symbols` are then cleared.
 */
export function rareChain(symbols: Symbols, most: number): Runs {
  const { box, pair, a, b, matchPoints } = symbols;
  const perElement = matchPoints > most ? most / (box.n + box.m) : Infinity;
  inPieces(b.counts.length, pair.meter, (from, to) => {
    for (let s = from; s < to; s++) {
      if (a.counts[s] * b.counts[s] > perElement * (a.counts[s] + b.counts[s])) b.counts[s] = 0;
    }
  });
  const points = new HuntSzymanski(symbols, true);
  const { starts, xs, ys } = points.onShortestPaths();
  const count = points.lcs + 2;
  const [x, y, length] = [allocate(count), allocate(count), allocate(count)];
  inPieces(points.lcs, pair.meter, (from, to) => {
    for (let rank = from; rank < to; rank++) {
      x[rank + 1] = xs[starts[rank]] - box.x;
      y[rank + 1] = ys[starts[rank]] - box.y;
      length[rank + 1] = 1;
    }
  });
  x[count - 1] = box.n;
  y[count - 1] = box.m;
  return { x, y, length, count };
}

export function scriptOfChain({ x, y, length, count }: Runs, meter: Meter | null): Script {
  const script = new Script();
  for (let i = 0; i < count; i++) {
    script.appendReplacement(x[i] - script.x, y[i] - script.y);
    script.append(DIFF_MATCH, length[i]);
    meter?.spend(1);
  }
  return script;
}
