// The option `readable`: slides runs of changes over equal elements, as git and GNU diff do, so that they
// join and stand opposite each other. The number of edits stays the same, and the time is linear in practice.
//
// A group is a run of deleted elements, or of inserted ones. Its position is the number of matches before it.
// So a deletion and an insertion at one position are opposite each other, and sliding changes only positions.

import { allocate } from './memory.js';
import { Meter } from './meter.js';
import { DIFF_MATCH } from './ops.js';
import { Script } from './script.js';
import { forEachReplacement, spansOf } from './spans.js';

/** Whether `a[x]` equals `b[y]`. It need not be transitive: sliding asks about each match that it makes. */
type Matches = (x: number, y: number) => boolean;

/** How far a group can slide, if it has no change opposite it anywhere on the way. */
export interface Leeway {
  /** The group's first element when it is as far up, and as far down, as it goes. */
  readonly highest: number;
  readonly lowest: number;
  readonly size: number;
  /** Added to a start, this gives the element of the other side that follows the group. */
  readonly across: number;
}

/** Gives the best start for a group of `a` (side 0) or of `b` (side 1), and of equally good ones the lowest. */
type Place = (leeway: Leeway, side: number) => number;

/** Text gets one pass over each side, so that its changes are where git puts them. */
const GIT_PASSES = 2;
/** When a group moves, the one that was opposite it must slide again. This settles within a few passes. */
const MAX_PASSES = 16;

/** Rewrites `script` in place. Without `place`, a group with no change opposite it goes as far down as it can. */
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
  for (let position = 0; position <= matched;) {
    script.appendReplacement(a.sizeAt(position), b.sizeAt(position));
    const next = Math.min(a.positionAfter(position), b.positionAfter(position));
    script.append(DIFF_MATCH, Math.min(next, matched) - position);
    position = next;
  }
  // A short shift reads better than the more groups that a script in place may have.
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

/** One side's groups, by rising position. */
class Groups {
  count = 0;
  readonly positions: Int32Array;
  /** Entry i is the number of elements in the first i groups. */
  readonly sums: Int32Array;
  private lastCounted = 0;

  constructor(capacity: number) {
    this.positions = allocate(capacity);
    this.sums = allocate(capacity + 1);
  }

  get total(): number {
    return this.sums[this.count];
  }

  add(start: number, end: number): void {
    if (start === end) return;
    const { total } = this;
    this.positions[this.count] = start - total;
    this.sums[++this.count] = total + end - start;
  }

  /** The index of the matched element that has `position` matches before it. */
  indexOf(position: number): number {
    return position + this.sums[this.countUpTo(position)];
  }

  /** 0 if no group has this position. */
  sizeAt(position: number): number {
    const i = this.countUpTo(position);
    return i > 0 && this.positions[i - 1] === position ? this.sums[i] - this.sums[i - 1] : 0;
  }

  positionAfter(position: number): number {
    const i = this.countUpTo(position);
    return i < this.count ? this.positions[i] : Infinity;
  }

  /** The groups of this position or a lower one. It counts on from the last answer, which is always near. */
  private countUpTo(position: number): number {
    let i = Math.min(this.lastCounted, this.count);
    while (i < this.count && this.positions[i] <= position) i++;
    while (i > 0 && this.positions[i - 1] > position) i--;
    return (this.lastCounted = i);
  }
}

/** Joins all groups into one replacement, if the rest still matches. Sliding alone can leave a pasted block in pieces. */
function gather(a: Groups, b: Groups, matched: number, matches: Matches): void {
  let prefix = Math.min(a.positionAfter(-1), b.positionAfter(-1), matched);
  while (prefix < matched && matches(prefix, prefix)) prefix++;
  const lastPosition = Math.max(a.positions[a.count - 1] ?? 0, b.positions[b.count - 1] ?? 0);
  for (let position = prefix; position < lastPosition; position++) {
    if (!matches(position + a.total, position + b.total)) return;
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
  const { positions, sums, count } = own;
  let moved = false;
  // The sliding group is the changed elements from number `sums[settled]` up to `sums[next]`.
  let settled = 0;
  for (let next = 0; next < count;) {
    let position = positions[next++];
    let size, top, facing;
    do {
      size = sums[next] - sums[settled];
      while (position > 0 && matches(position - 1 + sums[next], other.indexOf(position - 1))) {
        position--;
        if (settled > 0 && positions[settled - 1] === position) settled--;
      }
      top = position;
      facing = other.sizeAt(position) > 0 ? position : -1;
      while (position < matched && matches(position + sums[settled], other.indexOf(position))) {
        position++;
        if (next < count && positions[next] === position) next++;
        if (other.sizeAt(position) > 0) facing = position;
      }
    } while (sums[next] - sums[settled] > size);

    if (facing >= 0) position = facing;
    else if (position > top) {
      const [highest, lowest] = [top + sums[settled], position + sums[settled]];
      position =
        place({ highest, lowest, size, across: other.indexOf(position) - lowest }) - sums[settled];
    }
    moved ||= position !== positions[settled];
    positions[settled] = position;
    sums[++settled] = sums[next];
  }
  own.count = settled;
  return moved || settled < count;
}
