import { viewOf } from '../base/bytes.js';
import { Meter } from '../base/meter.js';
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../base/ops.js';
import { crc32 } from './crc32.js';
import { HEADER, MAGIC, MARK, RECORD, TRAILER, VERSION } from './format.js';

/** A delta whose every record has been checked against the others and against its own size. */
interface Delta {
  readonly count: number;
  readonly baseLength: number;
  readonly targetLength: number;
  /** Null for a delta that C wrote. */
  readonly checksums: { readonly base: number; readonly target: number } | null;
  record(i: number): { op: number; mark: number; off: number; len: number };
}

export function damaged(cause: string): RangeError {
  return new RangeError(`the delta is damaged: ${cause}`);
}

export function readDelta(bytes: Uint8Array, meter: Meter | null): Delta {
  const view = viewOf(bytes);
  if (bytes.length < 2 || view.getUint16(HEADER.magic) !== MAGIC.header) {
    throw new RangeError('this is not a delta: it does not start with the bytes bd 1f');
  }
  if (bytes.length < HEADER.size) throw damaged('it is cut short in its header');
  if (view.getUint16(HEADER.version) !== VERSION) {
    throw new RangeError(
      `the delta has version ${view.getUint16(HEADER.version)}, and only version ${VERSION} can be read`,
    );
  }
  const count = view.getUint32(HEADER.count);
  let dataAt = HEADER.size + RECORD.size * count;
  if (dataAt > bytes.length) {
    throw damaged(`${count} records do not fit in its ${bytes.length} bytes`);
  }

  const record: Delta['record'] = (i) => {
    const at = HEADER.size + RECORD.size * i;
    return {
      op: view.getUint16(at + RECORD.op),
      mark: view.getUint16(at + RECORD.mark),
      off: view.getUint32(at + RECORD.off),
      len: view.getUint32(at + RECORD.len),
    };
  };

  // A script uses the base and the inserted bytes once and in order, which also bounds the result.
  let baseLength = 0;
  let targetLength = 0;
  // With no record to carry a mark, anything that follows must be the trailer: the count may be wrong.
  let announced = count === 0 && bytes.length > HEADER.size;
  for (let i = 0; i < count; i++) {
    const { op, mark, off, len } = record(i);
    if (op < DIFF_MATCH || op > DIFF_INSERT) throw damaged(`record ${i} has the unknown op ${op}`);
    if (mark !== MARK.hasTrailer && mark !== MARK.noTrailer) {
      throw damaged(`record ${i} has the unknown mark ${mark}`);
    }
    announced ||= mark === MARK.hasTrailer;
    const expected = op === DIFF_INSERT ? dataAt : baseLength;
    if (op !== DIFF_DELETE && off !== expected) {
      throw damaged(`record ${i} has the offset ${off}, not ${expected}`);
    }
    if (op === DIFF_INSERT) dataAt += len;
    else baseLength += len;
    if (op !== DIFF_DELETE) targetLength += len;
    if (dataAt > bytes.length) {
      throw damaged(`it is cut short in the bytes that record ${i} inserts`);
    }
    meter?.spend(RECORD.size);
  }

  const field = (name: keyof typeof TRAILER): number => view.getUint32(dataAt + TRAILER[name]);
  const present = dataAt + TRAILER.size <= bytes.length && field('magic') === MAGIC.trailer;
  if (!present) {
    if (announced) throw damaged('its trailer of checksums is missing or cut short');
    return { count, baseLength, targetLength, checksums: null, record };
  }
  if (field('ownCrc') !== crc32(bytes.subarray(dataAt, dataAt + TRAILER.ownCrc), null)) {
    throw damaged('its trailer fails its own checksum');
  }
  if (field('baseLength') !== baseLength || field('targetLength') !== targetLength) {
    throw damaged('its records do not add up to the lengths in its trailer');
  }
  const checksums = { base: field('baseCrc'), target: field('targetCrc') };
  return { count, baseLength, targetLength, checksums, record };
}
