// The workers that all calls share, and the queue for them.
import { coreCount, startThread } from '#threads';
import { buffersOf, type Reply, type Request, type Thread } from './messages.js';

const MAX_WORKERS = 8;

/** A call, as the pool sees it. */
export interface Task {
  /** Asked once a worker is free, so that a waiting task holds no more than it must. */
  request(): Promise<Request>;
  receive(reply: Reply): void;
  fail(error: unknown): void;
}

const waiting = new Set<Task>();
/** Each living worker, with its task. */
const workers = new Map<Thread, Task | null>();

export function submit(task: Task): void {
  waiting.add(task);
  dispatchSoon();
}

/** Takes `task` from the queue. If it has a worker already, that goes on. */
export function withdraw(task: Task): void {
  waiting.delete(task);
}

/** Ends the worker that has `task`, if one has: nothing else interrupts a diff. */
export function interrupt(task: Task): void {
  for (const [thread, its] of workers) if (its === task) dismiss(thread);
}

/** Not at once: where many calls are aborted in a row, each would start a worker for the next. */
function dispatchSoon(): void {
  void Promise.resolve().then(() => {
    for (const task of waiting) {
      const idle = Array.from(workers.keys()).find((thread) => !workers.get(thread));
      if (!idle && workers.size >= Math.min(coreCount(), MAX_WORKERS)) return;
      waiting.delete(task);
      try {
        void assign(idle ?? startWorker(), task);
      } catch (cause) {
        task.fail(workerFailure(cause));
      }
    }
  });
}

function startWorker(): Thread {
  const onReply = (reply: Reply): void => {
    const task = workers.get(thread);
    if (!('progress' in reply)) release(thread);
    task?.receive(reply);
  };
  const onFailure = (cause: unknown): void => {
    workers.get(thread)?.fail(workerFailure(cause));
    dismiss(thread);
  };
  const thread = startThread(onReply, onFailure);
  return thread;
}

async function assign(thread: Thread, task: Task): Promise<void> {
  workers.set(thread, task);
  thread.setBusy(true);
  try {
    const request = await task.request();
    thread.post(request, buffersOf(request.inputs.a, request.inputs.b));
  } catch (error) {
    release(thread);
    task.fail(error);
  }
}

function release(thread: Thread): void {
  // A worker that was dismissed may have had a reply under way.
  if (!workers.has(thread)) return;
  workers.set(thread, null);
  thread.setBusy(false);
  dispatchSoon();
}

function dismiss(thread: Thread): void {
  if (!workers.delete(thread)) return;
  thread.terminate();
  dispatchSoon();
}

function workerFailure(cause: unknown): Error {
  const { message } = Object(cause) as Partial<Error>;
  return new Error(`the worker of mba-diff/async failed: ${message ?? String(cause)}`, { cause });
}
