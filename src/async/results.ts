// Results, made on the calling thread of the integers that a worker sent.
import { DIFF_INSERT, type DiffOp } from '../base/ops.js';
import { SesBuffer, type TextChange } from '../index.js';
import { TEXT_FIELDS } from './messages.js';

export function sesOf(fields: Int32Array): SesBuffer {
  const ses = new SesBuffer();
  Object.assign(ses.script as object, { fields, size: fields.length });
  return ses;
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
