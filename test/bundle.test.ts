import { buildSync } from 'esbuild';
import { ROOT } from './support/calls.js';
import { runNode } from './support/processes.js';

/** Something that only this part of the library says. */
const MARKS = {
  engine: 'WebAssembly',
  keys: 'distinct elements',
  limits: 'timeoutMs',
  text: 'Segmenter',
  patch: 'No newline',
  delta: 'delta is',
  graph: '<svg',
};

test.each([
  ['diff', ['engine']],
  ['diff, keyCmp', ['engine', 'keys']],
  ['applyDelta', ['limits', 'delta']],
  ['diffWords, unifiedDiff, editGraphSvg, applyDelta', Object.keys(MARKS)],
])('a bundle that imports only %s carries only %j', (names, parts) => {
  const [{ text }] = buildSync({
    stdin: { contents: `export { ${names} } from 'mba-diff';`, resolveDir: ROOT },
    bundle: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  expect(Object.keys(MARKS).filter((part) => text.includes(MARKS[part]))).toEqual(parts);
});

test.each([
  ['commonjs', "require('mba-diff').lcs(1, 2)"],
  ['module', "(await import('mba-diff')).lcs(1, 2)"],
])('the source map of the %s build leads to the source', (type, program) => {
  const { stderr } = runNode(['--enable-source-maps', `--input-type=${type}`, '--eval', program]);
  expect(stderr).toMatch(`${ROOT}/src/sequences/elements.ts:`);
});

test('CommonJS names its exports so that import finds them', () => {
  const program =
    "import { diff } from './dist/cjs/index.js'; console.log(diff('a', 0, 1, 'b', 0, 1))";
  expect(runNode(['--input-type=module', '--eval', program]).stdout).toBe('2\n');
});

test('CommonJS has all that the ES module has, and loads the everyday layer on first use', () => {
  const program = `
    const library = require('mba-diff');
    const loaded = () => Object.keys(require.cache).some((path) => path.endsWith('everyday.js'));
    const described = (exports) => Object.entries(exports).map(([key, value]) => key + (value.name ?? value)).sort();
    const { diff, arrayIdx, keyCmp, SesBuffer } = library;
    const before = [diff('ab', 0, 2, 'b', 0, 1, arrayIdx, keyCmp(String), null, 0, new SesBuffer()), loaded()];
    const after = [library.unifiedDiff('a\\n', 'b\\n'), loaded()];
    import('mba-diff').then((esm) => console.log(JSON.stringify([before, after, described(library), described(esm)])));`;
  const [before, after, commonJs, esm] = JSON.parse(
    runNode(['--input-type=commonjs', '--eval', program]).stdout,
  );
  expect(before).toEqual([1, false]);
  expect(after).toEqual(['--- a\n+++ b\n@@ -1 +1 @@\n-a\n+b\n', true]);
  expect(commonJs).toEqual(esm);
});
