// The workers that all calls share, and the queue of calls that wait for one. A call stays in the queue
// until a worker is ready, so aborting it never wastes a worker that is still starting.
import { coreCount, DEFAULT_STARTERS } from '#threads';
import { requireOptional } from '../base/arguments.js';
import { buffersOf, type Reply, type Request } from './messages.js';
import { type Starter, startThread, type Thread, workerFailure } from './start.js';

declare function setTimeout(run: () => void, ms: number): { unref?(): void };
declare function clearTimeout(timer: unknown): void;

const MAX_WORKERS = 8;
/** The time that a worker gets to finish an aborted call. Starting another takes about as long. */
const GRACE_MS = 100;
/** A worker is ended after this long without work, since it holds about 40 MB. */
const IDLE_MS = 30_000;

/** A call, as the pool sees it. */
export interface Task {
  /** Called only once a worker is free, so that a waiting task holds as little memory as it can. */
  request(): Promise<Request>;
  receive(reply: Reply): void;
  fail(error: unknown): void;
}

/** A worker of the pool. It has no `thread` while it starts, and no `task` while it is idle. */
interface Member {
  readonly starters: Starter[];
  thread?: Thread;
  task?: Task;
  /** Ends the worker, after `GRACE_MS` or `IDLE_MS`. */
  timer?: { unref?(): void };
}

const waiting = new Set<Task>();
const members = new Set<Member>();
let starters = DEFAULT_STARTERS;

/**
 * Makes the pool call `create` for each new worker, as a page with a strict content security policy may
 * need. It must return a `Worker` whose script imports `mba-diff/async/worker`. Null restores the default.
 */
export function setWorkerFactory(
  create: (() => { postMessage(message: unknown): void; terminate(): unknown }) | null,
): void {
  requireOptional('create', create, 'function');
  starters = create ? [{ name: 'the factory', create: () => create() }] : DEFAULT_STARTERS;
  for (const member of members) if (!member.task && member.starters !== starters) dismiss(member);
}

export function submit(task: Task): void {
  waiting.add(task);
  dispatchSoon();
}

/** Takes `task` from the queue. If a worker has it already, that worker goes on. */
export function withdraw(task: Task): void {
  waiting.delete(task);
}

/** Ends the worker that has `task`, unless it finishes soon: nothing else can interrupt a diff. */
export function interrupt(task: Task): void {
  for (const member of members) {
    if (member.task === task) member.timer = setTimeout(() => dismiss(member), GRACE_MS);
  }
}

/** Gives waiting calls to idle workers, and starts more. The delay lets a burst of aborts finish first. */
function dispatchSoon(): void {
  void Promise.resolve().then(() => {
    let starting = 0;
    for (const member of members) {
      if (!member.thread) starting++;
      else if (!member.task && waiting.size > 0) void assign(member, member.thread, firstWaiting());
    }
    for (; starting < waiting.size; starting++) {
      if (members.size >= Math.min(coreCount(), MAX_WORKERS)) return;
      void addMember();
    }
  });
}

function firstWaiting(): Task {
  return waiting.values().next().value as Task;
}

async function addMember(): Promise<void> {
  const member: Member = { starters };
  members.add(member);
  const onReply = (reply: Reply): void => {
    const { task } = member;
    if (reply.kind !== 'progress') release(member);
    task?.receive(reply);
  };
  // A worker that cannot start fails one waiting call, and the next call tries anew.
  const fail = (error: unknown): void => {
    if (members.has(member)) (member.thread ? member.task : firstWaiting())?.fail(error);
    dismiss(member);
  };
  try {
    const onDeath = (cause: unknown): void => fail(workerFailure(cause));
    member.thread = await startThread(starters, { onReply, onDeath });
    release(member);
  } catch (error) {
    fail(error);
  }
}

async function assign(member: Member, thread: Thread, task: Task): Promise<void> {
  waiting.delete(task);
  member.task = task;
  clearTimeout(member.timer);
  thread.ref?.();
  try {
    const request = await task.request();
    thread.postMessage(request, buffersOf(request.inputs.a, request.inputs.b));
  } catch (error) {
    release(member);
    task.fail(error);
  }
}

/** Makes a worker idle. Neither it nor its timer then keeps Node's process alive. */
function release(member: Member): void {
  if (!members.has(member) || member.starters !== starters) return dismiss(member);
  member.task = undefined;
  member.thread?.unref?.();
  clearTimeout(member.timer);
  member.timer = setTimeout(() => dismiss(member), IDLE_MS);
  member.timer.unref?.();
  dispatchSoon();
}

function dismiss(member: Member): void {
  members.delete(member);
  clearTimeout(member.timer);
  member.thread?.terminate();
  dispatchSoon();
}
