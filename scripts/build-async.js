// Builds mba-diff/async. "exports" in package.json picks one build of the calling side:
//
//   node       for Node, which starts each worker from worker-source.js
//   browser    tries diff-worker.js, and imports worker-source.js only if that fails
//   unsplit    the same with a static import, for a bundler that names no platform. That is Rollup by
//              default, which refuses to write one file if it meets an import().
//
// A `require` in a bundle gets an ES module too, since bundlers follow a worker only from one.
import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';

/** What dist/cjs/package.json has to say, since bundlers read the nearest package.json. */
export const CJS_ASYNC_FIELDS = {
  sideEffects: ['./async/diff-worker*.js'],
  // Jest's jsdom and a browser's bundler may set the same conditions, but only the bundler reads this.
  browser: { './async/node.js': './async/browser.mjs' },
};

const COMMON = { bundle: true, target: 'es2021' };
const SOURCE = './worker-source.js';

/** Puts a module with a static import in the place of the import() of the worker's source. */
const staticSource = {
  name: 'static-source',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /worker-source/ }, ({ kind }) =>
      kind === 'dynamic-import' ? { path: 'source', namespace: 'static' } : undefined,
    );
    onLoad({ filter: /./, namespace: 'static' }, () => ({
      contents: `import source from '${SOURCE}'; export default source;`,
    }));
  },
};

/** The main entry stays external, so that both entries share its classes. */
function bundle(entry, outfile, platform, format, plugins = []) {
  return build({
    ...COMMON,
    entryPoints: [`src/async/${entry}.ts`],
    outfile,
    platform,
    format,
    plugins,
    alias: { '#threads': `./src/async/${platform}-threads.ts` },
    external: ['../index.js', SOURCE],
    sourcemap: true,
  });
}

async function workerSource() {
  const { outputFiles } = await build({
    ...COMMON,
    entryPoints: ['src/async/serve.ts'],
    format: 'iife',
    globalName: 'mbaDiff',
    minify: true,
    write: false,
  });
  return JSON.stringify(outputFiles[0].text);
}

export async function buildAsyncEntry() {
  const [esm, cjs] = ['dist/esm/async', 'dist/cjs/async'];
  const source = await workerSource();
  writeFileSync(`${esm}/${SOURCE}`, `export default ${source};\n`);
  writeFileSync(`${cjs}/${SOURCE}`, `module.exports = ${source};\n`);
  // The require that the "browser" field above redirects.
  writeFileSync(`${cjs}/index.js`, "module.exports = require('./node.js');\n");
  await Promise.all([
    bundle('index', `${esm}/node.js`, 'node', 'esm'),
    bundle('index', `${esm}/index.js`, 'browser', 'esm'),
    bundle('index', `${esm}/unsplit.js`, 'browser', 'esm', [staticSource]),
    bundle('index', `${cjs}/node.js`, 'node', 'cjs'),
    bundle('index', `${cjs}/node.mjs`, 'node', 'esm'),
    bundle('index', `${cjs}/browser.mjs`, 'browser', 'esm'),
    bundle('index', `${cjs}/unsplit.mjs`, 'browser', 'esm', [staticSource]),
    ...Object.entries({ esm, cjs }).flatMap(([format, folder]) => [
      bundle('node-worker', `${folder}/diff-worker-node.js`, 'node', format),
      bundle('browser-worker', `${folder}/diff-worker.js`, 'browser', format),
    ]),
  ]);
}
