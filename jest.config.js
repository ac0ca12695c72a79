export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  testTimeout: 60_000,
  // By default Jest leaves a core idle, which on two doubles the time.
  maxWorkers: '100%',
  transform: { '\\.ts$': ['ts-jest', { tsconfig: 'test/tsconfig.json' }] },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  // Globals are slow to reach inside Jest's sandbox, and the hot loops call these. A test cannot
  // replace a listed global, so the typed arrays and WebAssembly must stay off the list.
  sandboxInjectedGlobals: ['Math', 'Object'],
};
