import type { Limits } from '../base/limits.js';
import { NO_INTS } from '../base/memory.js';
import { asShare } from '../base/meter.js';
import { DIFF_MATCH } from '../base/ops.js';
import { borrowScript, Script } from '../base/script.js';
import { Anchors } from './anchors.js';
import { type Box, FORWARD, gapOf, limitOf, type Snake } from './box.js';
import { wantsShortSearch } from './choice/choice.js';
import { floorOf } from './choice/floor.js';
import type { RawComparison } from './comparison.js';
import type { ComparisonOf } from '../plain/comparison.js';
import { inconsistent, Rule } from '../plain/rule.js';
import { measure, PROOFS } from './measure.js';
import type { Method, Search } from './search.js';
import { SHORT } from './short/copies.js';
import { solveShortBox } from './short/search.js';
import { middleSnake } from './snake.js';
import { Wavefront } from './wavefront/wavefront.js';
import { Workspace } from '../plain/workspace.js';

// The engine's counterpart of plain/search.ts. It matches the common prefix, finds the distance of the rest
// (measure.ts), and runs libmba's recursion, with each middle snake found by the quickest method (snake.ts).

/** Finding the distance is reported as this share of the progress, and writing the script as the rest. */
const MEASURING_SHARE = 0.9;
/** Starting on a box takes about this many steps, however small the box is. */
const BOX_STEPS = 256;
/** The search of short/ must not poll the meter, so it is charged afterwards: this many steps for each element. */
const SHORT_ELEMENT_STEPS = 8;

/** libmba's script, or null if the distance is `dmax` or more. */
export function exactScript(comparison: RawComparison, limits: Limits): Script | null {
  const script = borrowScript();
  const distance = followRule(comparison, limits, script);
  return limits.dmax > 0 && distance === limits.dmax ? null : script;
}

/**
 * Returns the distance, capped at `dmax`, and writes the script that libmba writes.
 *
 * @param script empty, and left so if `dmax` is reached; null for the distance alone
 * @param buf memory for the wavefront, which need not be enough
 */
export function followRule(
  comparison: ComparisonOf<Search['pair']>,
  { dmax, meter }: Limits,
  script: Script | null,
  buf: Int32Array = NO_INTS,
  forced: Method | null = null,
): number {
  const { pair, x, y, n, m, ids } = comparison;
  const limit = limitOf(n, m, dmax);
  const floor = Math.max(Math.abs(n - m), ids ? floorOf(ids, meter) : 0);
  if (floor >= limit) return limit;

  const prefix = pair.run(x, y, Math.min(n, m), FORWARD);
  const box = { x: x + prefix, y: y + prefix, n: n - prefix, m: m - prefix };
  script?.append(DIFF_MATCH, prefix);
  let distance: number;
  if (box.n + box.m <= SHORT && !forced && pair.kind === 'raw') {
    distance = solveShortBox(pair, box, gapOf(box), limit - 1, script);
  } else {
    const workspace = new Workspace(buf);
    try {
      const wavefront = new Wavefront(pair, meter, workspace, limit - 1);
      const anchors = new Anchors(workspace);
      const search = { pair, script, meter, forced, wavefront, anchors, chains: null, distance: 0 };
      distance = solveFirstBox(search, box, floor, limit);
    } finally {
      workspace.release();
    }
  }
  meter?.spend(BOX_STEPS);
  if (distance >= limit) script?.clear();
  return Math.min(distance, limit);
}

function solveFirstBox(search: Search, box: Box, floor: number, limit: number): number {
  const { script, meter } = search;
  const wantsScript = script !== null;
  const task = { box, cost: 0, floor, limit, wantsScript, isFirst: true, proofs: PROOFS };
  const records = script?.size;
  const { distance, snake } = asShare(meter, 0, MEASURING_SHARE, () => measure(search, task));
  // If the script has grown, the table method has written the whole box while measuring it.
  if (script && script.size === records && distance < limit) {
    search.distance = distance;
    const rule = new EngineRule(search, snake);
    asShare(meter, MEASURING_SHARE, 1, () => rule.write(box.x, box.y, box.n, box.m, distance));
  }
  return distance;
}

class EngineRule extends Rule {
  /** @param found the snake of the first box, if measuring the box has found it */
  constructor(
    private readonly search: Search,
    private found: Snake | null,
  ) {
    super(search.pair, search.script);
  }

  protected cut(x: number, y: number, n: number, m: number, distance: number): void {
    const { search, found } = this;
    const { pair, script } = search;
    const cost = script?.edits() ?? 0;
    const box = { x, y, n, m, cost, distance };
    this.found = null;
    search.meter?.report(cost / search.distance);
    search.meter?.spend(BOX_STEPS);
    if (!found && pair.kind === 'raw' && wantsShortSearch(search, box)) {
      if (solveShortBox(pair, box, distance, distance, script) !== distance) throw inconsistent();
      search.meter?.spend(SHORT_ELEMENT_STEPS * (n + m));
    } else {
      const snake = found ?? middleSnake(search, box);
      this.writeAround(x, y, n, m, distance, snake.x - x, snake.y - y, snake.length);
    }
  }
}
