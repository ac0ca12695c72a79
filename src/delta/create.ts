import { DIFF_INSERT } from '../engine/script.js';
import { type Bytes, bytesOf } from '../sequences/bytes.js';
import { findSpans, lengthOf, rawComparison } from '../sequences/compare.js';
import { type LimitOptions, startLimits } from '../sequences/limits.js';
import { crc32 } from './crc32.js';
import {
  HAS_TRAILER,
  HEADER_SIZE,
  MAGIC,
  MAX_DELTA_SIZE,
  RECORD_SIZE,
  TRAILER_MAGIC,
  TRAILER_SIZE,
  VERSION,
} from './format.js';

/**
 * A delta that turns `a` into `b`, in the format of libmba's `bindiff`, with checksums after it.
 * It holds the minimal script at 12 bytes a record, so it is small only for files that are alike.
 *
 * @throws {@link DiffLimitError} at `dmax` or `timeoutMs`
 */
export function createDelta(a: Bytes, b: Bytes, options: LimitOptions = {}): Uint8Array {
  const limits = startLimits(options);
  const base = bytesOf('a', a);
  const target = bytesOf('b', b);
  const spans = findSpans(rawComparison(base, target, limits), limits);

  let dataAt = HEADER_SIZE + RECORD_SIZE * spans.length;
  const trailerAt = spans.reduce(
    (end, span) => end + (span.op === DIFF_INSERT ? lengthOf(span) : 0),
    dataAt,
  );
  const size = trailerAt + TRAILER_SIZE;
  if (size > MAX_DELTA_SIZE) {
    throw new RangeError(
      `the delta would have ${size} bytes, above the format's limit of ${MAX_DELTA_SIZE}`,
    );
  }
  const delta = new Uint8Array(size);
  const view = new DataView(delta.buffer);
  view.setUint16(0, MAGIC);
  view.setUint16(2, VERSION);
  view.setUint32(4, spans.length);
  spans.forEach((span, i) => {
    const at = HEADER_SIZE + RECORD_SIZE * i;
    view.setUint16(at, span.op);
    view.setUint16(at + 2, HAS_TRAILER);
    view.setUint32(at + 4, span.op === DIFF_INSERT ? dataAt : span.aStart);
    view.setUint32(at + 8, lengthOf(span));
    if (span.op !== DIFF_INSERT) return;
    delta.set(target.subarray(span.bStart, span.bEnd), dataAt);
    dataAt += lengthOf(span);
  });

  const { meter } = limits;
  const trailer = [
    TRAILER_MAGIC,
    base.length,
    crc32(base, meter),
    target.length,
    crc32(target, meter),
  ];
  trailer.forEach((field, i) => view.setUint32(trailerAt + 4 * i, field));
  view.setUint32(size - 4, crc32(delta.subarray(trailerAt, size - 4), null));
  return delta;
}
