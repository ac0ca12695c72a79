import { MAX_LIST, requireWithin } from '../base/max-sizes.js';

/**
 * Collects the nodes of a linked list in one walk, so that {@link arrayIdx} reaches each in O(1).
 * The list ends where `next` returns null or undefined.
 *
 * @throws RangeError if the list loops back on itself, or has over 100 million nodes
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
    requireWithin(MAX_LIST, nodes.length + 1, 'nodes in the list');
    nodes.push(node);
  }
  return nodes;
}
