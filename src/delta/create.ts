import { requireOptional } from '../base/arguments.js';
import { type Bytes, bytesOf, type NewBytes } from '../base/bytes.js';
import { finished, type LimitOptions, startLimits } from '../base/limits.js';
import { Meter } from '../base/meter.js';
import { DIFF_INSERT, lengthOf } from '../base/ops.js';
import { Script } from '../base/script.js';
import { spansOf } from '../base/spans.js';
import { compareRaw, findScript, withEntry } from '#engine';
import { compactScript } from './compact.js';
import { crc32 } from './crc32.js';
import { HEADER, MAGIC, MARK, MAX_DELTA_SIZE, RECORD, TRAILER, VERSION } from './format.js';

export const PASS_COMPACT = 'pass compact: true for a small delta in near-linear time';

/** The options of {@link createDelta}. */
export interface DeltaOptions extends LimitOptions {
  /**
   * Aim at few bytes and near-linear time, not at few edits. The delta is then at most 56 bytes
   * larger than `b`.
   */
  compact?: boolean | undefined;
}

/**
 * A delta that turns `a` into `b`, in the format of libmba's `bindiff`, with checksums after it.
 * Unless it is `compact`, it holds the minimal script at 12 bytes a record, and takes the time of
 * {@link diff}.
 *
 * @throws {@link DiffLimitError} at `dmax` or `timeoutMs`
 */
export function createDelta(a: Bytes, b: Bytes, options: DeltaOptions = {}): NewBytes {
  const limits = startLimits(options, options?.compact ? '' : withEntry(PASS_COMPACT));
  requireOptional('compact', options.compact, 'boolean');
  const base = bytesOf('a', a);
  const target = bytesOf('b', b);
  const comparison = compareRaw(base, target, limits.meter);
  const script = (options.compact ? compactScript : findScript)(comparison, limits);
  return finished(limits.meter, writeDelta(script, base, target, limits.meter));
}

function writeDelta(
  script: Script,
  base: Uint8Array,
  target: Uint8Array,
  meter: Meter | null,
): NewBytes {
  let dataAt = HEADER.size + RECORD.size * script.length;
  const trailerAt = dataAt + script.total(DIFF_INSERT);
  const size = trailerAt + TRAILER.size;
  if (size > MAX_DELTA_SIZE) {
    throw new RangeError(
      `the delta would have ${size} bytes, above the format's limit of ${MAX_DELTA_SIZE}`,
    );
  }
  const delta = new Uint8Array(size);
  const view = new DataView(delta.buffer);
  view.setUint16(HEADER.magic, MAGIC.header);
  view.setUint16(HEADER.version, VERSION);
  view.setUint32(HEADER.count, script.length);
  let at = HEADER.size;
  for (const span of spansOf(script, meter)) {
    view.setUint16(at + RECORD.op, span.op);
    view.setUint16(at + RECORD.mark, MARK.hasTrailer);
    view.setUint32(at + RECORD.off, span.op === DIFF_INSERT ? dataAt : span.aStart);
    view.setUint32(at + RECORD.len, lengthOf(span));
    at += RECORD.size;
    if (span.op !== DIFF_INSERT) continue;
    delta.set(target.subarray(span.bStart, span.bEnd), dataAt);
    dataAt += lengthOf(span);
  }

  view.setUint32(trailerAt + TRAILER.magic, MAGIC.trailer);
  view.setUint32(trailerAt + TRAILER.baseLength, base.length);
  view.setUint32(trailerAt + TRAILER.baseCrc, crc32(base, meter));
  view.setUint32(trailerAt + TRAILER.targetLength, target.length);
  view.setUint32(trailerAt + TRAILER.targetCrc, crc32(target, meter));
  const ownCrcAt = trailerAt + TRAILER.ownCrc;
  view.setUint32(ownCrcAt, crc32(delta.subarray(trailerAt, ownCrcAt), null));
  return delta;
}
