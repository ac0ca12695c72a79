/** The i-th of some places below `length` that are spread evenly, but fall in with no period. */
export function scatter(i: number, length: number): number {
  return ((Math.imul(i, 0x9e3779b1) >>> 0) * 2 ** -32 * length) | 0;
}
