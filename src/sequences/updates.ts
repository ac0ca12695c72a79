import { type KeyComparison, findScript, hasDistinctKeys, solve, startScriptLimits } from '#engine';
import { requireOptional } from '../base/arguments.js';
import { finished, type LimitOptions } from '../base/limits.js';
import { MAX_CHANGES, requireWithin } from '../base/max-sizes.js';
import { giveBack, Script } from '../base/script.js';
import { compareKeys, type Inputs, readInputs } from './elements.js';
import { facingScript } from './facing.js';
import type { ListUpdate } from './list-update.js';
import { checkedPin, partnerOf, scriptThrough } from './pin.js';
import { type Plan, planOf, stepCount } from './plan.js';
import { respectingObjects } from './shared-objects.js';
import { addChanged, stepsOf } from './steps.js';

/** The options of {@link listUpdates}, but for `changed`, which alters the type of the steps. */
export interface UpdateOptions<E> extends LimitOptions {
  /** Compare by this key in place of the element. It is called once for each element. */
  key?: ((element: E) => unknown) | undefined;
  /**
   * `false` asks for a correct script in near-linear time, which is the shortest only if that is quick
   * to find. It is the same in every runtime.
   */
  minimal?: boolean | undefined;
  /**
   * An index into `a`, or −1 for none. If its key is in `b`, that element neither moves nor goes, and
   * the steps are the fewest that leave it so. In long lists, not every partner is tried for a key that
   * occurs more than 64 times.
   */
  pin?: number | undefined;
  /** As many steps, with a deletion and an insertion at one place where they can be. A move counts as both. */
  readable?: boolean | undefined;
}

/**
 * The fewest steps that turn the live list `a` into `b` while keeping every element that it can.
 * An object that is in both lists is never inserted. It takes O(n log n) beyond the diff and
 * `readable`, and with distinct keys so does the diff.
 *
 * With `changed`, the steps end with an `update` for each element that stays or moves and for which
 * `changed` is true, in the order of their places.
 *
 * @typeParam Changed `boolean` if there is a `changed`, as is inferred
 * @throws {@link DiffLimitError} at `dmax`, which counts a move as two edits, or at `timeoutMs`
 */
export function listUpdates<A, B = A, Changed = never>(
  a: Iterable<A> | ArrayBufferLike | DataView,
  b: Iterable<B> | ArrayBufferLike | DataView,
  options: UpdateOptions<A | B> & {
    changed?: ((old: A, wanted: B) => Changed & boolean) | undefined;
  } = {},
): ListUpdate<A, B, Changed>[] {
  const inputs = readInputs(a, b, startScriptLimits(options));
  if ('equals' in options && options.equals != null) {
    throw new TypeError('listUpdates pairs elements by their keys: pass key in place of equals');
  }
  const { changed } = options;
  requireOptional('changed', changed, 'function');
  const plan = planFor<A | B>(inputs, options);
  const steps = stepsOf(inputs, plan);
  if (changed) addChanged(steps, inputs, plan, changed);
  giveBack(plan.script);
  return finished(inputs.limits.meter, steps as ListUpdate<A, B, Changed>[]);
}

function planFor<E>(inputs: Inputs<E, E>, options: UpdateOptions<E>): Plan {
  const { key, minimal, readable } = options;
  const { meter } = inputs.limits;
  requireOptional('readable', readable, 'boolean');
  const pin = checkedPin(options.pin, inputs.a.length);

  const find = (comparison: KeyComparison, dmax = 0): Script => {
    const script = findScript(comparison, { dmax, meter }, { minimal });
    return readable ? facingScript(comparison, script, meter) : script;
  };
  const byKey = compareKeys(inputs, key, true);
  const unpinned = find(byKey, inputs.limits.dmax);
  const partner = pin < 0 ? -1 : partnerOf(inputs, byKey, unpinned, pin, minimal !== false);
  const pinnedPlan = (comparison: KeyComparison, script: Script): Plan =>
    planOf(
      comparison,
      partner < 0 ? script : scriptThrough(comparison, script, pin, partner, find, meter),
      meter,
    );

  const plan = pinnedPlan(byKey, unpinned);
  requireWithin(MAX_CHANGES, stepCount(plan), 'steps in the result');
  // Without a key, or with distinct keys, an object is paired only with itself.
  if (!key || hasDistinctKeys(byKey)) return plan;
  return respectingObjects(inputs, byKey, plan, (byIdentity) => {
    // A longer script has more steps, so it is not worth a search.
    const dmax = plan.script.edits() + 1;
    if (minimal !== false && solve(byIdentity, { dmax, meter }) === dmax) return null;
    return pinnedPlan(byIdentity, find(byIdentity));
  });
}
