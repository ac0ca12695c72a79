/** The largest number up to `max` that `holds`. The test must be true from 0 up to some number, and false above. */
export function lastTrue(max: number, holds: (i: number) => boolean): number {
  let last = 0;
  for (let stride = 1, growing = true; stride >= 1; stride = growing ? stride * 2 : stride >>> 1) {
    if (last + stride <= max && holds(last + stride)) last += stride;
    else growing = false;
  }
  return last;
}
