// Builds the library as dist/esm and dist/cjs, each with its own types, and the command.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';

const { bin, version } = JSON.parse(readFileSync('package.json', 'utf8'));
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const compile = (...flags) =>
  execFileSync(process.execPath, [tsc, '--project', 'tsconfig.build.json', ...flags], {
    stdio: 'inherit',
  });

/** Removes the declarations that no public type refers to. */
function pruneDeclarations(folder) {
  const needed = new Set([join(folder, 'index.d.ts')]);
  for (const path of needed) {
    for (const [, target] of readFileSync(path, 'utf8').matchAll(/['"](\.[^'"]*)\.js['"]/g)) {
      needed.add(join(dirname(path), `${target}.d.ts`));
    }
  }
  for (const name of readdirSync(folder, { recursive: true })) {
    if (name.endsWith('.d.ts') && !needed.has(join(folder, name))) rmSync(join(folder, name));
  }
}

rmSync('dist', { recursive: true, force: true });
compile('--outDir', 'dist/esm');
compile('--outDir', 'dist/cjs', '--module', 'commonjs', '--moduleResolution', 'bundler');
['dist/esm', 'dist/cjs'].forEach(pruneDeclarations);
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
