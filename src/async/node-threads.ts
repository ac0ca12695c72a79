// `#threads` in Node: what the pool needs of the runtime.
import { Worker } from 'node:worker_threads';
import { startInNode } from './eval-worker.js';
import type { Starter } from './start.js';
import source from './worker-source.js';

export { availableParallelism as coreCount } from 'node:os';
export { setImmediate as nextTurn } from 'node:timers/promises';

export const DEFAULT_STARTERS: Starter[] = [
  { name: 'the embedded source', create: () => startInNode(Worker, source) },
];
