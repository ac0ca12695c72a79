// What passes between the calling thread and a worker.

/** A call of a function of `mba-diff`. */
export interface Request {
  readonly name:
    | 'editScript'
    | 'editDistance'
    | 'diffLines'
    | 'diffWords'
    | 'diffChars'
    | 'unifiedDiff'
    | 'createDelta';
  readonly inputs: Inputs;
  /** Checked already, and so all primitive. */
  readonly options: object;
  readonly reportsProgress: boolean;
}

/** Each typed array has a buffer of its own, which is transferred. */
export interface Inputs {
  readonly a: string | ArrayBufferView;
  readonly b: string | ArrayBufferView;
  /** Whether they are the ids of keys. */
  readonly areIds?: boolean;
}

/** A `DiffLimitError` goes as its reason, since a clone would lose that and its class. */
export type Outcome = { result: unknown } | { limit: 'dmax' | 'timeout' } | { error: unknown };

export type Reply = Outcome | { progress: number };

/** A worker, as the pool sees it in any runtime. */
export interface Thread {
  post(request: Request, transferred: ArrayBuffer[]): void;
  /** Says whether the process has to wait for it. */
  setBusy(isBusy: boolean): void;
  terminate(): void;
}

export type StartThread = (
  onReply: (reply: Reply) => void,
  onFailure: (cause: unknown) => void,
) => Thread;

export function buffersOf(...values: unknown[]): ArrayBuffer[] {
  return values.filter(ArrayBuffer.isView).map(({ buffer }) => buffer as ArrayBuffer);
}
