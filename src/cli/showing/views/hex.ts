import { DIFF_INSERT, DIFF_MATCH, lengthOf, type Span } from '../../../base/ops.js';
import type { Style } from '../style.js';

const ROW = 16;
const ROLES = ['plain', 'deleted', 'inserted'] as const;

/** Rows of bytes with their offsets in both files. A long match shows only its two ends. */
export function* hexView(
  spans: Iterable<Span>,
  a: Buffer,
  b: Buffer,
  style: Style,
): Generator<string> {
  const offset = (value: number): string => value.toString(16).padStart(8, '0');
  for (const span of spans) {
    const { op, aStart, bStart } = span;
    const length = lengthOf(span);
    const source =
      op === DIFF_INSERT ? b.subarray(bStart, span.bEnd) : a.subarray(aStart, span.aEnd);
    for (let at = 0; at < length; at += ROW) {
      if (op === DIFF_MATCH && at === ROW && length > 3 * ROW) {
        yield style('position', `  ... ${length - 2 * ROW} equal bytes ...\n`);
        at = length - ROW;
      }
      const row = source.subarray(at, at + ROW);
      const aOffset = op === DIFF_INSERT ? '' : offset(aStart + at);
      const bOffset = op === DIFF_INSERT || op === DIFF_MATCH ? offset(bStart + at) : '';
      const hex = row.toString('hex').replace(/../g, '$& ');
      const text = row.toString('latin1').replace(/[^ -~]/g, '.');
      const start = `${' -+'[op - 1]} ${aOffset.padEnd(8)} ${bOffset.padEnd(8)}`;
      yield style(ROLES[op - 1], `${start}  ${hex.padEnd(3 * ROW)} |${text}|\n`);
    }
  }
}
