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

/** The calls of a signal share one listener, since Node warns of a leak from the eleventh on. */
const watched = /* @__PURE__ */ new WeakMap<Signal, { stops: Set<() => void>; listener(): void }>();

export function checkSignal({ signal }: SignalOptions): void {
  if (signal == null) return;
  if (typeof signal.addEventListener !== 'function' || typeof signal.aborted !== 'boolean') {
    throw wrongType('signal', signal, 'an AbortSignal');
  }
  if (signal.aborted) throw signal.reason;
}

/** Calls `stop` when `signal` aborts. Returns the way to undo that. */
export function onAbort(signal: Signal, stop: () => void): () => void {
  const stops = watched.get(signal)?.stops ?? new Set();
  const listener = watched.get(signal)?.listener ?? (() => stops.forEach((each) => each()));
  watched.set(signal, { stops, listener });
  if (stops.size === 0) signal.addEventListener('abort', listener);
  stops.add(stop);
  return () => {
    stops.delete(stop);
    if (stops.size === 0) signal.removeEventListener('abort', listener);
  };
}
