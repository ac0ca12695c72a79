// The worker's side, in any runtime: it runs each request, and posts the outcome.
import {
  createDelta,
  diffChars,
  DiffLimitError,
  diffLines,
  diffRows,
  diffWords,
  editDistance,
  editScript,
  textEdits,
  unifiedDiff,
} from '../index.js';
import { buffersOf, READY, type Reply, type Request } from './messages.js';
import { packedChanges, packedScript } from './results.js';

/** The functions that a request can name. What each returns is cloned for the caller. */
const FUNCTIONS = {
  editScript: (a, b, options) => packedScript(editScript(a, b, options)),
  editDistance,
  diffLines: (a, b, options) => packedChanges(diffLines(a, b, options)),
  diffWords: (a, b, options) => packedChanges(diffWords(a, b, options)),
  diffChars: (a, b, options) => packedChanges(diffChars(a, b, options)),
  textEdits,
  diffRows,
  unifiedDiff,
  createDelta,
} satisfies Record<string, (a: never, b: never, options: object) => unknown>;

export type FunctionName = keyof typeof FUNCTIONS;

/** A web worker's `self`, or Node's `parentPort`. */
export interface Port {
  addEventListener(type: 'message', listener: (event: object) => void): void;
  postMessage(message: Reply | typeof READY, transferred?: ArrayBuffer[]): void;
}

export function serve(port: Port): void {
  port.addEventListener('message', (event) => {
    const { data } = event as { data: Request | typeof READY };
    if (data === READY) port.postMessage(READY);
    else answer(data, port);
  });
  port.postMessage(READY);
}

function answer({ name, inputs, options, reportsProgress }: Request, port: Port): void {
  const report = (fraction: number): void => port.postMessage({ kind: 'progress', fraction });
  const onProgress = reportsProgress ? report : undefined;
  // Without a key, ids would count as raw input, for which `minimal: false` may find another script.
  const key = inputs.areIds ? (id: number) => id : undefined;
  try {
    const [a, b] = [inputs.a, inputs.b] as never[];
    const result = FUNCTIONS[name](a, b, { ...options, onProgress, key } as object);
    port.postMessage({ kind: 'result', result }, buffersOf(result));
  } catch (error) {
    if (error instanceof DiffLimitError) port.postMessage({ kind: 'limit', reason: error.reason });
    else port.postMessage({ kind: 'error', error });
  }
}
