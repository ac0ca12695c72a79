// Each bundles and minifies the program at `entry` with all that it imports, and writes `outfile`.
import { basename, dirname } from 'node:path';
import { promisify } from 'node:util';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import webpack from 'webpack';

export const BUNDLERS = {
  async Rollup(entry, outfile) {
    const bundle = await rollup({ input: entry, plugins: [nodeResolve(), commonjs(), terser()] });
    await bundle.write({ file: outfile, format: 'cjs' });
  },
  async webpack(entry, outfile) {
    const output = { path: dirname(outfile), filename: basename(outfile) };
    const stats = await promisify(webpack)({ mode: 'production', entry, output });
    if (stats.hasErrors()) throw new Error(stats.toString());
  },
  async esbuild(entry, outfile) {
    await build({ entryPoints: [entry], outfile, bundle: true, minify: true });
  },
};
