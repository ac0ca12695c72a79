// The life of one call on the calling thread: it checks the arguments, queues the work in the pool, and
// settles the promise at the first of a reply, a timeout or an abort.
import { type LimitOptions, type Limits, startLimits } from '../base/limits.js';
import { Meter } from '../base/meter.js';
import { DiffLimitError } from '../index.js';
import type { Inputs, Reply, Request } from './messages.js';
import { interrupt, submit, type Task, withdraw } from './pool.js';
import { inCallersRealm } from './results.js';
import { checkSignal, onAbort, type SignalOptions, throwIfAborted } from './signal.js';

declare const performance: { now(): number };
declare function setTimeout(run: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** A timer that is set for longer fires at once. */
const MAX_DELAY_MS = 0x7fffffff;

/** What a function asks of a worker, once it has checked its arguments and copied its inputs. */
export interface Job<R> {
  readonly name: Request['name'];
  /** The options to send, apart from the limits. */
  readonly options: object;
  /** Called once a worker is free. Long work must spend on `meter`, which throws if the call has ended. */
  inputs(meter: Meter): Inputs | Promise<Inputs>;
  /** Unpacks what the worker sent. Without it, that is the result. */
  finish?(sent: never): R;
}

/**
 * @param remedy the advice that ends a timeout's message
 * @param prepare checks and copies the inputs, before `call` returns. It must make its checks in
 *   the order of the synchronous function, so that both name the same bad argument.
 */
export function call<R>(
  options: LimitOptions & SignalOptions,
  remedy: string,
  prepare: (limits: Limits) => Job<R>,
): Promise<R> {
  return new Promise((resolve, reject) => {
    const { dmax } = startLimits(options);
    const { onProgress, signal } = options;
    throwIfAborted(signal);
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
    // Only a timeout can stop `prepare`, and reading the clock would double the time of a quick `key`.
    const job = prepare({ dmax, meter: timeoutMs === Infinity ? null : meter });
    checkSignal(signal);
    // `key` may have aborted it.
    throwIfAborted(signal);

    const task: Task = {
      request: async () => ({
        name: job.name,
        inputs: await job.inputs(meter),
        options: { ...job.options, dmax, timeoutMs: timeLeft() },
        reportsProgress: Boolean(onProgress),
      }),
      receive(reply: Reply) {
        if (hasEnded) return;
        try {
          // A polyfill's abort event may never have reached `onAbort`.
          throwIfAborted(signal);
          if (reply.kind === 'progress') return onProgress?.(reply.fraction);
          if (reply.kind === 'limit') throw limitError(reply.reason);
          if (reply.kind === 'error') throw inCallersRealm(reply.error);
          const sent = inCallersRealm(reply.result);
          resolve(job.finish ? job.finish(sent as never) : (sent as R));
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

    // The worker is not interrupted: it has the same deadline, stops by itself, and can be reused.
    const timeOut = (): void => task.fail(limitError('timeout'));
    const timer = timeoutMs <= MAX_DELAY_MS ? setTimeout(timeOut, timeLeft()) : undefined;
    const unwatch = signal && onAbort(signal, stop);
    submit(task);
  });
}
