/** The largest i up to `max` that `holds`, by galloping. `holds` must be true up to some i, and false above it. */
export function lastTrue(max: number, holds: (i: number) => boolean): number {
  let last = 0;
  for (let stride = 1, growing = true; stride >= 1; stride = growing ? stride * 2 : stride >>> 1) {
    if (last + stride <= max && holds(last + stride)) last += stride;
    else growing = false;
  }
  return last;
}
