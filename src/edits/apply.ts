import { wrongType } from '../base/arguments.js';
import { checkEdits, type TextEdit } from '../base/text-edit.js';

/**
 * The text that `edits` make of `a`.
 *
 * @throws RangeError if edits overlap, are out of order or lie outside `a`
 */
export function applyEdits(a: string, edits: readonly TextEdit[]): string {
  if (typeof a !== 'string') throw wrongType('a', a, 'a string');
  checkEdits(edits, a.length);
  let text = '';
  let copied = 0;
  for (const { from, to, insert } of edits) {
    text += a.slice(copied, from) + insert;
    copied = to;
  }
  return text + a.slice(copied);
}

/**
 * The edits that undo `edits`: they make `a` of the new text, and are in its offsets.
 *
 * @throws RangeError if edits overlap, are out of order or lie outside `a`
 */
export function invertEdits(a: string, edits: readonly TextEdit[]): TextEdit[] {
  if (typeof a !== 'string') throw wrongType('a', a, 'a string');
  checkEdits(edits, a.length);
  let growth = 0;
  return edits.map(({ from, to, insert }) => {
    const start = from + growth;
    growth += insert.length - (to - from);
    return { from: start, to: start + insert.length, insert: a.slice(from, to) };
  });
}
