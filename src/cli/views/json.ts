import { DIFF_MATCH } from '../../base/ops.js';
import { type Counted, countExcept, recordsOf } from '../../base/records.js';
import type { Unit } from '../settings.js';

/** The distance and C's records, whose offsets count lines, words, characters or bytes. */
export function* jsonView(unit: Unit, changes: Counted[]): Generator<string> {
  yield `{"unit":"${unit}","distance":${countExcept(changes, DIFF_MATCH)},"records":[`;
  let separator = '';
  for (const record of recordsOf(changes)) {
    yield separator + JSON.stringify(record);
    separator = ',';
  }
  yield ']}\n';
}
