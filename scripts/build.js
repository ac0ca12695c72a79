// Builds the library as dist/esm and dist/cjs, each with its own types, and the command.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';

const { bin, version } = JSON.parse(readFileSync('package.json', 'utf8'));
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const compile = (...flags) =>
  execFileSync(process.execPath, [tsc, '--project', 'tsconfig.build.json', ...flags], {
    stdio: 'inherit',
  });

rmSync('dist', { recursive: true, force: true });
compile('--outDir', 'dist/esm');
compile('--outDir', 'dist/cjs', '--module', 'commonjs', '--moduleResolution', 'bundler');
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');

// One CommonJS file starts about 50 ms sooner than the same code as separate modules.
buildSync({
  entryPoints: ['src/cli/main.ts'],
  outfile: bin['mba-diff'],
  bundle: true,
  platform: 'node',
  target: 'node20',
  define: { VERSION: JSON.stringify(version) },
});
