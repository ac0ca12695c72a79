// The worker's side, in any runtime.
import {
  createDelta,
  diffChars,
  DiffLimitError,
  diffLines,
  diffWords,
  editDistance,
  editScript,
  unifiedDiff,
} from '../index.js';
import { buffersOf, type Reply, type Request } from './messages.js';
import { packedChanges, packedScript } from './results.js';

const WORK: Record<Request['name'], (a: never, b: never, options: object) => unknown> = {
  editScript: (a, b, options) => packedScript(editScript(a, b, options)),
  editDistance,
  diffLines: (a, b, options) => packedChanges(diffLines(a, b, options)),
  diffWords: (a, b, options) => packedChanges(diffWords(a, b, options)),
  diffChars: (a, b, options) => packedChanges(diffChars(a, b, options)),
  unifiedDiff,
  createDelta,
};

export function serve(
  { name, inputs, options, reportsProgress }: Request,
  reply: (reply: Reply, transferred: ArrayBuffer[]) => void,
): void {
  const onProgress = reportsProgress ? (progress: number) => reply({ progress }, []) : undefined;
  // As keys, ids take the way of the elements that they stand for, on which `minimal: false` depends.
  const key = inputs.areIds ? (id: number) => id : undefined;
  try {
    const [a, b] = [inputs.a, inputs.b] as never[];
    const result = WORK[name](a, b, { ...options, onProgress, key });
    reply({ result }, buffersOf(result));
  } catch (error) {
    reply(error instanceof DiffLimitError ? { limit: error.reason } : { error }, []);
  }
}
