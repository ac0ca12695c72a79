/** The two ranges of a call: `a[aoff, aoff + n)` and `b[boff, boff + m)`. */
export interface Ranges<S> {
  readonly a: S;
  readonly aoff: number;
  readonly n: number;
  readonly b: S;
  readonly boff: number;
  readonly m: number;
}

export function fromStarts<S>(a: S, n: number, b: S, m: number): Ranges<S> {
  return { a, aoff: 0, n, b, boff: 0, m };
}
