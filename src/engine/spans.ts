import { MAX_CHANGES, requireWithin } from '../base/growth.js';
import { RESULT_STEPS } from '../base/limits.js';
import { Meter } from '../base/meter.js';
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH, type DiffOp, type Span } from '../base/ops.js';
import { Script } from './script.js';

/** The records of a script that starts at 0, one at a time: a list of them could fill the heap. */
export function* spansOf(script: Script, meter: Meter | null): Generator<Span> {
  for (let field = 0, aStart = 0, bStart = 0; field < script.size; field += 3) {
    const op = script.fields[field] as DiffOp;
    const aEnd = aStart + (op === DIFF_INSERT ? 0 : script.fields[field + 2]);
    const bEnd = bStart + (op === DIFF_DELETE ? 0 : script.fields[field + 2]);
    meter?.spend(RESULT_STEPS);
    yield { op, aStart, aEnd, bStart, bEnd };
    aStart = aEnd;
    bStart = bEnd;
  }
}

/** One change for each record of `script`. */
export function changesOf<C>(script: Script, meter: Meter | null, make: (span: Span) => C): C[] {
  requireWithin(MAX_CHANGES, script.length, 'changes in the result');
  const changes: C[] = [];
  for (const span of spansOf(script, meter)) changes.push(make(span));
  return changes;
}

/** The lines or elements `a[aStart, aEnd)` become `b[bStart, bEnd)`. */
export type Replacement = Omit<Span, 'op'>;

/** What lies between the matches of a script. */
export function* replacementsOf(script: Script, meter: Meter | null): Generator<Replacement> {
  let open: Replacement | null = null;
  for (const span of spansOf(script, meter)) {
    if (span.op === DIFF_MATCH) {
      if (open) yield open;
      open = null;
    } else {
      open ??= span;
      open.aEnd = span.aEnd;
      open.bEnd = span.bEnd;
    }
  }
  if (open) yield open;
}
