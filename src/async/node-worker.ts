// `mba-diff/async/worker` in Node. Outside a worker it does nothing.
import { parentPort } from 'node:worker_threads';
import { serve } from './serve.js';

if (parentPort) serve(parentPort);
