import { NO_INTS } from '../../base/memory.js';
import { asShare, Meter } from '../../base/meter.js';
import { DIFF_MATCH, type DiffOp } from '../../base/ops.js';
import { Script } from '../../base/script.js';
import { matchesOf, type Runs } from '../../base/spans.js';
import type { Point } from '../box.js';
import { Kernel } from '../columns/kernel.js';
import { type Comparison, partOf } from '../comparison.js';
import { followRule } from '../rule.js';
import { detourCostOf, trustedMatches } from './trust.js';

/** The elements of the shorter side from one target to the next. This bounds the time an element takes. */
const STEP = 12_000;
/** The share of a window's edits that are kept. The rest may only be there to reach a poor target. */
const KEPT_SHARE = 0.75;
/** What lies between two trusted matches has no target in it, unless its shorter side is longer than this. */
const MAX_UNSPLIT = 80_000;
/** A target this far into a match is taken to be right, so all of its window is kept. */
const SURE_DEPTH = 1 << 15;

/** Where a window ends. */
interface Target extends Point {
  readonly isSure: boolean;
}

/**
 * A script that follows `guide` roughly. A window runs from the end of the script so far to the next
 * target, and is solved exactly; its last part is then dropped, and solved again in the next window.
 */
export function slideWindows(comparison: Comparison, guide: Script, meter: Meter | null): Script {
  const { n, m } = comparison;
  const script = new Script();
  const window = new Script();
  const request = { dmax: 0, script: window, workspace: NO_INTS, meter, kernel: new Kernel() };
  const matches = matchesOf(guide, n, m, meter);
  const trusted = trustedMatches(matches, detourCostOf(comparison, meter), meter);
  for (const target of targetsOf(matches, trusted)) {
    const { x, y } = script;
    const part = partOf(comparison, { x, y, n: target.x - x, m: target.y - y });
    window.clear();
    const edits = asShare(meter, (x + y) / (n + m), (target.x + target.y) / (n + m), () =>
      followRule(part, request),
    );
    appendUpTo(script, window, target.isSure ? edits : Math.floor(KEPT_SHARE * edits));
  }
  return script;
}

/** Points in the trusted matches, and on the straight line across long gaps between them. */
function* targetsOf({ x, y, length }: Runs, trusted: Int32Array): Generator<Target> {
  let sinceTarget = 0;
  for (let place = 1; place < trusted.length; place++) {
    const [before, i] = [trusted[place - 1], trusted[place]];
    const [fromX, fromY] = [x[before] + length[before], y[before] + length[before]];
    const shorter = Math.min(x[i] - fromX, y[i] - fromY);
    const steps = shorter > MAX_UNSPLIT ? Math.ceil(shorter / STEP) : 1;
    for (let step = 1; step < steps; step++) {
      const along = (from: number, to: number): number => (from + ((to - from) * step) / steps) | 0;
      yield { x: along(fromX, x[i]), y: along(fromY, y[i]), isSure: false };
    }

    const depth = Math.min(length[i] >> 1, SURE_DEPTH);
    const isSure = depth === SURE_DEPTH || place === trusted.length - 1;
    sinceTarget += shorter + length[i];
    if (sinceTarget < STEP && !isSure) continue;
    yield { x: x[i] + depth, y: y[i] + depth, isSure };
    sinceTarget = 0;
  }
}

/** Appends the start of `window` that has so many edits, with the matches that follow them. */
function appendUpTo(script: Script, { fields, size }: Script, edits: number): void {
  for (let field = 0; field < size; field += 3) {
    const op = fields[field] as DiffOp;
    const length = fields[field + 2];
    script.append(op, op === DIFF_MATCH ? length : Math.min(length, edits));
    if (op !== DIFF_MATCH) edits -= length;
    if (edits < 0) return;
  }
}
