import { readFileSync } from 'node:fs';
import { ROOT } from './support/calls.js';
import { runNode } from './support/processes.js';

// A released type is neither widened nor narrowed. After adding one, run `npm run types:report`.
test('the public types are those of the committed report, and every type that they name is exported', () => {
  const { stdout, stderr } = runNode(['scripts/public-types.js']);
  expect(stderr).toBe('');
  expect(stdout).toBe(readFileSync(`${ROOT}/test/public-types.txt`, 'utf8'));
});
