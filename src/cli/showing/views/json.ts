import { DIFF_MATCH, lengthOf } from '../../../base/ops.js';
import { type Counted, countExcept, recordsOf } from '../../../base/records.js';
import { Script } from '../../../base/script.js';
import { spansOf } from '../../../base/spans.js';
import type { Unit } from '../../arguments/settings.js';

/** The distance and C's records, whose offsets count lines, words, characters or bytes. */
export function* jsonView(unit: Unit, changes: Iterable<Counted>): Generator<string> {
  yield `{"unit":"${unit}","distance":${countExcept(changes, DIFF_MATCH)},"records":[`;
  let separator = '';
  for (const record of recordsOf(changes)) {
    yield separator + JSON.stringify(record);
    separator = ',';
  }
  yield ']}\n';
}

/** The records of `script`, to be read as often as needed without a list of them. */
export function countsOf(script: Script): Iterable<Counted> {
  return {
    *[Symbol.iterator]() {
      for (const span of spansOf(script, null)) yield { op: span.op, count: lengthOf(span) };
    },
  };
}
