/** The place of the i-th sample, below `length`. The places are spread evenly, but follow no period. */
export function scatter(i: number, length: number): number {
  return ((Math.imul(i, 0x9e3779b1) >>> 0) * 2 ** -32 * length) | 0;
}
