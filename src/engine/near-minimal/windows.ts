import { asShare, Meter } from '../../base/meter.js';
import { DIFF_MATCH, type DiffOp } from '../../base/ops.js';
import { Script } from '../../base/script.js';
import { type Comparison, partOf } from '../comparison.js';
import { followRule } from '../rule.js';
import type { Target } from './targets.js';

/** The share of a window's edits that are kept. The rest may only be there to reach a poor target. */
const KEPT_SHARE = 0.75;

/**
 * A script that heads for one target after another; or null, once `isLost` says so of the edits
 * that it is sure to have, and the share that is done.
 * A window runs from the end of the script so far to the next target, and is solved exactly. Its last
 * part is then dropped, and solved again in the next window.
 */
export function slideWindows(
  comparison: Comparison,
  targets: Iterable<Target>,
  isLost: (edits: number, share: number) => boolean,
  meter: Meter | null,
): Script | null {
  const { n, m } = comparison;
  const script = new Script();
  const window = new Script();
  let cost = 0;
  for (const target of targets) {
    const { x, y } = script;
    const part = partOf(comparison, { x, y, n: target.x - x, m: target.y - y });
    window.clear();
    const edits = asShare(meter, (x + y) / (n + m), (target.x + target.y) / (n + m), () =>
      followRule(part, { dmax: 0, meter }, window),
    );
    const kept = target.isSure ? edits : Math.floor(KEPT_SHARE * edits);
    appendUpTo(script, window, kept);
    cost += kept;
    const gapLeft = Math.abs(n - script.x - (m - script.y));
    if (isLost(cost + gapLeft, (script.x + script.y) / (n + m))) return null;
  }
  return script;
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
