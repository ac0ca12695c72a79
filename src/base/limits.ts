import { requireCount, requireOptional, wrongType } from './arguments.js';
import { Meter } from './meter.js';
import { sharedError } from './shared-error.js';

declare const performance: { now?(): number } | undefined;

const PROGRESS_INTERVAL_MS = 200;

/** Making one object of a result takes about as long as this many steps of the engine. */
export const RESULT_STEPS = 16;

/** The options that every function of the everyday layer takes. */
export interface LimitOptions {
  /** Give up once the distance is certain to be this or more. 0, the default, is no limit. */
  dmax?: number | undefined;
  /** Give up after this many milliseconds. It is noticed within about 50 ms. */
  timeoutMs?: number | undefined;
  /** Called a few times a second during long work, with an estimate from 0 to 1 that never falls, and ends at 1. */
  onProgress?: ((fraction: number) => void) | undefined;
}

/** A diff was given up at a limit that the caller had set. */
export class DiffLimitError extends /* @__PURE__ */ sharedError('DiffLimitError') {
  /** Always `DiffLimitError`. */
  override readonly name = 'DiffLimitError';
  /** The limit that was reached. */
  readonly reason: 'dmax' | 'timeout';

  /** @param limit the value of `dmax` or of `timeoutMs` */
  constructor(reason: 'dmax' | 'timeout', limit: number);
  /** @internal */
  constructor(reason: 'timeout', limit: number, remedy: string);
  constructor(reason: 'dmax' | 'timeout', limit: number, remedy = '') {
    super(
      reason === 'dmax'
        ? `the distance is ${limit} or more, which is the limit set by dmax`
        : `the work took more than the ${limit} ms allowed by timeoutMs${remedy && `; ${remedy}`}`,
    );
    this.reason = reason;
  }
}

/** One call's limits, checked, with the clock running. */
export interface Limits {
  readonly dmax: number;
  /**
   * Null if nobody watches the time.
   * @internal
   */
  readonly meter: Meter | null;
}

/** In milliseconds. `Date` is the second choice, since it can be set back. */
function clock(): number {
  return (typeof performance === 'object' ? performance?.now?.() : undefined) ?? Date.now();
}

export type ScriptOptions = LimitOptions & { minimal?: boolean | undefined };

export const PASS_MINIMAL_FALSE =
  'pass minimal: false for a near-minimal script in near-linear time';

/** For a function that has the option `minimal`: checks that too, and names it at a timeout. */
export function startScriptLimits(options: ScriptOptions, remedy = PASS_MINIMAL_FALSE): Limits {
  const limits = startLimits(options, options?.minimal === false ? '' : remedy);
  requireOptional('minimal', options.minimal, 'boolean');
  return limits;
}

/** @param remedy what a timeout's message gives as the way to get an answer */
export function startLimits(options: LimitOptions, remedy = ''): Limits {
  if (typeof options !== 'object' || options === null) {
    throw wrongType('options', options, 'an object');
  }
  const { onProgress } = options;
  const dmax = options.dmax ?? 0;
  const timeoutMs = options.timeoutMs ?? Infinity;
  requireCount('dmax', dmax);
  requireOptional('timeoutMs', timeoutMs, 'number');
  requireOptional('onProgress', onProgress, 'function');
  if (!(timeoutMs >= 0)) throw new RangeError(`timeoutMs is ${timeoutMs}: pass 0 or more`);
  const isWatched = timeoutMs !== Infinity || onProgress;
  return { dmax, meter: isWatched ? startMeter(timeoutMs, onProgress, remedy) : null };
}

function startMeter(
  timeoutMs: number,
  onProgress: LimitOptions['onProgress'],
  remedy: string,
): Meter {
  const start = clock();
  let reportedAt = start;
  let fraction = 0;
  const poll = (progress: number): void => {
    const now = clock();
    if (now - start > timeoutMs) throw new DiffLimitError('timeout', timeoutMs, remedy);
    if (!onProgress || now - reportedAt < PROGRESS_INTERVAL_MS) return;
    reportedAt = now;
    if (progress > fraction) fraction = Math.min(1, progress);
    onProgress(fraction);
  };
  return new Meter(poll, () => reportedAt > start && onProgress?.(1));
}

/** Passes on the result of a call. If the call has reported any progress, it now reports 1. */
export function finished<T>(meter: Meter | null, result: T): T {
  meter?.finish?.();
  return result;
}
