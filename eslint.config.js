import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { survivesLooseMode } from './scripts/loose-mode-rule.js';

/** The folders of src/, each with those that it may import. `#engine` is whichever engine the build picks. */
const MAY_IMPORT = {
  base: [],
  plain: ['base'],
  engine: ['base', 'plain'],
  mba: ['base', '#engine'],
  sequences: ['base', '#engine'],
  text: ['base', '#engine'],
  edits: ['base', '#engine', 'text'],
  delta: ['base', '#engine'],
  patch: ['base', '#engine', 'text'],
  rows: ['base', '#engine', 'text'],
  graph: ['base', 'sequences', 'text'],
  async: ['base', '#engine', 'sequences', 'text', 'edits', 'rows', 'delta', 'patch'],
  cli: ['base', '#engine', 'text', 'delta', 'patch', 'rows', 'graph'],
};

const MEET_AT_DATA = 'Reading, applying and writing meet only at the plain data of model.ts.';
const METHODS = [
  'bit-parallel',
  'guide',
  'hunt-szymanski',
  'proof',
  'short',
  'symbols',
  'wavefront',
];

/** Rooms of a folder, each with the rooms beside it that it may not import, and the reason. */
const ROOMS = [
  ['patch/read', ['apply'], MEET_AT_DATA],
  ['patch/apply', ['read'], MEET_AT_DATA],
  ['patch/write', ['read', 'apply'], MEET_AT_DATA],
  ['engine/pairs', ['choice', ...METHODS], 'The pairs stand below every method.'],
  ...METHODS.map((room) => [`engine/${room}`, ['choice'], 'The choice stands above every method.']),
];

function importRules(path, shunned, reason) {
  const [folder] = path.split('/');
  const allowed = MAY_IMPORT[folder];
  const forbidden = Object.keys(MAY_IMPORT).filter(
    (other) => ![folder, ...allowed].includes(other),
  );
  const message = `${folder}/ may import only: ${allowed.join(', ') || 'itself'}.`;
  // async/ is built on the main entry, and takes the public classes from there.
  const entry = folder === 'async' ? '' : '|index\\.js';
  const patterns = [
    { regex: `^(\\.\\./)+((${forbidden.join('|')})/${entry})`, message },
    {
      regex: folder === 'cli' ? '^(?![.#]|node:)' : '^[^.#]',
      message: 'There are no dependencies, and only cli/ and async/node-*.ts may use Node.',
    },
  ];
  if (!allowed.includes('#engine')) patterns.push({ regex: '^#engine', message });
  if (shunned) patterns.push({ regex: `^\\.\\./(${shunned.join('|')})\\b`, message: reason });
  return { files: [`src/${path}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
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
  Object.keys(MAY_IMPORT).map((folder) => importRules(folder)),
  ROOMS.map((room) => importRules(...room)),
  { files: ['src/async/node-*.ts'], rules: { 'no-restricted-imports': 'off' } },
);
