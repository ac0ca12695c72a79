import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { survivesLooseMode } from './scripts/loose-mode-rule.js';

/** The folders of src/, each with those that it may import. */
const MAY_IMPORT = {
  base: [],
  engine: ['base'],
  mba: ['base', 'engine'],
  sequences: ['base', 'engine'],
  text: ['base', 'engine'],
  delta: ['base', 'engine'],
  patch: ['base', 'text'],
  graph: ['base', 'sequences'],
  cli: ['base', 'engine', 'text', 'delta', 'patch', 'graph'],
};

/** The rooms of patch/, each with what it may not import: they meet only at plain data. */
const PATCH_ROOMS = { read: 'apply', apply: 'read', write: 'read|apply' };

function importRules(folder, allowed, room) {
  const forbidden = Object.keys(MAY_IMPORT).filter(
    (other) => ![folder, ...allowed].includes(other),
  );
  const patterns = [
    {
      regex: `^(\\.\\./)+((${forbidden.join('|')})/|index\\.js)`,
      message: `${folder}/ may import only: ${allowed.join(', ') || 'itself'}.`,
    },
    { regex: '/engine/(?!index\\.js)', message: 'Use the engine through engine/index.ts.' },
    {
      regex: folder === 'cli' ? '^(?!\\.|node:)' : '^[^.]',
      message: 'There are no dependencies, and only cli/ may use Node.',
    },
  ];
  if (room) {
    const message = 'Reading, applying and writing meet only at the plain data of model.ts.';
    patterns.push({ regex: `^\\.\\./(${PATCH_ROOMS[room]})\\b`, message });
  }
  return {
    files: [`src/${room ? `${folder}/${room}` : folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  globalIgnores(['build', 'dist', 'site', '**/*.generated.ts']),
  js.configs.recommended,
  tseslint.configs.strict,
  { rules: { curly: ['error', 'multi-line'] } },
  { ignores: ['src/**', 'docs/**'], languageOptions: { globals: globals.node } },
  { files: ['docs/**', 'test/browser/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/**'],
    ignores: ['src/cli/**'],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'survives-loose-mode': survivesLooseMode } } },
    rules: { 'local/survives-loose-mode': 'error' },
  },
  Object.entries(MAY_IMPORT).map(([folder, allowed]) => importRules(folder, allowed)),
  Object.keys(PATCH_ROOMS).map((room) => importRules('patch', MAY_IMPORT.patch, room)),
);
