import { type Bytes, bytesOf, type NewBytes } from '../base/bytes.js';
import { finished, type LimitOptions, startLimits } from '../base/limits.js';
import { DIFF_DELETE, DIFF_INSERT } from '../base/ops.js';
import { crc32 } from './crc32.js';
import { RECORD } from './format.js';
import { damaged, readDelta } from './read.js';

/**
 * The file that `delta` makes of `a`, in linear time. A delta from {@link createDelta} is verified
 * by its checksums. One from libmba's `bindiff` has none: only its structure can be checked.
 *
 * @throws RangeError if the delta is damaged, or was made for another base
 */
export function applyDelta(a: Bytes, delta: Bytes, options: LimitOptions = {}): NewBytes {
  const { meter } = startLimits(options);
  const base = bytesOf('a', a);
  const bytes = bytesOf('delta', delta);
  const { count, baseLength, targetLength, checksums, record } = readDelta(bytes, meter);
  const wrongBase = (wanted: string): RangeError => {
    const isApplied =
      checksums && base.length === targetLength && checksums.target === crc32(base, meter);
    const hint = isApplied ? '; the delta is already applied' : '';
    return new RangeError(`wrong base: the delta is for a file of ${wanted}${hint}`);
  };
  if (baseLength !== base.length) {
    throw wrongBase(`${baseLength} bytes, and this one has ${base.length}`);
  }
  if (checksums && checksums.base !== crc32(base, meter)) {
    throw wrongBase('this length with another checksum');
  }

  const target = new Uint8Array(targetLength);
  for (let i = 0, written = 0; i < count; i++) {
    const { op, off, len } = record(i);
    if (op === DIFF_DELETE) continue;
    target.set((op === DIFF_INSERT ? bytes : base).subarray(off, off + len), written);
    written += len;
    meter?.spend(RECORD.size + len);
  }
  if (checksums && checksums.target !== crc32(target, meter)) {
    throw damaged('the result fails its checksum');
  }
  return finished(meter, target);
}
