import type { Script } from '../../../base/script.js';
import type { Unit } from '../../arguments/settings.js';

/** The distance and C's records, whose offsets count lines, words, characters or bytes. */
export function* jsonView(unit: Unit, script: Script): Generator<string> {
  const { fields, size } = script;
  yield `{"unit":"${unit}","distance":${script.edits()},"records":[`;
  for (let at = 0; at < size; at += 3) {
    const record = { op: fields[at], off: fields[at + 1], len: fields[at + 2] };
    yield (at > 0 ? ',' : '') + JSON.stringify(record);
  }
  yield ']}\n';
}
