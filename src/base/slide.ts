import { allocate } from './memory.js';
import { Meter } from './meter.js';
import { DIFF_MATCH } from './ops.js';
import { Script } from './script.js';
import { forEachReplacement, spansOf } from './spans.js';

// A group is a run of deleted elements, or of inserted ones. Its rank is the number of matches before
// it, so two groups of one rank are opposite each other. To slide a group is to change its rank.

/** Whether `a[x]` equals `b[y]`. It need not be transitive: sliding asks about each match that it makes. */
type Matches = (x: number, y: number) => boolean;

/** The places that a group can slide to, with no change opposite any of them. */
export interface Leeway {
  /** The group's first element when it is as far up, and as far down, as it goes. */
  readonly highest: number;
  readonly lowest: number;
  readonly size: number;
  /** Added to a start, this gives the element of the other side that follows the group. */
  readonly across: number;
}

/** Gives the best start for a group of `a` (side 0) or of `b` (side 1). Of equals, the lowest. */
type Place = (leeway: Leeway, side: number) => number;

/** Text gets one pass over each side, so that its changes are where git puts them. */
const GIT_PASSES = 2;
/** A group that moves can leave its opposite alone, which must then slide again. That is soon over. */
const MAX_PASSES = 16;

/**
 * Rewrites `script` with as many edits, whose groups are merged and placed for a reader, in time that is
 * linear in practice. Without `place`, a group with no change opposite it goes as far down as it can.
 */
export function rearranged(
  script: Script,
  matches: Matches,
  meter: Meter | null,
  place?: Place,
): Script {
  const matched = script.total(DIFF_MATCH);
  const [a, b] = [new Groups(script.length), new Groups(script.length)];
  forEachReplacement(script, meter, (aStart, aEnd, bStart, bEnd) => {
    a.add(aStart, aEnd);
    b.add(bStart, bEnd);
  });
  const matchesInA: Matches = (x, y) => {
    meter?.spend(1);
    return matches(x, y);
  };
  const matchesInB: Matches = (y, x) => matchesInA(x, y);
  gather(a, b, matched, matchesInA);
  for (let pass = 0; pass < (place ? GIT_PASSES : MAX_PASSES); pass++) {
    const side = pass % 2;
    const placeOwn = (leeway: Leeway): number => place?.(leeway, side) ?? leeway.lowest;
    const moved =
      side === 0
        ? slide(a, b, matched, matchesInA, placeOwn)
        : slide(b, a, matched, matchesInB, placeOwn);
    if (!moved && pass > 0) break;
  }

  script.clear();
  for (let rank = 0; rank <= matched;) {
    script.appendReplacement(a.sizeAt(rank), b.sizeAt(rank));
    const next = Math.min(a.rankAfter(rank), b.rankAfter(rank));
    script.append(DIFF_MATCH, Math.min(next, matched) - rank);
    rank = next;
  }
  if (place || shiftedIn(script) <= script.edits()) return script;
  return inPlace(script, matchesInA) ?? script;
}

/** The matched elements that have different offsets on the two sides. */
function shiftedIn(script: Script): number {
  let shifted = 0;
  for (const { op, aStart, aEnd, bStart } of spansOf(script, null)) {
    if (op === DIFF_MATCH && aStart !== bStart) shifted += aEnd - aStart;
  }
  return shifted;
}

/**
 * The script that compares at fixed offsets, if that has as many edits as `script`. Sliding cannot find
 * it in a page of equal bytes, since sliding never splits a group.
 */
export function inPlace(script: Script, matches: Matches): Script | null {
  if (script.x !== script.y) return null;
  let edits = script.edits();
  const fixed = new Script();
  for (let i = 0; i < script.x && edits >= 0;) {
    while (i < script.x && matches(i, i)) i++;
    fixed.append(DIFF_MATCH, i - fixed.x);
    for (; i < script.x && edits >= 0 && !matches(i, i); i++) edits -= 2;
    fixed.appendReplacement(i - fixed.x, i - fixed.x);
  }
  return edits === 0 ? fixed : null;
}

