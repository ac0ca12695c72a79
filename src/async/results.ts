// Results cross as integers: a worker packs them, and the calling thread makes them anew.
import { DIFF_INSERT, type DiffOp } from '../base/ops.js';
import { SesBuffer, type TextChange } from '../index.js';

/** A text's change goes as op, aStart, aEnd, bStart, bEnd and count. */
const TEXT_FIELDS = 6;

/** A copy, since the engine may use a script's own memory again. */
export function packedScript({ script }: SesBuffer): Int32Array | undefined {
  return script?.fields.slice(0, script.size);
}

export function sesOf(fields: Int32Array): SesBuffer {
  const ses = new SesBuffer();
  Object.assign(ses.script as object, { fields, size: fields.length });
  return ses;
}

export function packedChanges(changes: TextChange[]): Int32Array {
  const fields = new Int32Array(TEXT_FIELDS * changes.length);
  changes.forEach(({ op, aStart, aEnd, bStart, bEnd, count }, i) => {
    fields.set([op, aStart, aEnd, bStart, bEnd, count], TEXT_FIELDS * i);
  });
  return fields;
}

export function textChangesOf(fields: Int32Array, a: string, b: string): TextChange[] {
  const changes: TextChange[] = [];
  for (let at = 0; at < fields.length; at += TEXT_FIELDS) {
    const op = fields[at] as DiffOp;
    const aStart = fields[at + 1];
    const aEnd = fields[at + 2];
    const bStart = fields[at + 3];
    const bEnd = fields[at + 4];
    const value = op === DIFF_INSERT ? b.slice(bStart, bEnd) : a.slice(aStart, aEnd);
    changes.push({ op, aStart, aEnd, bStart, bEnd, value, count: fields[at + 5] });
  }
  return changes;
}
