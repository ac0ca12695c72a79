import { readFileSync } from 'node:fs';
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

function bundleOf(names, entry, minify = false) {
  const stdin = { contents: `export { ${names} } from '${entry}';`, resolveDir: ROOT };
  return buildSync({ stdin, bundle: true, format: 'esm', minify, write: false }).outputFiles[0]
    .text;
}

test.each([
  ['diff', ['engine']],
  ['diff, keyCmp', ['engine', 'keys']],
  ['applyDelta', ['limits', 'delta']],
  ['diffWords, unifiedDiff, editGraphSvg, applyDelta', Object.keys(MARKS)],
])('a bundle that imports only %s carries only %j', (names, parts) => {
  const text = bundleOf(names, 'mba-diff');
  expect(Object.keys(MARKS).filter((part) => text.includes(MARKS[part]))).toEqual(parts);
});

test('a minified bundle of one constant of lite holds nothing else', () => {
  const text = bundleOf('DIFF_MATCH', 'mba-diff/lite', true);
  expect(text).toMatch(/^var (\w+)=1;export\{\1 as DIFF_MATCH\};\n$/);
});

test('a bundle of diffLines leaves out what only characters, words and bytes need', () => {
  const text = bundleOf('diffLines', 'mba-diff/lite');
  expect(text).toContain('function placeLines');
  expect(text).not.toMatch(/placeChars|placeWords|normalizeLines|Segmenter/);
  expect(text).not.toMatch(/TextDecoder|TokenTable|hashOf/);
});

test('the built lite entry is made of no file of the engine', () => {
  for (const format of ['esm', 'cjs']) {
    const { sources } = JSON.parse(readFileSync(`${ROOT}/dist/${format}/lite.js.map`, 'utf8'));
    expect(sources).toContain('../../src/plain/myers.ts');
    expect(sources.filter((path) => path.includes('/engine/'))).toEqual([]);
  }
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

test.each([
  ['commonjs', "require('mba-diff').lcs(1, 2)"],
  ['module', "(await import('mba-diff')).lcs(1, 2)"],
])(
  'without its map, a stack trace of the %s build has the names of the source',
  (type, program) => {
    const { stderr } = runNode([`--input-type=${type}`, '--eval', program]);
    expect(stderr).toMatch(/^ +(throw wrongType|return new TypeError)\(.{9,99};$/m);
    expect(stderr).toMatch(/at wrongType .*\n +at bytesOf .*\n +at indexable .*\n +at readInputs /);
  },
);

test.each([
  ['commonjs', "require('mba-diff')"],
  ['module', "await import('mba-diff')"],
])('in the %s build, each function and class has the name of its export', (type, library) => {
  const program = `
    const functions = Object.entries(${library}).filter(([, value]) => typeof value === 'function');
    console.log(JSON.stringify(functions.map(([key, { name }]) => [key, name])));`;
  const names = JSON.parse(runNode([`--input-type=${type}`, '--eval', program]).stdout);
  expect(names).toContainEqual(['strictCmp', 'strictCmp']);
  expect(names.filter(([key, name]) => key !== name)).toEqual([]);
});

test('CommonJS has all that the ES module has', () => {
  const program = `
    const described = (exports) => Object.entries(exports).map(([key, value]) => key + (value.name ?? value)).sort();
    import('mba-diff').then((esm) => console.log(JSON.stringify([require('mba-diff'), esm].map(described))));`;
  const [commonJs, esm] = JSON.parse(runNode(['--input-type=commonjs', '--eval', program]).stdout);
  expect(commonJs).toEqual(esm);
});
