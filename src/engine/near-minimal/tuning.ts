/** The sizes that `minimal: false` works with. Tests pass smaller ones, so that short input reaches every step. */
export interface Tuning {
  /** The time of an exact search that counts as quick, in wavefront states. */
  readonly quickTime: number;
  /** The elements of the shorter side from one target to the next. More would gain next to nothing. */
  readonly step: number;
  /**
   * The box between two trusted matches gets no target unless it is larger than a square of this side.
   * So a rewritten block gets an exact search where that search is quick.
   */
  readonly maxUnsplit: number;
  /** A target this far into a match is taken to be right. The rest of the match is then a common prefix. */
  readonly sureDepth: number;
  /** The length of the parts that are compared to learn what matches by chance. */
  readonly sampleLength: number;
  /** Up to this many diagonals, a move between two matches is priced in full. */
  readonly nearMove: number;
  /** The most routes through the guide's matches that are kept open. Real files need a few dozen. */
  readonly maxRivals: number;
}

export const TUNING: Tuning = {
  // A little over a tenth of a second.
  quickTime: 2.5e7,
  step: 12_000,
  maxUnsplit: 80_000,
  sureDepth: 32_768,
  sampleLength: 2048,
  nearMove: 3000,
  maxRivals: 64,
};
