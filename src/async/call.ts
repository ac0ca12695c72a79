// One call, from its checks to its end: by a result, an error, the clock or the signal.
import { type LimitOptions, type Limits, startLimits } from '../base/limits.js';
import { Meter } from '../base/meter.js';
import { DiffLimitError } from '../index.js';
import type { Inputs, Reply, Request } from './messages.js';
import { interrupt, submit, type Task, withdraw } from './pool.js';
import { checkSignal, onAbort, type SignalOptions } from './signal.js';

declare const performance: { now(): number };
declare function setTimeout(run: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** A timer that is set for longer fires at once. */
const MAX_DELAY_MS = 0x7fffffff;

/** What a function asks of a worker, once it has checked its arguments and copied its inputs. */
export interface Job<R> {
  readonly name: Request['name'];
  /** The options that the function heeds, besides the limits. */
  readonly options: object;
  inputs(): Inputs | Promise<Inputs>;
  /** Makes the result of what the worker sent, if that is not the result itself. */
  finish?(sent: never): R;
}

/**
 * @param remedy what a timeout's message gives as the way to get an answer
 * @param prepare runs before this returns. Its meter throws once the call is out of time, or has ended.
 */
export function call<R>(
  options: LimitOptions & SignalOptions,
  remedy: string,
  prepare: (limits: Limits) => Job<R>,
): Promise<R> {
  return new Promise((resolve, reject) => {
    const { dmax } = startLimits(options);
    checkSignal(options);
    const { onProgress, signal } = options;
    const timeoutMs = options.timeoutMs ?? Infinity;
    const deadline = performance.now() + timeoutMs;
    const timeLeft = (): number => Math.max(0, deadline - performance.now());
    const limitError = (reason: 'dmax' | 'timeout'): Error =>
      reason === 'dmax'
        ? new DiffLimitError(reason, dmax)
        : new DiffLimitError(reason, timeoutMs, remedy);

    let hasEnded = false;
    const meter = new Meter(() => {
      if (hasEnded || timeLeft() === 0) throw limitError('timeout');
    });
    const job = prepare({ dmax, meter });
    // `key` may have aborted it.
    checkSignal(options);

    const task: Task = {
      request: async () => ({
        name: job.name,
        inputs: await job.inputs(),
        options: { ...job.options, dmax, timeoutMs: timeLeft() },
        reportsProgress: Boolean(onProgress),
      }),
      receive(reply: Reply) {
        if (hasEnded) return;
        try {
          if ('progress' in reply) return onProgress?.(reply.progress);
          if ('limit' in reply) throw limitError(reply.limit);
          if ('error' in reply) throw reply.error;
          resolve(job.finish ? job.finish(reply.result as never) : (reply.result as R));
          end();
        } catch (error) {
          stop(error);
        }
      },
      fail(error) {
        reject(error);
        end();
      },
    };

    function stop(error: unknown): void {
      interrupt(task);
      task.fail(error);
    }

    function end(): void {
      hasEnded = true;
      withdraw(task);
      clearTimeout(timer);
      unwatch?.();
    }

    // A worker that is out of time stops by itself, and so stays warm for the next call.
    const timeOut = (): void => task.fail(limitError('timeout'));
    const timer = timeoutMs <= MAX_DELAY_MS ? setTimeout(timeOut, timeLeft()) : undefined;
    const unwatch = signal && onAbort(signal, () => stop(signal.reason));
    submit(task);
  });
}
