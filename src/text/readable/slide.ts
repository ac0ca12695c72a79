import { Meter } from '../../base/meter.js';
import { DIFF_MATCH } from '../../base/ops.js';
import type { Script } from '../../base/script.js';
import { forEachReplacement } from '../../base/spans.js';
import { commonEnds, type Comparison } from '../../engine/index.js';

/** The places that a group of changed tokens can slide to, with no change opposite any of them. */
export interface Leeway {
  /** Its first token when it is as far up, and as far down, as it goes. */
  readonly highest: number;
  readonly lowest: number;
  readonly size: number;
  /** Added to a start, this gives the token of the other side that follows the group. */
  readonly across: number;
}

/** One side's tokens, as the sliding sees them. */
export interface Side {
  same(i: number, j: number): boolean;
  /** The best start for a group. Of equals, the lowest. */
  place(leeway: Leeway): number;
}

/**
 * Rewrites `script` with as many edits, whose groups are merged and placed for a reader. It knows
 * nothing of the search, and is linear in practice.
 */
export function rearrange(
  script: Script,
  comparison: Comparison,
  [a, b]: Side[],
  meter: Meter | null,
): void {
  const { n, m } = comparison;
  // A 0 after the end stops every scan.
  const deleted = new Uint8Array(n + 1);
  const inserted = new Uint8Array(m + 1);
  const { prefix, suffix } = commonEnds(comparison);
  const mark = (aStart: number, aEnd: number, bStart: number, bEnd: number): void => {
    deleted.fill(1, aStart, aEnd);
    inserted.fill(1, bStart, bEnd);
  };
  if (script.total(DIFF_MATCH) === prefix + suffix) {
    // One change will do, and sliding does not always gather the pieces of a pasted block.
    mark(prefix, n - suffix, prefix, m - suffix);
  } else {
    forEachReplacement(script, meter, mark);
  }
  slideAll(a, new Group(deleted), new Group(inserted), meter);
  slideAll(b, new Group(inserted), new Group(deleted), meter);

  script.clear();
  for (const [old, fresh] = [new Group(deleted), new Group(inserted)]; ;) {
    script.appendReplacement(old.size, fresh.size);
    if (old.isLast) return;
    script.append(DIFF_MATCH, skipUnchanged(old, fresh, meter));
  }
}

/** A run of changed tokens, perhaps empty, between two unchanged ones. Each has one opposite. */
class Group {
  start = 0;
  end = 0;

  constructor(readonly changed: Uint8Array) {
    this.growDown();
  }

  get size(): number {
    return this.end - this.start;
  }

  get isLast(): boolean {
    return this.end === this.changed.length - 1;
  }

  /** Becomes the group that follows `count` unchanged tokens. */
  skip(count: number): void {
    this.start = this.end += count;
    this.growDown();
  }

  skipBack(): void {
    this.end = --this.start;
    this.growUp();
  }

  /** Moves up by one token, and takes in the group that it then touches. */
  slideUp(): void {
    this.changed[--this.start] = 1;
    this.changed[--this.end] = 0;
    this.growUp();
  }

  slideDown(): void {
    this.changed[this.start++] = 0;
    this.changed[this.end++] = 1;
    this.growDown();
  }

  private growUp(): void {
    while (this.start > 0 && this.changed[this.start - 1] === 1) this.start--;
  }

  private growDown(): void {
    while (this.changed[this.end] === 1) this.end++;
  }
}

/** The most tokens that are passed between two polls. */
const MAX_SKIP = 1 << 16;

/** Moves both groups on to the next change on either side, or some way towards it. Returns how far. */
function skipUnchanged(group: Group, opposite: Group, meter: Meter | null): number {
  const { changed, end } = group;
  const most = Math.min(MAX_SKIP, changed.length - 1 - end);
  const others = opposite.changed;
  let count = 1;
  while (count < most && (changed[end + count] | others[opposite.end + count]) === 0) count++;
  group.skip(count);
  opposite.skip(count);
  meter?.spend(count);
  return count;
}

function slideAll(side: Side, group: Group, opposite: Group, meter: Meter | null): void {
  for (; ; skipUnchanged(group, opposite, meter)) {
    if (group.size > 0) slide(side, group, opposite, meter);
    if (group.isLast) return;
  }
}

function slide(side: Side, group: Group, opposite: Group, meter: Meter | null): void {
  const up = (): void => {
    group.slideUp();
    opposite.skipBack();
    meter?.spend(1 + opposite.size);
  };

  let highest;
  let facesChange;
  let size;
  do {
    size = group.size;
    while (group.start > 0 && side.same(group.start - 1, group.end - 1)) up();
    highest = group.start;
    facesChange = opposite.size > 0;
    while (!group.isLast && side.same(group.start, group.end)) {
      group.slideDown();
      opposite.skip(1);
      meter?.spend(1 + opposite.size);
      facesChange ||= opposite.size > 0;
    }
  } while (group.size > size);

  if (facesChange) {
    while (opposite.size === 0) up();
  } else if (group.start > highest) {
    const best = side.place({
      highest,
      lowest: group.start,
      size,
      across: opposite.start - group.start,
    });
    while (group.start > best) up();
  }
}
