import { runNode } from './support/processes.js';

test('no ordinary call throws and catches an exception, which would stop a debugger', () => {
  const program = `
    const lib = require('mba-diff');
    const session = new (require('inspector').Session)();
    const thrown = [];
    session.connect();
    session.on('Debugger.paused', ({ params }) => thrown.push(params.callFrames[0].functionName));
    session.post('Debugger.enable');
    session.post('Debugger.setPauseOnExceptions', { state: 'all' });

    const [a, b] = [3, 7].map((step) => Array.from({ length: 300 }, (_, i) => 'é' + ((i * i * step) % 101)));
    const key = (word) => word;
    for (const length of [5, 300]) {
      const lists = [a.slice(0, length), b.slice(0, length)];
      const texts = lists.map((list) => list.join('\\n'));
      for (const call of [lib.diffSequences, lib.diffItems, lib.editDistance, lib.lcs, lib.listUpdates]) {
        call(...lists);
        call(...lists, { key });
      }
      for (const call of [lib.diffLines, lib.diffWords, lib.diffChars]) call(...texts);
      for (const encoding of ['utf8', 'latin1']) {
        const files = texts.map((text) => Buffer.from(text, encoding));
        lib.applyPatch(files[0], lib.unifiedDiff(...files));
        lib.applyDelta(files[0], lib.createDelta(...files));
      }
      lib.diff(a, 0, length, b, 0, length, lib.arrayIdx, lib.keyCmp(key));
      lib.diff(new SharedArrayBuffer(length), 0, length, new ArrayBuffer(length), 0, length);
    }
    (function control() { try { throw 0; } catch {} })();
    console.log(thrown.join());`;
  expect(runNode(['--input-type=commonjs', '--eval', program]).stdout).toBe('control\n');
});
