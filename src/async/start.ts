// Starts one worker: tries each way that the runtime has, until a worker reports that it is ready.
import { describe } from '../base/arguments.js';
import { READY, type Reply } from './messages.js';

declare function setTimeout(run: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** A web worker that runs the wrong script stays silent for ever, whereas Node's exits. */
const MAX_LOAD_SECONDS = 30;

const REMEDY =
  "Give setWorkerFactory a function that starts a worker whose script imports 'mba-diff/async/worker'";

/** One way to start a worker, with its name in error messages. */
export type Starter = { name: string; create(): object | Promise<object> };

/** A web `Worker`, which has `addEventListener`, or Node's, which has `on`, `ref` and `unref`. */
export interface Thread {
  postMessage(message: unknown, transferred?: ArrayBuffer[]): void;
  terminate(): unknown;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
  on?(type: string, listener: (value: never) => void): void;
  ref?(): void;
  unref?(): void;
}
type WorkerEvent = { data: unknown; message?: string; preventDefault(): void };

/** If a factory gave one worker twice, two calls would get each other's results. */
const seen = /* @__PURE__ */ new WeakSet<Thread>();

/** Gets a ready worker's replies, and the error if it dies. */
type Listener = { onReply(reply: Reply): void; onDeath(cause: unknown): void };

/** The starter that works is moved to the front of `starters`, to be tried first next time. */
export async function startThread(starters: Starter[], listener: Listener): Promise<Thread> {
  const tried: string[] = [];
  let cause: unknown;
  for (const starter of starters.slice()) {
    try {
      const thread = await whenReady((await starter.create()) as Thread, listener);
      starters.unshift(...starters.splice(starters.indexOf(starter), 1));
      return thread;
    } catch (error) {
      cause = error;
      tried.push(`${starter.name} (${messageOf(error)})`);
    }
  }
  throw workerFailure(cause, `it could not start from ${tried.join(', nor from ')}. ${REMEDY}`);
}

/** Waits for `READY`, since inputs that were transferred to a worker that fails to load are lost. */
function whenReady(thread: Thread, { onReply, onDeath }: Listener): Promise<Thread> {
  if (typeof thread?.terminate !== 'function' || seen.has(thread)) {
    throw new TypeError(`it returned ${describe(thread)}, not a new Worker`);
  }
  seen.add(thread);
  return new Promise((resolve, reject) => {
    let isReady = false;
    let timer: unknown;
    const onMessage = (message: unknown): void => {
      if (message === READY) {
        isReady = true;
        clearTimeout(timer);
        resolve(thread);
      } else if (isReady && (message as Reply)?.kind) onReply(message as Reply);
    };
    const onError = (cause: unknown): void => {
      if (isReady) return onDeath(cause);
      clearTimeout(timer);
      thread.terminate();
      reject(cause);
    };
    if (thread.on) {
      thread.on('message', onMessage);
      thread.on('error', onError);
      thread.on('exit', (code: number) => onError(new Error(`it ended with exit code ${code}`)));
    } else {
      thread.addEventListener('message', ({ data }) => onMessage(data));
      thread.addEventListener('error', (event) => {
        event.preventDefault();
        // A browser does not say why a script did not load.
        onError(new Error(event.message || 'it did not load: it is missing or forbidden'));
      });
      const silence = new Error(`it did not answer within ${MAX_LOAD_SECONDS} s`);
      timer = setTimeout(() => onError(silence), 1000 * MAX_LOAD_SECONDS);
    }
    // A factory's worker may have loaded long ago, when nobody was listening.
    thread.postMessage(READY);
  });
}

export function workerFailure(cause: unknown, why = messageOf(cause)): Error {
  return new Error(`the worker of mba-diff/async failed: ${why}`, { cause });
}

function messageOf(error: unknown): string {
  return (error as Error | undefined)?.message ?? String(error);
}
