/** The sizes that `minimal: false` works with. Tests pass smaller ones, so that short input reaches every step. */
export interface Tuning {
  /** The time of an exact search that counts as quick, in wavefront states. */
  readonly quickTime: number;
  /**
   * Match points are few if there are at most so many for each element, and so many more for each edit
   * of the guide. Where the guide is short, windows are quicker than ranking many points.
   */
  readonly pointsPerElement: number;
  readonly pointsPerEdit: number;
  /** The elements of the shorter side from one target to the next. More would take longer, for next to no gain. */
  readonly step: number;
  /**
   * The box between two trusted matches gets no target unless it is larger than a square of this side.
   * So a rewritten block that is quick to solve exactly, is.
   */
  readonly maxUnsplit: number;
  /** A target this far into a match is taken to be right. Long runs then stay out of the windows. */
  readonly sureDepth: number;
  /** The most ways through the guide's matches that are kept open. Real files need a few dozen. */
  readonly maxRivals: number;
}

export const TUNING: Tuning = {
  // A little over a tenth of a second.
  quickTime: 2.5e7,
  pointsPerElement: 2,
  pointsPerEdit: 16,
  step: 12_000,
  maxUnsplit: 80_000,
  sureDepth: 32_768,
  maxRivals: 64,
};
