import { Meter } from '../base/meter.js';
import { Anchors } from './anchors.js';
import { type Choosing, choosingFor, type Method } from './choice/choice.js';
import { Kernel } from './columns/kernel.js';
import type { Pair } from './pairs/pair.js';
import type { Chains } from './points/chains.js';
import { Wavefront } from './wavefront/wavefront.js';
import { Workspace } from './workspace.js';

/** What the methods share during one call. None of it takes memory until it is used. */
export interface Search {
  readonly pair: Pair;
  readonly meter: Meter | null;
  /** Null if the wavefront is the only method for this call. */
  readonly choosing: Choosing | null;
  /** It searches one box after another. */
  readonly wavefront: Wavefront;
  readonly kernel: Kernel;
  /** Every method adds those that it comes across, and every later search is the shorter for them. */
  readonly anchors: Anchors;
  /** Those of the last box that the points took. They serve every box inside it. */
  chains: Chains | null;
  /** That of the first box, once it is known. */
  distance: number;
}

interface Call {
  /** Of both sides together. */
  readonly elements: number;
  readonly limit: number;
  readonly workspace: Int32Array;
  readonly meter: Meter | null;
  readonly kernel: Kernel | undefined;
  readonly forced: Method | null;
}

export function startSearch(pair: Pair, call: Call): Search {
  const { meter } = call;
  const workspace = new Workspace(call.workspace, 1);
  return {
    pair,
    meter,
    choosing: choosingFor(pair, call.elements, call.forced),
    wavefront: new Wavefront(pair, meter, workspace, call.limit - 1),
    kernel: call.kernel ?? new Kernel(),
    anchors: new Anchors(workspace),
    chains: null,
    distance: 0,
  };
}
