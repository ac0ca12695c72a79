// Many small objects are slow to clone. So a worker packs a script or a list of changes into one
// Int32Array, which is transferred, and the calling thread builds the result from that.
import { DIFF_INSERT, type DiffOp } from '../base/ops.js';
import { SesBuffer, type TextChange } from '../index.js';

/** A text change is packed as op, aStart, aEnd, bStart, bEnd and count. */
const TEXT_FIELDS = 6;

/** A copy, since the engine may reuse the script's own array. */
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

/**
 * Jest runs a program in a `vm` context with its own `Uint8Array`, `Error` and so on, but messages
 * arrive as instances of Node's. This copies such a value into the caller's classes.
 */
export function inCallersRealm(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const Class = Reflect.get(globalThis, value.constructor.name) ?? value.constructor;
  if (value instanceof Class) return value;
  if (ArrayBuffer.isView(value)) return new Class(value);
  const copy = new Class();
  for (const key of Object.getOwnPropertyNames(value)) {
    copy[key] = inCallersRealm(Reflect.get(value, key));
  }
  return copy;
}
