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
  FoldedRow,
  HunkOptions,
  LimitOptions,
  LineRow,
  NewBytes,
  Row,
  RowLine,
  RowMark,
  RowOptions,
  Sequence,
  SequenceOptions,
  SesBuffer,
  Sliceable,
  SliceOf,
  Span,
  TextChange,
  TextEdit,
  TextEditOptions,
  TextOptions,
  UnifiedOptions,
  Uninferred,
} from '../index.js';
export type { Signal, SignalOptions } from './signal.js';

/** The options for sequences of type `S` with keys of type `K`. `equals` cannot cross to a worker. */
export type AsyncSequenceOptions<S, K> = Omit<SequenceOptions<ElementOf<S>, K>, 'equals'> &
  SignalOptions;
