import { DIFF_DELETE, DIFF_INSERT } from '../../base/ops.js';
import { OUT_OF_ORDER, PatchError } from '../error.js';
import { countsOf, type Hunk, LINE_READ } from '../model.js';

/** A header's numbers are read up to 15 digits. */
const MAX_START = 1e14;

/** Refuses hunks whose text would be no patch, or would be read back as other hunks. */
export function checkHunksToWrite(hunks: Hunk[]): void {
  let passed = 0;
  let [aEnded, bEnded] = [false, false];
  hunks.forEach((hunk, i) => {
    const fault = (problem: string): PatchError =>
      new PatchError(problem, i + 1, LINE_READ.get(hunk));
    const { aStart, lines, spacing = 0 } = hunk;
    if (aStart > MAX_START) throw fault(`starts beyond line ${MAX_START}`);
    if (aStart < hunks[i - 1]?.aStart) throw fault(OUT_OF_ORDER);
    if (aStart < passed) throw fault('overlaps the hunk before it');
    if (/[\r\n]/.test(hunk.heading ?? '')) throw fault('has a heading with a line end in it');
    passed = aStart + countsOf(lines)[0] - spacing;

    for (const { op, text } of lines) {
      const newline = text.indexOf('\n');
      if (text === '') throw fault('has a line without text: an empty line is "\\n"');
      if (newline >= 0 && newline < text.length - 1) {
        throw fault('has a line with a newline within it');
      }
      if ((aEnded && op !== DIFF_INSERT) || (bEnded && op !== DIFF_DELETE)) {
        throw fault('goes on after a line without a newline, which only the last of a file can be');
      }
      aEnded ||= newline < 0 && op !== DIFF_INSERT;
      bEnded ||= newline < 0 && op !== DIFF_DELETE;
    }
  });
}
