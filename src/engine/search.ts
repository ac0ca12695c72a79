import { Meter } from '../base/meter.js';
import { Script } from '../base/script.js';
import { Anchors } from './anchors.js';
import type { Box, Snake } from './box.js';
import type { SweepingCallbackPair } from './pairs/callback-pair.js';
import type { BudgetedKeyPair } from './pairs/key-pair.js';
import type { RawPair } from './pairs/raw-pair.js';
import type { Chains } from './hunt-szymanski/chains.js';
import { Wavefront } from './wavefront/wavefront.js';

// A `Comparison` says what is compared. A `Search` is one call on it, and has a `Task` for each box
// whose distance or snake needs a search.

/** What the tests and the sweep can force. `kernel` is the columns, with the kernel even on small boxes. */
export type Method = 'wavefront' | 'table' | 'bit-parallel' | 'kernel' | 'hunt-szymanski' | 'proof';

/** What the methods share during one call. None of it takes memory until it is used. */
export interface Search {
  readonly pair: RawPair | BudgetedKeyPair | SweepingCallbackPair;
  /** Null if only the distance is wanted. */
  readonly script: Script | null;
  readonly meter: Meter | null;
  /** The method to use wherever it can be used; null to let the choice pick. */
  readonly forced: Method | null;
  /** One wavefront searches one box after another. */
  readonly wavefront: Wavefront;
  /** Each method adds the anchors that it comes across, and they shorten every later search. */
  readonly anchors: Anchors;
  /** The chains of the last box that was solved by match points. They serve every box inside that one. */
  chains: Chains | null;
  /** The whole comparison's distance, once it is measured. */
  distance: number;
}

/** One box whose distance or snake is sought. */
export interface Task {
  readonly box: Box;
  /** The edits that lead up to the box. */
  readonly cost: number;
  readonly floor: number;
  readonly limit: number;
  /** Whether snakes will be sought in the box, or only its distance. */
  readonly wantsScript: boolean;
  /** Whether the box is the whole comparison, but for its common prefix. */
  readonly isFirst: boolean;
  /** The proofs that may yet be tried, on the box and on the stretches that they leave. */
  readonly proofs: number;
}

/** What came of a task. */
export interface Measured {
  /** The distance, or the limit if that is no larger. */
  readonly distance: number;
  /** The snake, if a script is wanted and the method had that at hand. */
  readonly snake: Snake | null;
}
