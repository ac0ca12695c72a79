/** Returns the element at the absolute index `i` of `s`, which is `a` or `b`: C's `idx_fn`. */
export type IdxFn<S, E, C> = (s: S, i: number, context: C) => E;

/** Returns 0 if `e1`, from `a`, equals `e2`, from `b`, and any other number if not: C's `cmp_fn`. */
export type CmpFn<E, C> = (e1: E, e2: E, context: C) => number;

/** An `idx` callback for arrays and all else that is indexed with brackets. */
export function arrayIdx<E>(s: ArrayLike<E>, i: number): E {
  return s[i];
}

/** A `cmp` callback that compares with `===`. */
export function strictCmp(e1: unknown, e2: unknown): number {
  return e1 === e2 ? 0 : 1;
}

/**
 * Collects the nodes of a linked list in one walk, so that {@link arrayIdx} reaches each in O(1).
 * The list ends where `next` returns null or undefined.
 *
 * @throws RangeError if the list loops back on itself
 */
export function listNodes<N>(
  head: N | null | undefined,
  next: (node: N) => N | null | undefined,
): N[] {
  const nodes: N[] = [];
  for (let node = head; node != null; node = next(node)) {
    // In a loop, some node at an odd index 2i + 1 is the one at i (Floyd): no set is needed.
    if (nodes.length > 0 && Object.is(node, nodes[(nodes.length - 1) >>> 1])) {
      throw new RangeError(
        'the list loops back on itself: next must end it with null or undefined',
      );
    }
    nodes.push(node);
  }
  return nodes;
}
