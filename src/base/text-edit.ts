import { isCount, requireCount, wrongType } from './arguments.js';

/**
 * One replacement in a text `a`. The edits of a list are sorted, and all their offsets count UTF-16 code
 * units of `a`. They are plain data, which every later release will read.
 */
export interface TextEdit {
  /** Where the replaced text starts. */
  from: number;
  /** Where it ends, exclusive. For an insertion, this equals `from`. */
  to: number;
  /** What takes its place. For a deletion, this is empty. */
  insert: string;
}

/** Throws unless `edits` can be applied to a text of that length. They may touch. */
export function checkEdits(edits: readonly TextEdit[], length: number): void {
  if (!Array.isArray(edits)) throw wrongType('edits', edits, 'an array of { from, to, insert }');
  for (let i = 0; i < edits.length; i++) {
    if (!edits[i]) throw wrongType(`edits[${i}]`, edits[i], '{ from, to, insert }');
    const { from, to, insert } = edits[i] as TextEdit;
    if (!isCount(from)) requireCount(`edits[${i}].from`, from);
    if (!isCount(to)) requireCount(`edits[${i}].to`, to);
    if (typeof insert !== 'string') throw wrongType(`edits[${i}].insert`, insert, 'a string');
    if (to < from) throw new RangeError(`edits[${i}] ends at ${to}, before its start at ${from}`);
    if (to > length) throw new RangeError(`edits[${i}] ends at ${to}, but a ends at ${length}`);
    if (i > 0 && from < edits[i - 1].to) {
      const problem = `edits[${i}] starts at ${from}, but edits[${i - 1}] ends at ${edits[i - 1].to}`;
      throw new RangeError(`${problem}: pass sorted edits that do not overlap`);
    }
  }
}
