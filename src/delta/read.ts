import type { Meter } from '../engine/meter.js';
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../engine/script.js';
import { crc32 } from './crc32.js';
import {
  HAS_TRAILER,
  HEADER_SIZE,
  MAGIC,
  NO_TRAILER,
  RECORD_SIZE,
  TRAILER_MAGIC,
  TRAILER_SIZE,
  VERSION,
} from './format.js';

/** A delta whose every record has been checked against the others and against its own size. */
export interface Delta {
  readonly count: number;
  readonly baseLength: number;
  readonly targetLength: number;
  /** Null for a delta that C wrote. */
  readonly checksums: { readonly base: number; readonly target: number } | null;
  record(i: number): { op: number; off: number; len: number };
}

export function damaged(cause: string): RangeError {
  return new RangeError(`the delta is damaged: ${cause}`);
}

export function readDelta(bytes: Uint8Array, meter: Meter | null): Delta {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < 2 || view.getUint16(0) !== MAGIC) {
    throw new RangeError('this is not a delta: it does not start with the bytes bd 1f');
  }
  if (bytes.length < HEADER_SIZE) throw damaged('it is cut short in its header');
  if (view.getUint16(2) !== VERSION) {
    throw new RangeError(
      `the delta has version ${view.getUint16(2)}, and only version ${VERSION} can be read`,
    );
  }
  const count = view.getUint32(4);
  let dataAt = HEADER_SIZE + RECORD_SIZE * count;
  if (dataAt > bytes.length)
    throw damaged(`${count} records do not fit in its ${bytes.length} bytes`);

  const record: Delta['record'] = (i) => {
    const at = HEADER_SIZE + RECORD_SIZE * i;
    return { op: view.getUint16(at), off: view.getUint32(at + 4), len: view.getUint32(at + 8) };
  };

  // A script uses the base and the inserted bytes once and in order, which also bounds the result.
  let baseLength = 0;
  let targetLength = 0;
  let announced = false;
  for (let i = 0; i < count; i++) {
    const { op, off, len } = record(i);
    const mark = view.getUint16(HEADER_SIZE + RECORD_SIZE * i + 2);
    if (op < DIFF_MATCH || op > DIFF_INSERT) throw damaged(`record ${i} has the unknown op ${op}`);
    if (mark !== HAS_TRAILER && mark !== NO_TRAILER)
      throw damaged(`record ${i} has the unknown mark ${mark}`);
    announced ||= mark === HAS_TRAILER;
    const expected = op === DIFF_INSERT ? dataAt : baseLength;
    if (op !== DIFF_DELETE && off !== expected)
      throw damaged(`record ${i} has the offset ${off}, not ${expected}`);
    if (op === DIFF_INSERT) dataAt += len;
    else baseLength += len;
    if (op !== DIFF_DELETE) targetLength += len;
    if (dataAt > bytes.length)
      throw damaged(`it is cut short in the bytes that record ${i} inserts`);
    meter?.spend(4);
  }

  const field = (i: number): number => view.getUint32(dataAt + 4 * i);
  const present = dataAt + TRAILER_SIZE <= bytes.length && field(0) === TRAILER_MAGIC;
  if (!present) {
    if (announced) throw damaged('its trailer of checksums is missing or cut short');
    return { count, baseLength, targetLength, checksums: null, record };
  }
  if (field(5) !== crc32(bytes.subarray(dataAt, dataAt + TRAILER_SIZE - 4), null)) {
    throw damaged('its trailer fails its own checksum');
  }
  if (field(1) !== baseLength || field(3) !== targetLength) {
    throw damaged('its records do not add up to the lengths in its trailer');
  }
  return {
    count,
    baseLength,
    targetLength,
    checksums: { base: field(2), target: field(4) },
    record,
  };
}
