// Lists the bytes in which two files differ: node byte-diff.js OLD NEW
import { readFileSync } from 'node:fs';
import { diff, DIFF_INSERT, DIFF_MATCH, errorMessage, SesBuffer } from 'mba-diff';

if (process.argv.length !== 4) throw new Error('usage: node byte-diff.js OLD NEW');
const [a, b] = process.argv.slice(2).map((path) => readFileSync(path));

const ses = new SesBuffer();
const d = diff(a, 0, a.length, b, 0, b.length, null, null, null, 0, ses);
if (d === -1) throw new Error(errorMessage());

for (const { op, off, len } of ses) {
  if (op === DIFF_MATCH) continue;
  const [sign, source] = op === DIFF_INSERT ? ['+', b] : ['-', a];
  console.log(`${sign} at ${off}: ${source.toString('hex', off, off + len)}`);
}
console.log(`${d} bytes deleted or inserted`);
