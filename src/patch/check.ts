import { requireCount, wrongType } from '../base/arguments.js';
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../base/ops.js';
import { PatchError } from './error.js';
import type { FilePatch } from './model.js';

/** Checks a `FilePatch` that a user may have made or changed. */
export function checkFilePatch({ hunks, headers }: FilePatch): void {
  if (headers != null && !Array.isArray(headers)) {
    throw wrongType('patch.headers', headers, 'an array');
  }
  hunks.forEach((hunk, i) => {
    const name = `patch.hunks[${i}]`;
    if (!Array.isArray(hunk?.lines)) throw wrongType(name, hunk, 'a hunk, with its lines');
    for (const field of ['aStart', 'aEnd', 'bStart', 'bEnd'] as const) {
      requireCount(`${name}.${field}`, hunk[field]);
    }
    let aCount = 0;
    let bCount = 0;
    for (const line of hunk.lines) {
      if (
        typeof line?.text !== 'string' ||
        ![DIFF_MATCH, DIFF_DELETE, DIFF_INSERT].includes(line.op)
      ) {
        throw wrongType(`a line of ${name}`, line, 'an object with an op and a text');
      }
      if (line.op !== DIFF_INSERT) aCount++;
      if (line.op !== DIFF_DELETE) bCount++;
    }
    if (aCount !== hunk.aEnd - hunk.aStart || bCount !== hunk.bEnd - hunk.bStart) {
      throw new PatchError('has other numbers of lines than its positions say', i + 1);
    }
  });
}
