/** The tests that hold for `mba-diff/lite` too. They ask test/support/entry.ts where the two differ. */
const OF_BOTH_ENTRIES = [
  'mba/*',
  'sequences/*',
  'text/*',
  'edits/*',
  'rows/*',
  'patch/*',
  'engine/reference',
  'bytes',
  'exports',
  'exceptions',
  'min-match',
];

const project = (displayName, [engine, idTable, tokenIds], tests) => ({
  displayName,
  roots: ['<rootDir>/test'],
  testMatch: tests.map((name) => `<rootDir>/test/${name}.test.ts`),
  transform: { '\\.ts$': ['ts-jest', { tsconfig: 'test/tsconfig.json' }] },
  moduleNameMapper: {
    '^#engine$': `<rootDir>/src/${engine}/index.ts`,
    '^#id-table$': `<rootDir>/src/base/${idTable}.ts`,
    '^#token-ids$': `<rootDir>/src/text/tokens/${tokenIds}.ts`,
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  // Globals are slow to reach inside Jest's sandbox, and the hot loops call these. A test cannot
  // replace a listed global, so the typed arrays and WebAssembly must stay off the list.
  sandboxInjectedGlobals: ['Math', 'Object'],
});

export default {
  testTimeout: 60_000,
  // By default Jest leaves a core idle, which on two doubles the time.
  maxWorkers: '100%',
  projects: [
    project('main', ['engine', 'id-table', 'ids'], ['**/*']),
    project('lite', ['plain', 'no-id-table', 'key-ids'], OF_BOTH_ENTRIES),
  ],
};
