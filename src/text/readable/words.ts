import type { Limits } from '../../base/limits.js';
import { Meter } from '../../base/meter.js';
import { DIFF_MATCH, type Span } from '../../base/ops.js';
import type { Leeway } from '../../base/slide.js';
import { spansOf } from '../../base/spans.js';
import { align, idsUnder } from '../align.js';
import type { TextOptions } from '../options.js';
import { TOKEN_STEPS, Tokens } from '../tokens/tokens.js';
import { Solids } from './solids.js';
import { SpaceSettler } from './spaces.js';

/** The cost of one change of white space. It outweighs the gain of 1 for each of two line ends. */
const SPACE_CHANGE = 3;

/**
 * `diffWords` with `readable`. The search sees only words and punctuation, so that spaces cannot match by
 * chance inside a rewritten phrase. One more pass then compares the white space. Offsets are code units.
 */
export function readableWords(sides: Tokens[], options: TextOptions, limits: Limits): Span[] {
  const { meter } = limits;
  const [a, b] = sides.map((tokens) => new Solids(tokens, meter));
  const all = idsUnder(options, sides, meter);
  const ids = { ...all, a: a.indexes.map((i) => all.a[i]), b: b.indexes.map((j) => all.b[j]) };
  const place = (leeway: Leeway, side: number): number =>
    side === 0 ? placeWords(a, b, leeway, meter) : placeWords(b, a, leeway, meter);
  const script = align(ids, place, options, limits);

  const settler = new SpaceSettler(a, b, options, meter);
  for (const { op, aStart, aEnd, bStart } of spansOf(script, meter)) {
    for (let i = aStart, j = bStart; op === DIFF_MATCH && i < aEnd; i++, j++) {
      settler.settleUpTo(a.start(i), b.start(j));
      settler.matchUpTo(a.spaceStart(i + 1), b.spaceStart(j + 1));
      meter?.spend(TOKEN_STEPS);
    }
  }
  settler.settleUpTo(a.text.length, b.text.length);
  return settler.spans;
}

/**
 * The best start for a run of deleted or inserted solids of `own`: the one that leaves the fewest changes
 * of white space, and of those, one where the run starts and ends at line ends.
 */
function placeWords(own: Solids, other: Solids, leeway: Leeway, meter: Meter | null): number {
  const { highest, lowest, size, across } = leeway;
  let best = lowest;
  // Sliding the run pairs other spaces with each other. This is how many more of those pairs differ
  // than at its first possible start.
  let extraChanges = 0;
  for (let start = highest, least = Infinity; start <= lowest; start++) {
    const facing = other.spaceBefore(start + across);
    const above = own.spaceBefore(start);
    const below = own.spaceBefore(start + size);
    if (start > highest && below !== facing) extraChanges--;
    const changes = extraChanges + (isMadeOf(facing, above, below) ? 0 : 1);
    const lineEnds =
      Number(start === 0 || above.includes('\n')) +
      Number(start + size === own.length || below.includes('\n'));
    const cost = SPACE_CHANGE * changes - lineEnds;
    if (cost <= least) [least, best] = [cost, start];
    if (above !== facing) extraChanges++;
    meter?.spend(4 * TOKEN_STEPS + facing.length);
  }
  return best;
}

/** Whether `whole` is a prefix of `first` followed by a suffix of `second`. */
function isMadeOf(whole: string, first: string, second: string): boolean {
  let length = 0;
  while (length < whole.length && whole[length] === first[length]) length++;
  return second.endsWith(whole.slice(length));
}
