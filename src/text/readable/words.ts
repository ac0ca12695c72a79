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

/** A change of white space outweighs both ends of a group being at line ends. */
const SPACE_CHANGE = 3;

/**
 * Changes that are minimal in words and marks, with the white space settled afterwards. Their
 * offsets are code units.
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

/** The start that leaves the fewest changes of white space, and then has its ends at line ends. */
function placeWords(own: Solids, other: Solids, leeway: Leeway, meter: Meter | null): number {
  const { highest, lowest, size, across } = leeway;
  let best = lowest;
  // The changes of white space around the group, less those that there are at its highest.
  let around = 0;
  for (let start = highest, least = Infinity; start <= lowest; start++) {
    const facing = other.spaceBefore(start + across);
    const above = own.spaceBefore(start);
    const below = own.spaceBefore(start + size);
    if (start > highest && below !== facing) around--;
    const changes = around + (isMadeOf(facing, above, below) ? 0 : 1);
    const lineEnds =
      Number(start === 0 || above.includes('\n')) +
      Number(start + size === own.length || below.includes('\n'));
    const cost = SPACE_CHANGE * changes - lineEnds;
    if (cost <= least) [least, best] = [cost, start];
    if (above !== facing) around++;
    meter?.spend(4 * TOKEN_STEPS + facing.length);
  }
  return best;
}

/** Whether `whole` is a start of `head` followed by an end of `tail`. */
function isMadeOf(whole: string, head: string, tail: string): boolean {
  let length = 0;
  while (length < whole.length && whole[length] === head[length]) length++;
  return tail.endsWith(whole.slice(length));
}
