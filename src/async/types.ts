// The types that the signatures of mba-diff/async name.
import type { ElementOf, SequenceOptions } from '../index.js';
import type { SignalOptions } from './signal.js';

export type {
  Bytes,
  Change,
  DeltaOptions,
  DiffEdit,
  DiffOp,
  ElementOf,
  HunkOptions,
  LimitOptions,
  NewBytes,
  Sequence,
  SequenceOptions,
  SesBuffer,
  Sliceable,
  SliceOf,
  Span,
  TextChange,
  TextOptions,
  UnifiedOptions,
  Uninferred,
} from '../index.js';
export type { Signal, SignalOptions } from './signal.js';

/** The options for sequences of type `S` with keys of type `K`. `equals` cannot cross to a worker. */
export type AsyncSequenceOptions<S, K> = Omit<SequenceOptions<ElementOf<S>, K>, 'equals'> &
  SignalOptions;
