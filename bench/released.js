// Version 0.1.0, built from the history, as the engine to measure later methods against.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const COMMIT = 'ad7ebc2';
const root = fileURLToPath(new URL('..', import.meta.url));
const folder = `${root}bench/node_modules/.released`;

export const RELEASED = '0.1.0';

let loaded;

function load() {
  const outfile = `${folder}/index.cjs`;
  if (!existsSync(outfile)) {
    mkdirSync(folder, { recursive: true });
    const input = execFileSync('git', ['archive', COMMIT, 'src'], {
      cwd: root,
      maxBuffer: 2 ** 26,
    });
    execFileSync('tar', ['-x'], { cwd: folder, input });
    const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };
    buildSync({
      entryPoints: [`${folder}/src/index.ts`],
      outfile,
      bundle: true,
      format: 'cjs',
      tsconfigRaw,
    });
  }
  const { diff, SesBuffer } = createRequire(import.meta.url)(outfile);
  return { diff, ses: new SesBuffer() };
}

/** Writes a whole script, and returns the distance. */
export function released(a, b) {
  const { diff, ses } = (loaded ??= load());
  return diff(a, 0, a.length, b, 0, b.length, null, null, null, 0, ses);
}
