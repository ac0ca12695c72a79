// Diffs two linked lists through callbacks.
import { arrayIdx, diff, DIFF_DELETE, DIFF_INSERT, keyCmp, listNodes, SesBuffer } from 'mba-diff';

const route = (...stops) => stops.reduceRight((next, stop) => ({ stop, next }), null);
const before = route('harbour', 'market', 'library', 'station');
const after = route('harbour', 'library', 'museum', 'station');

// diff reads elements in any order, so each list is walked once, ahead of it.
const a = listNodes(before, (node) => node.next);
const b = listNodes(after, (node) => node.next);
const sameStop = keyCmp((node) => node.stop);

const ses = new SesBuffer();
diff(a, 0, a.length, b, 0, b.length, arrayIdx, sameStop, null, 0, ses);

for (const { op, off, len } of ses) {
  for (let i = off; i < off + len; i++) {
    if (op === DIFF_DELETE) console.log(`dropped ${a[i].stop}`);
    if (op === DIFF_INSERT) console.log(`added ${b[i].stop}`);
  }
}
