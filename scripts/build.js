// Builds the library as dist/esm and dist/cjs, each with its own types, and the command. Each is one
// file, which loads several times sooner than the same code as separate modules.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';
import { buildAsyncEntry, CJS_ASYNC_FIELDS } from './build-async.js';
import { assembleKernel } from './kernel.js';

const { bin, version } = JSON.parse(readFileSync('package.json', 'utf8'));
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

function bundle(entry, outfile, options) {
  buildSync({ entryPoints: [entry], outfile, bundle: true, target: 'es2021', ...options });
}

rmSync('dist', { recursive: true, force: true });
await assembleKernel();

execFileSync(process.execPath, [tsc, '--project', 'tsconfig.build.json', '--outDir', 'dist/esm'], {
  stdio: 'inherit',
});
cpSync('dist/esm', 'dist/cjs', { recursive: true });
const manifest = { type: 'commonjs', ...CJS_ASYNC_FIELDS };
writeFileSync('dist/cjs/package.json', `${JSON.stringify(manifest, null, 2)}\n`);

bundle('src/index.ts', 'dist/esm/index.js', { format: 'esm', sourcemap: true });
// For Node, esbuild lists the exports in the way that lets `import` find them.
bundle('src/index.ts', 'dist/cjs/index.js', { format: 'cjs', platform: 'node', sourcemap: true });
const lite = { tsconfig: 'tsconfig.lite.json', sourcemap: true };
bundle('src/index.ts', 'dist/esm/lite.js', { format: 'esm', ...lite });
bundle('src/index.ts', 'dist/cjs/lite.js', { format: 'cjs', platform: 'node', ...lite });
bundle('src/cli/main.ts', bin['mba-diff'], {
  format: 'cjs',
  platform: 'node',
  define: { VERSION: JSON.stringify(version) },
});

await buildAsyncEntry();

// This one is not published.
bundle('scripts/internals.js', 'build/internals.js', { format: 'esm' });
