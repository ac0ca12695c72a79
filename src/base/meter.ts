/** Steps of work between two polls: well under a millisecond on raw input. */
export const POLL_INTERVAL = 1 << 15;

/** The share of the work that finding the distance is reported as. The script is the rest. */
export const MEASURING_SHARE = 0.9;

/** Counts the engine's work and calls `poll` now and then. To stop the engine, `poll` throws. */
export class Meter {
  /** The engine's guess at the share of its work that is done. It may fall. */
  progress = 0;
  private credit = POLL_INTERVAL;

  constructor(private readonly poll: (progress: number) => void) {}

  spend(steps: number): void {
    if ((this.credit -= steps) > 0) return;
    this.credit = POLL_INTERVAL;
    this.poll(this.progress);
  }
}

/** Calls `work` on the pieces of [0, length), with a poll after each. */
export function inPieces(
  length: number,
  meter: Meter | null,
  work: (from: number, to: number) => void,
): void {
  for (let from = 0; from < length; from += POLL_INTERVAL) {
    const to = Math.min(length, from + POLL_INTERVAL);
    work(from, to);
    meter?.spend(to - from);
  }
}
