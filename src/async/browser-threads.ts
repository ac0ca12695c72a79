// `#threads` in browsers: what the pool needs of the runtime. The build for Node has node-threads.ts.
import { startInNode } from './eval-worker.js';
import type { Starter } from './start.js';

declare const navigator: { hardwareConcurrency?: number } | undefined;
declare const URL: {
  new (path: string, base: string): object;
  createObjectURL(of: object): string;
};
declare const Blob: new (parts: string[], options: { type: string }) => object;
declare const Worker: new (url: object | string, options?: { type: 'module' }) => object;
declare const MessageChannel: new () => Record<
  'port1' | 'port2',
  { onmessage(): void; postMessage(message: null): void; close(): void }
>;

export function coreCount(): number {
  return (typeof navigator === 'object' && navigator.hardwareConcurrency) || 1;
}

/** Lets the page handle other events. A timer would take a second in a hidden tab. */
export function nextTurn(): Promise<void> {
  if (nodeModule('timers')) return new Promise(nodeModule('timers').setImmediate);
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = () => resolve(port1.close())));
}

/** The file comes first, since a content security policy is likelier to allow it than a Blob. */
export const DEFAULT_STARTERS: Starter[] = [
  { name: 'diff-worker.js', create: startFromFile },
  { name: 'the embedded source', create: startFromSource },
];

function startFromFile(): object {
  // Bundlers recognise a worker by exactly this form.
  return new Worker(new URL('./diff-worker.js', (import.meta as { url: string }).url), {
    type: 'module',
  });
}

let blobUrl: string | undefined;

async function startFromSource(): Promise<object> {
  const { default: source } = await import('./worker-source.js');
  if (nodeModule('worker_threads')) return startInNode(nodeModule('worker_threads').Worker, source);
  const parts = [source, ';mbaDiff.serve(self)'];
  blobUrl ??= URL.createObjectURL(new Blob(parts, { type: 'text/javascript' }));
  return new Worker(blobUrl);
}

/** Undefined in a browser. Jest's jsdom loads this build too, but runs in Node and has no `Worker`. */
function nodeModule(name: string): ReturnType<typeof Reflect.get> {
  if (typeof Worker === 'function') return undefined;
  return Reflect.get(globalThis, 'process')?.getBuiltinModule?.(name);
}
