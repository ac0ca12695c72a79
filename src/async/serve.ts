// The worker's side, in any runtime.
import {
  createDelta,
  diffChars,
  DiffLimitError,
  diffLines,
  diffWords,
  editDistance,
  editScript,
  type SesBuffer,
  type TextChange,
  unifiedDiff,
} from '../index.js';
import { buffersOf, type Reply, type Request, TEXT_FIELDS } from './messages.js';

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

/** A copy, since the engine may use a script's own memory again. */
function packedScript({ script }: SesBuffer): Int32Array | undefined {
  return script?.fields.slice(0, script.size);
}

function packedChanges(changes: TextChange[]): Int32Array {
  const fields = new Int32Array(TEXT_FIELDS * changes.length);
  changes.forEach(({ op, aStart, aEnd, bStart, bEnd, count }, i) => {
    fields.set([op, aStart, aEnd, bStart, bEnd, count], TEXT_FIELDS * i);
  });
  return fields;
}
