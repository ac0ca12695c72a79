import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const forbidImports = (regex, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
});

export default defineConfig(
  globalIgnores(['dist', 'site']),
  js.configs.recommended,
  tseslint.configs.strict,
  { rules: { curly: ['error', 'multi-line'] } },
  { ignores: ['src/**', 'docs/**'], languageOptions: { globals: globals.node } },
  { files: ['docs/**', 'test/browser/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/**'],
    ignores: ['src/cli/**'],
    rules: forbidImports('^[^.]', 'The library runs in browsers and has no dependencies.'),
  },
  {
    files: ['src/engine/**'],
    rules: forbidImports(
      '^[^.]|/(mba|sequences|text|delta|graph|cli)/',
      'The engine imports only itself.',
    ),
  },
);
