import { compareLists, type KeyComparison, idsOf, solve } from '#engine';
import { describe } from '../base/arguments.js';
import { type Interned, sameKey } from '../base/intern.js';
import { Meter } from '../base/meter.js';
import { DIFF_MATCH, lengthOf } from '../base/ops.js';
import { Script } from '../base/script.js';
import { forEachReplacement, spansOf } from '../base/spans.js';
import type { Inputs } from './elements.js';

// The option `pin` of `listUpdates`. A pinned element is a match that the script must have.
// What lies before it and after it is diffed apart.

/** Each place that is tried for a repeated key takes a diff, so lists of over 1,024 elements together get few tries. */
const mostTries = (elements: number): number => Math.max(64, 1_048_576 / elements);

/** The index that the option gives, or −1. */
export function checkedPin(pin: number | undefined, length: number): number {
  if (pin == null) return -1;
  if (Number.isInteger(pin) && pin >= -1 && pin < length) return pin;
  throw new (typeof pin === 'number' ? RangeError : TypeError)(
    `pin is ${describe(pin)}: pass an index into a, which has ${length} elements, or -1`,
  );
}

/**
 * The place in `b` at which `a[pin]` can stay with the fewest edits, or −1 if `b` lacks its key.
 *
 * @param script found without the pin
 * @param isExact if not, the nearest place will do
 */
export function partnerOf(
  { a, b, limits: { meter } }: Inputs<unknown, unknown>,
  byKey: KeyComparison,
  script: Script,
  pin: number,
  isExact: boolean,
): number {
  const isInB = Array.prototype.includes.call(b, a[pin]);
  const mayTake = (y: number): boolean => !isInB || sameKey(b[y], a[pin]);
  const { near, isMatched } = whereabouts(script, pin);
  if (isMatched && mayTake(near)) return near;

  const ids = idsOf(byKey);
  const places: number[] = [];
  ids.b.forEach((id, y) => id === ids.a[pin] && mayTake(y) && places.push(y));
  let best = -1;
  for (const y of places) if (best < 0 || Math.abs(y - near) < Math.abs(best - near)) best = y;
  if (places.length < 2 || !isExact) return best;

  // Branch and bound. Moving the partner by one place saves at most two edits, so each try gives a lower
  // bound for the other places. The place with the least bound is tried next.
  const bounds = places.map((y) => (y === best ? -Infinity : -2 * b.length));
  const floor = script.edits();
  const most = mostTries(a.length + b.length);
  for (let tries = 0, fewest = Infinity; tries < most && fewest > floor; tries++) {
    const next = bounds.reduce((least, bound, i) => (bound < bounds[least] ? i : least), 0);
    if (bounds[next] >= fewest) break;
    const y = places[next];
    const limits = { dmax: tries === 0 ? 0 : 2 * fewest, meter };
    const edits = halves(ids, pin, y, meter).reduce((sum, half) => sum + solve(half, limits), 0);
    if (edits < fewest) [fewest, best] = [edits, y];
    places.forEach(
      (other, i) => (bounds[i] = Math.max(bounds[i], edits - 2 * Math.abs(other - y))),
    );
    meter?.spend(places.length);
  }
  return best;
}

/** `script` if it matches `a[x]` with `b[y]`, or else the script that does, with each half from `find`. */
export function scriptThrough(
  comparison: KeyComparison,
  script: Script,
  x: number,
  y: number,
  find: (half: KeyComparison) => Script,
  meter: Meter | null,
): Script {
  const { near, isMatched } = whereabouts(script, x);
  if (isMatched && near === y) return script;
  const through = new Script();
  halves(idsOf(comparison), x, y, meter).forEach((half, i) => {
    if (i > 0) through.append(DIFF_MATCH, 1);
    for (const span of spansOf(find(half), meter)) through.append(span.op, lengthOf(span));
  });
  return through;
}

function halves({ a, b }: Interned, x: number, y: number, meter: Meter | null): KeyComparison[] {
  return [
    compareLists(a.subarray(0, x), b.subarray(0, y), meter, true),
    compareLists(a.subarray(x + 1), b.subarray(y + 1), meter, true),
  ];
}

/** The place in `b` at which `script` matches `a[x]`, or deletes it. */
function whereabouts(script: Script, x: number): { near: number; isMatched: boolean } {
  const found = { near: x, isMatched: true };
  forEachReplacement(script, null, (aStart, aEnd, bStart, bEnd) => {
    if (aStart > x) return;
    found.isMatched = x >= aEnd;
    found.near = found.isMatched ? bEnd + x - aEnd : bStart;
  });
  return found;
}
