import { wrongType } from '../base/arguments.js';

/** What is used of an `AbortSignal`, so that the types need neither the DOM's nor Node's. */
export interface Signal {
  /** Whether it has been aborted. */
  readonly aborted: boolean;
  /** What the call rejects with. */
  readonly reason?: unknown;
  /** As on any `EventTarget`. */
  addEventListener(type: 'abort', listener: () => void): void;
  /** As on any `EventTarget`. */
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** The option that `mba-diff/async` adds. */
export interface SignalOptions {
  /** An `AbortSignal`. It stops the work, and the call rejects with its reason. */
  signal?: Signal | null | undefined;
}

declare const AbortSignal: { new (): Signal; any?(signals: Signal[]): Signal } | undefined;

/** The calls of one signal share a listener, since Node warns of a leak from the eleventh on. */
interface Watch {
  readonly stops: Set<(reason: unknown) => void>;
  readonly targets: Signal[];
  listener(): void;
}
const watches = /* @__PURE__ */ new WeakMap<Signal, Watch>();

export function checkSignal(signal: SignalOptions['signal']): void {
  if (signal == null) return;
  if (typeof signal.addEventListener !== 'function' || typeof signal.aborted !== 'boolean') {
    throw wrongType('signal', signal, 'an AbortSignal');
  }
}

export function throwIfAborted(signal: SignalOptions['signal']): void {
  if (signal?.aborted === true) throw reasonOf(signal);
}

/** Calls `stop` when `signal` aborts. Returns a function that undoes this. */
export function onAbort(signal: Signal, stop: (reason: unknown) => void): () => void {
  const watch = watches.get(signal) ?? newWatch(signal);
  watches.set(signal, watch);
  const { stops, targets, listener } = watch;
  if (stops.size === 0) targets.forEach((target) => target.addEventListener('abort', listener));
  stops.add(stop);
  return () => {
    stops.delete(stop);
    if (stops.size === 0) targets.forEach((each) => each.removeEventListener('abort', listener));
  };
}

function newWatch(signal: Signal): Watch {
  const stops: Watch['stops'] = new Set();
  const targets = [signal];
  // An earlier listener can hide the event by `stopImmediatePropagation`, but not a derived signal's.
  if (typeof AbortSignal === 'function' && AbortSignal.any && signal instanceof AbortSignal) {
    targets.push(AbortSignal.any([signal]));
  }
  return { stops, targets, listener: () => stops.forEach((stop) => stop(reasonOf(signal))) };
}

/** Older polyfills have no `reason`. */
function reasonOf({ reason }: Signal): unknown {
  if (reason !== undefined) return reason;
  return Object.assign(new Error('the call was aborted'), { name: 'AbortError' });
}