/** One side's groups, by rising rank. */
class Groups {
  count = 0;
  readonly ranks: Int32Array;
  /** Entry i is the number of elements in the first i groups. */
  readonly sums: Int32Array;
  private lastCounted = 0;

  constructor(capacity: number) {
    this.ranks = allocate(capacity);
    this.sums = allocate(capacity + 1);
  }

  get total(): number {
    return this.sums[this.count];
  }

  add(start: number, end: number): void {
    if (start === end) return;
    const { total } = this;
    this.ranks[this.count] = start - total;
    this.sums[++this.count] = total + end - start;
  }

  /** The index of the matched element that has `rank` matches before it. */
  indexOf(rank: number): number {
    return rank + this.sums[this.countUpTo(rank)];
  }

  /** 0 if no group has this rank. */
  sizeAt(rank: number): number {
    const i = this.countUpTo(rank);
    return i > 0 && this.ranks[i - 1] === rank ? this.sums[i] - this.sums[i - 1] : 0;
  }

  rankAfter(rank: number): number {
    const i = this.countUpTo(rank);
    return i < this.count ? this.ranks[i] : Infinity;
  }

  /** The groups of this rank or a lower one. Each question is near the last, so counting is quick. */
  private countUpTo(rank: number): number {
    let i = Math.min(this.lastCounted, this.count);
    while (i < this.count && this.ranks[i] <= rank) i++;
    while (i > 0 && this.ranks[i - 1] > rank) i--;
    return (this.lastCounted = i);
  }
}

/** Makes one change of all, if that will do. Sliding does not always gather the pieces of a pasted block. */
function gather(a: Groups, b: Groups, matched: number, matches: Matches): void {
  let prefix = Math.min(a.rankAfter(-1), b.rankAfter(-1), matched);
  while (prefix < matched && matches(prefix, prefix)) prefix++;
  const lastRank = Math.max(a.ranks[a.count - 1] ?? 0, b.ranks[b.count - 1] ?? 0);
  for (let rank = prefix; rank < lastRank; rank++) {
    if (!matches(rank + a.total, rank + b.total)) return;
  }
  for (const groups of [a, b]) {
    const { total } = groups;
    groups.count = 0;
    groups.add(prefix, prefix + total);
  }
}

/**
 * Slides each group of `own` as far up and down as it goes, and merges it with the groups that it touches.
 * It settles at its lowest place opposite a group of `other`, or else where `place` says.
 * Returns whether any group has moved.
 */
function slide(
  own: Groups,
  other: Groups,
  matched: number,
  matches: Matches,
  place: (leeway: Leeway) => number,
): boolean {
  const { ranks, sums, count } = own;
  let moved = false;
  // The sliding group is the changed elements from number `sums[settled]` up to `sums[next]`.
  let settled = 0;
  for (let next = 0; next < count;) {
    let rank = ranks[next++];
    let size, top, facing;
    do {
      size = sums[next] - sums[settled];
      while (rank > 0 && matches(rank - 1 + sums[next], other.indexOf(rank - 1))) {
        rank--;
        if (settled > 0 && ranks[settled - 1] === rank) settled--;
      }
      top = rank;
      facing = other.sizeAt(rank) > 0 ? rank : -1;
      while (rank < matched && matches(rank + sums[settled], other.indexOf(rank))) {
        rank++;
        if (next < count && ranks[next] === rank) next++;
        if (other.sizeAt(rank) > 0) facing = rank;
      }
    } while (sums[next] - sums[settled] > size);

    if (facing >= 0) rank = facing;
    else if (rank > top) {
      const [highest, lowest] = [top + sums[settled], rank + sums[settled]];
      rank = place({ highest, lowest, size, across: other.indexOf(rank) - lowest }) - sums[settled];
    }
    moved ||= rank !== ranks[settled];
    ranks[settled] = rank;
    sums[++settled] = sums[next];
  }
  own.count = settled;
  return moved || settled < count;
}
