// Decides which line faces which. Wherever the line diff both deletes and inserts, the lines are
// aligned again by their similarity, with Needleman and Wunsch's dynamic programming. A large
// region is searched only in a band along its anchors, so the time is linear in the changed text.

import type { Interned } from '../base/intern.js';
import { allocate } from '../base/memory.js';
import type { Meter } from '../base/meter.js';
import { DIFF_MATCH, lengthOf, type Span } from '../base/ops.js';
import { lazyTest } from '../base/patterns.js';
import type { Script } from '../base/script.js';
import { spansOf } from '../base/spans.js';
import type { TextOptions } from '../text/options.js';
import type { Tokens } from '../text/tokens/tokens.js';
import { findAnchors } from './anchors.js';
import { RegionWords } from './similarity.js';

/** The lines of two texts, and their ids, which are equal where the lines are. */
export interface Lines {
  readonly sides: Tokens[];
  readonly ids: Interned;
  readonly options: TextOptions;
  readonly meter: Meter | null;
}

/** The lines `a[aStart, aEnd)` and `b[bStart, bEnd)`. */
export type Region = Omit<Span, 'op'>;

/** A match between two changes may be chance, unless it has so many lines with a letter or digit. */
const MIN_SURE_LINES = 3;
/** It needs one more for every so many changed lines just before it. */
const CHANGES_PER_SURE_LINE = 16;
/** A region is searched whole if that takes no more comparisons than this for each line. */
const MAX_CELLS_PER_LINE = 32;
/** How far the band reaches from the path through the anchors, in lines of either side. */
const BAND_RADIUS = 12;
/** Added to the scores, so that of equally similar lines an equal one wins, and then the diff's. */
const EQUAL_BONUS = 0.05;
const MATCHED_BONUS = 0.001;

const SKIP_A = 0;
const SKIP_B = 1;
const PAIR = 2;

const hasLetterOrDigit = /* @__PURE__ */ lazyTest('[\\p{L}\\p{N}]');

/** For each line of `a`, the line of `b` that faces it, or −1. */
export function pairLines(lines: Lines, script: Script): Int32Array {
  const [a, b] = lines.sides;
  const partners = allocate(a.length).fill(-1);
  let [x, y, matched, changed] = [0, 0, 0, 0];
  const endRegion = (aEnd: number, bEnd: number): void => {
    if (Math.min(aEnd - x, bEnd - y) > matched) {
      pairRegion(lines, { aStart: x, aEnd, bStart: y, bEnd }, partners);
    }
  };
  for (const span of spansOf(script, lines.meter)) {
    const { op, aStart, aEnd, bStart, bEnd } = span;
    if (op !== DIFF_MATCH) {
      changed += lengthOf(span);
      continue;
    }
    for (let i = aStart; i < aEnd; i++) partners[i] = bStart + i - aStart;
    const isAtEdge = changed === 0 || (aEnd === a.length && bEnd === b.length);
    if (isAtEdge || isSure(a, span, changed)) {
      endRegion(aStart, bStart);
      [x, y, matched] = [aEnd, bEnd, 0];
    } else matched += aEnd - aStart;
    changed = 0;
  }
  endRegion(a.length, b.length);
  return partners;
}

function isSure(a: Tokens, { aStart, aEnd }: Span, changedBefore: number): boolean {
  let needed = MIN_SURE_LINES + Math.floor(changedBefore / CHANGES_PER_SURE_LINE);
  for (let x = aStart; x < aEnd && needed > 0; x++) if (hasLetterOrDigit(a.at(x))) needed--;
  return needed === 0;
}

/** Replaces the region's `partners` by the pairs, in order, whose scores have the greatest sum. */
function pairRegion(lines: Lines, region: Region, partners: Int32Array): void {
  const { sides, ids, options, meter } = lines;
  const { aStart, aEnd, bStart, bEnd } = region;
  const [n, m] = [aEnd - aStart, bEnd - bStart];
  const words = new RegionWords(sides, region, options, meter);
  const score = (x: number, y: number): number =>
    words.score(x, y) +
    (ids.a[aStart + x] === ids.b[bStart + y] ? EQUAL_BONUS : 0) +
    (partners[aStart + x] === bStart + y ? MATCHED_BONUS : 0);

  const path = n * m > MAX_CELLS_PER_LINE * (n + m) ? anchoredPath(words, n, m, meter) : null;
  const low = (x: number): number =>
    path ? Math.max(0, path[Math.max(0, x - BAND_RADIUS)] - BAND_RADIUS) : 0;
  const high = (x: number): number =>
    path ? Math.min(m, path[Math.min(n, x + BAND_RADIUS)] + BAND_RADIUS) : m;
  let cells = 0;
  for (let x = 0; x < n; x++) cells += high(x) - low(x);

  // `best[y]` is the greatest sum for the lines of `a` so far and the first `y` lines of `b`.
  const best = new Float64Array(m + 1);
  const moves = new Uint8Array(cells);
  for (let x = 0, cell = 0, reached = 0; x < n; x++) {
    meter?.report((aStart + x) / sides[0].length);
    for (const end = high(x); reached < end; reached++) best[reached + 1] = best[reached];
    for (let y = low(x), diagonal = best[y]; y < reached; y++) {
      const paired = diagonal + score(x, y);
      const above = (diagonal = best[y + 1]);
      const skipped = Math.max(above, best[y]);
      moves[cell++] = paired > skipped ? PAIR : above === skipped ? SKIP_A : SKIP_B;
      best[y + 1] = Math.max(paired, skipped);
    }
  }
  for (let x = n - 1, y = m - 1; x >= 0; x--) {
    const first = low(x);
    cells -= high(x) - first;
    y = Math.min(y, high(x) - 1);
    while (y >= first && moves[cells + y - first] === SKIP_B) y--;
    partners[aStart + x] = y >= first && moves[cells + y - first] === PAIR ? bStart + y-- : -1;
  }
}

/** For each x up to `n`, the y of a path that runs straight from one anchor's lines to the next's. */
function anchoredPath(
  { a, b }: RegionWords,
  n: number,
  m: number,
  meter: Meter | null,
): Int32Array {
  const path = allocate(n + 1);
  let [x, y] = [0, 0];
  const drawTo = (toX: number, toY: number): void => {
    for (let i = x + 1; i <= toX; i++) path[i] = y + ((toY - y) * (i - x)) / (toX - x);
    [x, y] = [toX, toY];
  };
  findAnchors(a.ids, b.ids, meter, (i, j) => drawTo(a.lineOf[i], b.lineOf[j]));
  drawTo(n, m);
  return path;
}
