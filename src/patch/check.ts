import { requireCount, requireOptional, wrongType } from '../base/arguments.js';
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../base/ops.js';
import { PatchError } from './error.js';
import { countsOf, type FilePatch, type Hunk, type HunkLine } from './model.js';

const OPS = [DIFF_MATCH, DIFF_DELETE, DIFF_INSERT];

/** Checks the types in a `FilePatch` that a user may have made or changed. */
export function checkFilePatch(name: string, { hunks, headers, crlf, skipped }: FilePatch): void {
  requireOptional(`${name}.skipped`, skipped, 'string');
  if (!Array.isArray(headers ?? [])) throw wrongType(`${name}.headers`, headers, 'an array');
  if (crlf != null && crlf !== 'throughout' && crlf !== 'partly') {
    throw wrongType(`${name}.crlf`, crlf, "'throughout' or 'partly'");
  }
  for (let i = 0; i < hunks.length; i++) checkHunk(`${name}.hunks[${i}]`, hunks[i]);
}

function checkHunk(name: string, hunk: Hunk): void {
  if (!Array.isArray(hunk?.lines)) throw wrongType(name, hunk, 'a hunk, with its lines');
  const { aStart, lines, tail, trimmed } = hunk;
  requireCount(`${name}.aStart`, aStart);
  checkLines(name, lines);
  checkLines(`${name}.tail`, tail ?? []);
  requireOptional(`${name}.heading`, hunk.heading, 'string');
  requireCount(`${name}.spacing`, hunk.spacing ?? 0);
  requireOptional(`${name}.skipped`, hunk.skipped, 'string');
  if (trimmed != null) {
    requireCount(`${name}.trimmed.blankLines`, trimmed.blankLines);
    requireOptional(`${name}.trimmed.lineEnd`, trimmed.lineEnd, 'boolean');
  }
}

function checkLines(name: string, lines: HunkLine[]): void {
  if (!Array.isArray(lines)) throw wrongType(name, lines, 'an array');
  for (const line of lines) {
    if (typeof line?.text !== 'string' || !OPS.includes(line.op)) {
      throw wrongType(`a line of ${name}`, line, 'an object with an op and a text');
    }
  }
}

/** Checks that the positions of each hunk agree with its lines. */
export function checkCounts(name: string, hunks: Hunk[]): void {
  hunks.forEach((hunk, i) => {
    for (const field of ['aEnd', 'bStart', 'bEnd'] as const) {
      requireCount(`${name}.hunks[${i}].${field}`, hunk[field]);
    }
    const [aCount, bCount] = countsOf(hunk.lines);
    if (aCount !== hunk.aEnd - hunk.aStart || bCount !== hunk.bEnd - hunk.bStart) {
      throw new PatchError('has other numbers of lines than its positions say', i + 1);
    }
  });
}
