/**
 * Work is counted in steps. One is about the time of a search step, which advances one diagonal by one edit.
 * The meter polls after every so many steps, which take well under a millisecond.
 */
export const POLL_INTERVAL = 32_768;

/** Counts the engine's work and calls `poll` now and then. To stop the engine, `poll` throws. */
export class Meter {
  /** The part of the whole work that `report` speaks of: see `asShare`. */
  start = 0;
  span = 1;
  private progress = 0;
  private untilPoll = POLL_INTERVAL;

  /** @param finish is called once the whole call has succeeded */
  constructor(
    private readonly poll: (progress: number) => void,
    readonly finish?: () => void,
  ) {}

  spend(steps: number): void {
    if ((this.untilPoll -= steps) > 0) return;
    this.untilPoll = POLL_INTERVAL;
    this.poll(this.progress);
  }

  /** Notes a guess at the share of the present work that is done. It may fall. */
  report(share: number): void {
    this.progress = this.start + this.span * share;
  }
}

/** Runs `work`, and maps its progress from 0 to 1 onto the part of the present work from `from` to `to`. */
export function asShare<T>(meter: Meter | null, from: number, to: number, work: () => T): T {
  if (!meter) return work();
  const { start, span } = meter;
  meter.start += span * from;
  meter.span *= to - from;
  meter.report(0);
  try {
    return work();
  } finally {
    meter.start = start;
    meter.span = span;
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
