import { runNode } from './support/processes.js';

/** Runs in a process of its own, from which something has been taken away. */
function useTheLibrary() {
  const { applyPatch, diffChars, diffWords, editDistance, lcs, unifiedDiff } = globalThis.library;
  const values = (changes) => changes.map(({ value }) => value);
  const bytes = (text) => Uint8Array.from(Buffer.from(text.repeat(200)));
  const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 0 }) }) };
  let reason;
  try {
    lcs(endless, [], { timeoutMs: 5 });
  } catch (error) {
    reason = error.reason;
  }
  const digits = (k) =>
    Array.from({ length: 2000 }, (_, i) => i * i * k)
      .join('')
      .slice(0, 6000);
  return [
    editDistance(digits(3), digits(7)),
    values(diffWords('hi 😀 café', 'ho 😀 café')),
    values(diffChars('🇸🇪👩‍👩‍👧e\u0301', '🇸🇬👩‍👩‍👧e')),
    reason,
    `${Buffer.from(unifiedDiff(bytes('É'), bytes('é'), { ignoreCase: true }))}`,
    `${Buffer.from(unifiedDiff(bytes(''), bytes('é'), { labelA: 'ä'.repeat(300) }))}`,
    unifiedDiff('a\nb\n', 'a\nc\n', { readable: true }),
    `${Buffer.from(applyPatch(bytes('é'), unifiedDiff(bytes('é'), bytes('ü'))))}`,
  ];
}

test.each([
  [['Intl.Segmenter']],
  [['globalThis.Intl']],
  [['globalThis.TextDecoder', 'globalThis.TextEncoder']],
  [['globalThis.performance']],
  [['globalThis.WebAssembly']],
  [['globalThis.WeakRef']],
  [['globalThis.SharedArrayBuffer']],
  [['Array.prototype.at', 'String.prototype.at', 'Object.getPrototypeOf(Int8Array.prototype).at']],
])('the library works without %j', (missing) => {
  const program = `
    const out = process.stdout;
    ${missing.map((name) => `delete ${name};`).join('')}
    globalThis.library = require('mba-diff');
    out.write(JSON.stringify((${useTheLibrary})()));`;
  const { stdout, stderr } = runNode(['--input-type=commonjs', '--eval', program]);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual([
    5956,
    ['hi', 'ho', ' 😀 café'],
    ['🇸🇪', '🇸🇬', '👩‍👩‍👧', 'e\u0301', 'e'],
    'timeout',
    '',
    `--- ${'ä'.repeat(300)}\n+++ b\n@@ -0,0 +1 @@\n+${'é'.repeat(200)}\n\\ No newline at end of file\n`,
    '--- a\n+++ b\n@@ -1,2 +1,2 @@\n a\n-b\n+c\n',
    'ü'.repeat(200),
  ]);
});

test('only words and characters need Unicode properties in patterns', () => {
  const program = `
    const library = require('mba-diff');
    globalThis.RegExp = function (source) { throw new SyntaxError(source); };
    const [a, b] = ['é\\0\\n', 'É\\u202e\\n'];
    library.applyPatch(a, library.unifiedDiff(a, b, { ignoreCase: true, readable: true }));
    console.log(library.trace(a, b).distance, library.editGraphSvg(a, b).match(/\\\\u..../g).join());`;
  expect(runNode(['--input-type=commonjs', '--eval', program]).stdout).toBe('4 \\u0000,\\u202e\n');
});
