/**
 * One step on a live list. Positions are in the list as updated so far. `before` is the element of
 * that list that `elem` goes in front of, or undefined at the end; where undefined is an element, go by
 * the positions. The op `update` comes only with the option `changed`, for which `Changed` is `boolean`.
 */
export type ListUpdate<A, B = A, Changed = never> =
  | {
      /** Take an element out. */
      op: 'del';
      /** Where it is. */
      pos: number;
      /** The element, from `a`. */
      elem: A;
    }
  | {
      /** Put a new element in. */
      op: 'ins';
      /** Where it will be. */
      pos: number;
      /** The element, from `b`. */
      elem: B;
      /** What will follow it. */
      before: A | undefined;
    }
  | {
      /** Take an element out, and then put it in again. */
      op: 'move';
      /** Where it is. */
      from: number;
      /** Where it will be. */
      to: number;
      /** The element, from `a`. */
      elem: A;
      /** What will follow it. */
      before: A | undefined;
    }
  | (Changed extends boolean
      ? {
          /** Give an element that has stayed or moved its new content. */
          op: 'update';
          /** Its final place. */
          pos: number;
          /** The element, from `a`. */
          elem: A;
          /** Its partner, from `b`. */
          wanted: B;
        }
      : never);
