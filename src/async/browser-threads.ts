// `#threads` in browsers. The build puts node-threads.ts in its place for Node.
import type { Reply, StartThread } from './messages.js';

interface Port {
  onmessage: (event: { data: Reply }) => void;
  postMessage(message: unknown, transferred: ArrayBuffer[]): void;
}

declare const navigator: { hardwareConcurrency?: number } | undefined;
declare const URL: new (path: string, base: string) => object;
declare const MessageChannel: new () => Record<'port1' | 'port2', Port & { close(): void }>;
declare const Worker: new (
  url: object,
  options: { type: 'module' },
) => Port & {
  onerror: (event: { message?: string; preventDefault(): void }) => void;
  terminate(): void;
};

export function coreCount(): number {
  return (typeof navigator === 'object' && navigator.hardwareConcurrency) || 1;
}

/** Lets other events in. A timer would take a second in a hidden tab. */
export function nextTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null, []);
  return new Promise((resolve) => (port1.onmessage = () => resolve(port1.close())));
}

export const startThread: StartThread = (onReply, onFailure) => {
  // Bundlers know a worker by this very form.
  const worker = new Worker(new URL('./diff-worker.js', (import.meta as { url: string }).url), {
    type: 'module',
  });
  worker.onmessage = ({ data }) => onReply(data);
  worker.onerror = (event) => {
    event.preventDefault();
    // Of a file that is missing or forbidden, a browser says nothing.
    const unloaded =
      'diff-worker.js did not load; see that it is served, and allowed by worker-src';
    onFailure(new Error(event.message || unloaded));
  };
  return {
    post: (request, transferred) => worker.postMessage(request, transferred),
    setBusy() {},
    terminate: () => worker.terminate(),
  };
};
