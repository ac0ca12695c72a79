// `#threads` in Node.
import { Worker } from 'node:worker_threads';
import type { StartThread } from './messages.js';

export { availableParallelism as coreCount } from 'node:os';
export { setImmediate as nextTurn } from 'node:timers/promises';

export const startThread: StartThread = (onReply, onFailure) => {
  // The program's flags are not for this file: --input-type, for one, would keep it from loading.
  const worker = new Worker(new URL('./diff-worker-node.js', import.meta.url), { execArgv: [] });
  worker.on('message', onReply);
  worker.on('error', onFailure);
  worker.on('exit', (code) => onFailure(new Error(`it ended with exit code ${code}`)));
  return {
    post: (request, transferred) => worker.postMessage(request, transferred),
    setBusy: (isBusy) => (isBusy ? worker.ref() : worker.unref()),
    terminate: () => void worker.terminate(),
  };
};
