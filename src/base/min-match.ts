import { Meter } from './meter.js';
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH, lengthOf, type Span } from './ops.js';
import { Script } from './script.js';
import { spansOf } from './spans.js';

/** `script`, with each match of fewer than `minMatch` elements made part of the changes around it. */
export function mergedScript(script: Script, minMatch: number, meter: Meter | null): Script {
  if (minMatch <= 1) return script;
  const merged = new Script();
  const isShort = (match: Span): boolean => lengthOf(match) < minMatch;
  for (const span of mergedSpans(spansOf(script, meter), script.x, script.y, isShort)) {
    merged.append(span.op, lengthOf(span));
  }
  return merged;
}

/** The same for the spans of `n` by `m` elements. A match at either end stays. */
export function* mergedSpans(
  spans: Iterable<Span>,
  n: number,
  m: number,
  isShort: (match: Span) => boolean,
): Generator<Span> {
  // The end of the last match that stayed.
  let [x, y] = [0, 0];
  function* changeUpTo(aEnd: number, bEnd: number): Generator<Span> {
    if (aEnd > x) yield { op: DIFF_DELETE, aStart: x, aEnd, bStart: y, bEnd: y };
    if (bEnd > y) yield { op: DIFF_INSERT, aStart: aEnd, aEnd, bStart: y, bEnd };
  }
  for (const span of spans) {
    const { op, aStart, aEnd, bStart, bEnd } = span;
    const isInner = aStart + bStart > 0 && aEnd + bEnd < n + m;
    if (op !== DIFF_MATCH || (isInner && isShort(span))) continue;
    yield* changeUpTo(aStart, bStart);
    yield span;
    [x, y] = [aEnd, bEnd];
  }
  yield* changeUpTo(n, m);
}
