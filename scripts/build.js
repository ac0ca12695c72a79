// Builds the library as dist/esm and dist/cjs, each with its own types, and the command. Each is one
// file or few, which load several times sooner than the same code as separate modules.
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { emit, link, SHORTENED } from './bundle.js';
import { bundleCommonJs } from './commonjs.js';
import { assembleKernel } from './kernel.js';
import { privateNames } from './private-names.js';

const { bin, version } = JSON.parse(readFileSync('package.json', 'utf8'));
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

/** Removes the declarations that no public type refers to. */
function pruneDeclarations(folder) {
  const needed = new Set([join(folder, 'index.d.ts')]);
  for (const path of needed) {
    for (const [, target] of readFileSync(path, 'utf8').matchAll(/['"](\.[^'"]*)\.js['"]/g)) {
      needed.add(join(dirname(path), `${target}.d.ts`));
    }
  }
  for (const name of readdirSync(folder, { recursive: true })) {
    const path = join(folder, name);
    if (![...needed].some((kept) => kept.startsWith(path))) {
      rmSync(path, { recursive: true, force: true });
    }
  }
}

rmSync('dist', { recursive: true, force: true });
await assembleKernel();
execFileSync(process.execPath, [tsc, '--project', 'tsconfig.build.json', '--outDir', 'dist/esm'], {
  stdio: 'inherit',
});
pruneDeclarations('dist/esm');
cpSync('dist/esm', 'dist/cjs', { recursive: true });
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');

const library = { sourcemap: true, mangleProps: privateNames('dist/esm') };
const [whole] = link({ entryPoints: ['src/index.ts'], outfile: 'dist/esm/index.js' });
const mangleCache = emit(whole, { ...library, mangleCache: {} });
bundleCommonJs('dist/cjs', { ...library, mangleCache });

const [command] = link({
  entryPoints: ['src/cli/main.ts'],
  outfile: bin['mba-diff'],
  platform: 'node',
  format: 'cjs',
});
emit(command, { ...SHORTENED, define: { VERSION: JSON.stringify(version) } });

// This one is not published.
emit(link({ entryPoints: ['scripts/internals.js'], outfile: 'build/internals.js' })[0], {});
