// `mba-diff/async/worker` in browsers, built as diff-worker.js. Outside a worker it does nothing.
import { type Port, serve } from './serve.js';

declare const self: Port;

if ('WorkerGlobalScope' in globalThis) serve(self);
