// The messages that pass between the calling thread and a worker.
import type { FunctionName } from './serve.js';

/** Asks a worker to call a function of `mba-diff`. */
export interface Request {
  readonly name: FunctionName;
  readonly inputs: Inputs;
  /** The caller has checked them, so all are primitives, which can be cloned. */
  readonly options: object;
  readonly reportsProgress: boolean;
}

/** A typed array must have a buffer of its own, since that buffer is transferred. */
export interface Inputs {
  readonly a: string | ArrayBufferView;
  readonly b: string | ArrayBufferView;
  /** True if they hold integers that stand for the keys of the caller's elements. */
  readonly areIds?: boolean;
}

/** A request gets any number of `progress` replies, and then one of the others. */
export type Reply =
  | { kind: 'progress'; fraction: number }
  | { kind: 'result'; result: unknown }
  // A clone of a `DiffLimitError` would lose its class and its reason, so the caller makes the error.
  | { kind: 'limit'; reason: 'dmax' | 'timeout' }
  | { kind: 'error'; error: unknown };

/** A worker sends this once it has loaded, and again in answer to the same message. */
export const READY = 'mba-diff: ready';

/** The buffers to transfer with `values`. */
export function buffersOf(...values: unknown[]): ArrayBuffer[] {
  return values.filter(ArrayBuffer.isView).map(({ buffer }) => buffer as ArrayBuffer);
}
