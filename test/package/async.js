// Part of npm run test:package: mba-diff/async from the installed tarball, in Node and in Chromium.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import * as vite from 'vite';
import webpack from 'webpack';
import { EXPECTED } from './async-scenarios.js';
import { launchChromium } from '../support/chromium.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const project = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'mba-diff-')));
after(() => fs.rmSync(project, { recursive: true }));
const at = (...path) => join(project, ...path);
const write = (name, content) => fs.writeFileSync(at(name), content);
const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe' });

const [{ filename }] = JSON.parse(
  npm(root, 'pack', '--json', '--silent', '--pack-destination', project),
);
write('package.json', '{}');
npm(project, 'install', '--prefer-offline', at(filename));
fs.copyFileSync(new URL('async-scenarios.js', import.meta.url), at('scenarios.mjs'));

const browser = await launchChromium();

const server = createServer(({ url }, response) => {
  const path = at(new URL(url, 'http://localhost').pathname);
  const type = extname(path) === '.html' ? 'text/html' : 'text/javascript';
  fs.readFile(path, (error, body) => {
    response.writeHead(error ? 404 : 200, { 'content-type': type }).end(body);
  });
});
await once(server.listen(0, '127.0.0.1'), 'listening');
after(() => browser.close().finally(() => server.close()));
const served = (path) => `http://127.0.0.1:${server.address().port}/${path}`;

const HEADS = {
  mjs: "import * as library from 'mba-diff'; import * as inWorker from 'mba-diff/async';",
  cjs: "const library = require('mba-diff'); const inWorker = require('mba-diff/async');",
};

for (const [type, head] of Object.entries(HEADS)) {
  /** What `body` returns, in a program that has to end by itself, and to warn of nothing. */
  const runInNode = (body) => {
    write(
      `node.${type}`,
      `${head}
      import('./scenarios.mjs').then(async ({ runScenarios, failureOf, LONG }) => { ${body} })
        .then((seen) => console.log(JSON.stringify(seen)));`,
    );
    const options = { cwd: project, encoding: 'utf8', timeout: 60_000 };
    const { status, stdout, stderr } = spawnSync(process.execPath, [`node.${type}`], options);
    assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
    return JSON.parse(stdout);
  };

  test(`in Node, from .${type}, every scenario goes rightly and the process ends`, () => {
    const body = `const os = await import('node:os');
      return runScenarios(library, inWorker, os.availableParallelism());`;
    assert.deepEqual(runInNode(body), EXPECTED);
  });

  test(`in Node, from .${type}, a worker that dies fails its call alone`, () => {
    const body = `let worker;
      process.once('worker', (started) => (worker = started));
      const died = await failureOf(inWorker.editScript(...LONG, { onProgress: () => worker.terminate() }));
      return [died.message, await inWorker.editDistance('a', 'b')];`;
    const message = 'the worker of mba-diff/async failed: it ended with exit code 1';
    assert.deepEqual(runInNode(body), [message, 2]);
  });

  test(`in Node, from .${type}, a worker that cannot load is tried again`, () => {
    const folder = type === 'mjs' ? 'esm' : 'cjs';
    const body = `const { renameSync } = await import('node:fs');
      const file = 'node_modules/mba-diff/dist/${folder}/async/diff-worker-node.js';
      renameSync(file, 'away');
      const { cause } = await failureOf(inWorker.editDistance('a', 'b'));
      renameSync('away', file);
      return [/Cannot find module .*diff-worker-node/.test(cause.message), await inWorker.editDistance('a', 'b')];`;
    assert.deepEqual(runInNode(body), [true, 2]);
  });
}

