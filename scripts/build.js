// Builds the library as dist/esm and dist/cjs, each with its own types, and the command. Each is one
// file, which loads several times sooner than the same code as separate modules.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';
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
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');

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

// mba-diff/async and its workers stand on the index.js above, and so share its classes.
function bundleAsync(source, outfile, threads, options) {
  const alias = { '#threads': `./src/async/${threads}-threads.ts` };
  const shared = { alias, external: ['../index.js'], platform: threads, sourcemap: true };
  bundle(`src/async/${source}.ts`, outfile, { ...shared, ...options });
}
const commonJs = { define: { 'import.meta.url': 'moduleUrl' }, inject: ['scripts/module-url.js'] };
for (const format of ['esm', 'cjs']) {
  const folder = `dist/${format}/async`;
  bundleAsync('index', `${folder}/node.js`, 'node', { format, ...(format === 'cjs' && commonJs) });
  bundleAsync('node-worker', `${folder}/diff-worker-node.js`, 'node', { format });
  bundleAsync('browser-worker', `${folder}/diff-worker.js`, 'browser', { format });
}
bundleAsync('index', 'dist/esm/async/index.js', 'browser', { format: 'esm' });
// For a `require` in a browser's bundle: a bundler follows a worker only from an ES module.
bundleAsync('index', 'dist/cjs/async/browser.mjs', 'browser', { format: 'esm' });

// This one is not published.
bundle('scripts/internals.js', 'build/internals.js', { format: 'esm' });
