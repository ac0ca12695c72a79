// Prints the shortest edit script of two strings: node print-script.js abcabba cbabac
import { diff, DIFF_DELETE, DIFF_INSERT, DIFF_MATCH, errorMessage, SesBuffer } from 'mba-diff';

const [a = 'abcabba', b = 'cbabac'] = process.argv.slice(2);
const names = { [DIFF_MATCH]: 'MAT', [DIFF_DELETE]: 'DEL', [DIFF_INSERT]: 'INS' };

const ses = new SesBuffer();
const d = diff(a, 0, a.length, b, 0, b.length, null, null, null, 0, ses, null);
if (d === -1) throw new Error(errorMessage());

console.log(`d=${d} sn=${ses.length}`);
for (const { op, off, len } of ses) {
  const source = op === DIFF_INSERT ? b : a;
  console.log(names[op], source.slice(off, off + len));
}
