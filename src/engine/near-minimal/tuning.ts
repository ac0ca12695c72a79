/** The sizes that `minimal: false` works with. Tests pass smaller ones, so that short input reaches all the code. */
export interface Tuning {
  /** An exact search counts as quick if it takes no longer than this many search steps. */
  readonly quickTime: number;
  /** How far apart the targets of windows.ts are, on the shorter side. Larger windows would gain next to nothing. */
  readonly targetSpacing: number;
  /**
   * The box between two matches of a route is split into windows only if it is larger than a square of this
   * side. A rewritten block that is smaller is thus searched exactly, in one piece.
   */
  readonly maxUnsplit: number;
  /** A target this many elements into a match is taken to lie on a shortest path. No target lies deeper. */
  readonly sureDepth: number;
  /** The length of the random pieces that are compared to learn what share of the elements matches by chance. */
  readonly sampleLength: number;
  /** A change of diagonal between two matches is charged in full up to this size: see `detour` in trust.ts. */
  readonly nearMove: number;
  /** The most matches that trust.ts keeps as possible predecessors of the next. Real files need a few dozen. */
  readonly maxCandidates: number;
}

export const TUNING: Tuning = {
  // A little over a tenth of a second.
  quickTime: 2.5e7,
  targetSpacing: 12_000,
  maxUnsplit: 80_000,
  sureDepth: 32_768,
  sampleLength: 2048,
  nearMove: 3000,
  maxCandidates: 64,
};
