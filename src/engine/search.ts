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

/** What tests and benchmarks can force. `kernel` is the bit-parallel method, in WebAssembly even on small boxes. */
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
  /** The shortest paths of the last box that Hunt–Szymanski solved. They give the snake of every box inside it. */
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
  /** Whether this is the outermost box: the whole comparison after its common prefix. */
  readonly isFirst: boolean;
  /** How many more times the proof (proof/) may be tried, on this box and then on the parts it is split into. */
  readonly proofs: number;
}

/** The result of a task. */
export interface Measured {
  /** The distance, or the limit if that is no larger. */
  readonly distance: number;
  /** The middle snake, if a script is wanted and the method found the snake along with the distance. */
  readonly snake: Snake | null;
}