test("a bundle of the calling side has neither the engine nor Node's modules", (context) => {
  const [{ text, contents }] = buildSync({
    stdin: { contents: "export * from 'mba-diff/async';", resolveDir: project },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  const size = gzipSync(contents, { level: 9 }).length;
  context.diagnostic(`${size} bytes, minified and gzipped`);
  assert.doesNotMatch(text, /WebAssembly|Segmenter|node:/);
  assert.ok(size < 8000);
});

const TAILS = {
  mjs: "import * as scenarios from './scenarios.mjs';",
  cjs: "const scenarios = require('./scenarios.mjs');",
};
for (const [type, head] of Object.entries(HEADS)) {
  write(`app.${type}`, `${head} ${TAILS[type]} globalThis.app = { library, inWorker, scenarios };`);
}
const html = (script, before = '') =>
  `<!doctype html>${before}<script type="module" src="${script}"></script>`;
write('index.html', html('./app.mjs'));

async function withWebpack(type) {
  const output = { path: at(`webpack-${type}`) };
  const config = { mode: 'production', optimization: { minimize: false } };
  const stats = await promisify(webpack)({ ...config, entry: at(`app.${type}`), output });
  assert.ok(!stats.hasErrors(), stats.toString());
  write(`webpack-${type}/index.html`, html('main.js').replace('type="module"', 'defer'));
  return served(`webpack-${type}/index.html`);
}

/** Each way to get the app into a page. It returns the page's address. */
const WAYS = {
  'with no bundler'() {
    const dist = './node_modules/mba-diff/dist/esm';
    const imports = { 'mba-diff': `${dist}/index.js`, 'mba-diff/async': `${dist}/async/index.js` };
    const map = `<script type="importmap">${JSON.stringify({ imports })}</script>`;
    write('plain.html', html('./app.mjs', map));
    return served('plain.html');
  },
  'through webpack': () => withWebpack('mjs'),
  'through webpack, by require': () => withWebpack('cjs'),
  async 'through Vite'() {
    await vite.build({ root: project, base: './', logLevel: 'warn', build: { outDir: 'vite' } });
    return served('vite/index.html');
  },
  async "through Vite's development server"(context) {
    const dev = await vite.createServer({
      root: project,
      logLevel: 'warn',
      optimizeDeps: { entries: 'index.html' },
      server: { host: '127.0.0.1', port: 0, watch: null },
    });
    context.after(() => dev.close());
    return (await dev.listen()).resolvedUrls.local[0];
  },
  "through esbuild, by the manual's recipe"() {
    const worker = at('node_modules/mba-diff/dist/esm/async/diff-worker.js');
    const entryPoints = { app: at('app.mjs'), 'diff-worker': worker };
    buildSync({ entryPoints, bundle: true, format: 'esm', outdir: at('esbuild') });
    write('esbuild/index.html', html('app.js'));
    return served('esbuild/index.html');
  },
};

for (const [way, open] of Object.entries(WAYS)) {
  test(`in Chromium, ${way}`, { timeout: 60_000 }, async (context) => {
    const page = await browser.newPage();
    context.after(() => page.close());
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    await page.goto(await open(context));

    await context.test('a worker that cannot load, or that dies, fails its call', async () => {
      // The app's own files have loaded, so the next script is the worker's.
      const faults = [
        [{ status: 404 }, /failed: .*did not load/],
        [
          { body: 'onmessage = () => { throw new Error("out of luck"); };' },
          /failed: .*out of luck/,
        ],
      ];
      for (const [response, message] of faults) {
        const fulfill = (route) => route.fulfill({ contentType: 'text/javascript', ...response });
        await page.route('**/*', fulfill, { times: 1 });
        await assert.rejects(
          page.evaluate(() => globalThis.app.inWorker.editDistance('a', 'b')),
          message,
        );
      }
    });

    await context.test('every scenario goes rightly', async () => {
      const seen = await page.evaluate(() => {
        const { library, inWorker, scenarios } = globalThis.app;
        return scenarios.runScenarios(library, inWorker, navigator.hardwareConcurrency);
      });
      assert.deepEqual(seen, EXPECTED);
      assert.deepEqual(problems, []);
    });
  });
}
