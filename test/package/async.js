// Part of npm run test:package: mba-diff/async from the installed tarball, in Node and in Chromium.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { buildSync } from 'esbuild';
import { rollup } from 'rollup';
import * as vite from 'vite';
import * as vite7 from 'vite7';
import webpack from 'webpack';
import { EXPECTED } from './async-scenarios.js';
import { BUNDLERS } from './bundlers.js';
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

/** Serves the project on a port of its own. Returns the address of a path there. */
async function startServer() {
  const server = createServer(({ url }, response) => {
    const path = at(new URL(url, 'http://localhost').pathname);
    const type = extname(path) === '.html' ? 'text/html' : 'text/javascript';
    const headers = { 'content-type': type, 'access-control-allow-origin': '*' };
    fs.readFile(path, (error, body) => response.writeHead(error ? 404 : 200, headers).end(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  after(() => server.close());
  return (path) => `http://127.0.0.1:${server.address().port}/${path}`;
}
after(() => browser.close());
const [served, servedElsewhere] = [await startServer(), await startServer()];

const HEADS = {
  mjs: "import * as library from 'mba-diff'; import * as inWorker from 'mba-diff/async';",
  cjs: "const library = require('mba-diff'); const inWorker = require('mba-diff/async');",
};

const WORKER_FILES = {
  mjs: "import 'mba-diff/async/worker';",
  cjs: "require('mba-diff/async/worker');",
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

  test(`in Node, from .${type}, a factory's worker serves, and one that cannot load is tried again`, () => {
    write(`own-worker.${type}`, WORKER_FILES[type]);
    const body = `const { Worker } = await import('node:worker_threads');
      const files = ['./missing.js', './own-worker.${type}'];
      inWorker.setWorkerFactory(() => new Worker(files.shift()));
      const { cause } = await failureOf(inWorker.editDistance('a', 'b'));
      return [/Cannot find module .*missing/.test(cause.message), await inWorker.editDistance('a', 'b'), files];`;
    assert.deepEqual(runInNode(body), [true, 2, []]);
  });

  for (const format of ['esm', 'cjs']) {
    test(`in Node, from .${type}, one ${format} file runs without node_modules`, (context) => {
      const elsewhere = fs.mkdtempSync(join(tmpdir(), 'mba-diff-'));
      context.after(() => fs.rmSync(elsewhere, { recursive: true }));
      const outfile = join(elsewhere, format === 'esm' ? 'one.mjs' : 'one.cjs');
      write(`one.${type}`, `${head} inWorker.editDistance('abcabba', 'cbabac').then(console.log);`);
      const entryPoints = [at(`one.${type}`)];
      buildSync({ entryPoints, outfile, format, platform: 'node', bundle: true, minify: true });
      const options = { cwd: elsewhere, encoding: 'utf8', timeout: 20_000 };
      assert.equal(execFileSync(process.execPath, [outfile], options), '5\n');
    });
  }
}

test("in Node, Jest's jsdom runs every scenario, by import and by require", () => {
  for (const [type, head] of Object.entries(HEADS)) {
    write(
      `jsdom.test.${type}`,
      `${head}
      test('every scenario', async () => {
        const { EXPECTED, runScenarios } = await import('./scenarios.mjs');
        expect(await runScenarios(library, inWorker, navigator.hardwareConcurrency)).toEqual(EXPECTED);
      }, 60_000);`,
    );
  }
  const testEnvironment = createRequire(import.meta.url).resolve('jest-environment-jsdom');
  const config = { rootDir: project, testEnvironment, testRegex: 'jsdom.test', transform: {} };
  const jest = ['--experimental-vm-modules', join(root, 'node_modules/jest/bin/jest.js')];
  const args = [...jest, '--runInBand', '--config', JSON.stringify(config)];
  const { status, stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    timeout: 120_000,
  });
  assert.equal(status, 0, stderr);
  assert.match(stderr, /Tests: +2 passed/);
});

test("a bundle of the calling side has neither the engine nor Node's modules", (context) => {
  const { outputFiles } = buildSync({
    stdin: { contents: "export * from 'mba-diff/async';", resolveDir: project },
    bundle: true,
    minify: true,
    format: 'esm',
    splitting: true,
    outdir: at('split'),
    write: false,
  });
  const eager = outputFiles.filter(({ path }) => !path.includes('worker-source'));
  const text = eager.map((file) => file.text).join('');
  const size = gzipSync(text, { level: 9 }).length;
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

function withImportMap(origin) {
  const dist = origin('node_modules/mba-diff/dist/esm');
  const imports = { 'mba-diff': `${dist}/index.js`, 'mba-diff/async': `${dist}/async/index.js` };
  const map = `<script type="importmap">${JSON.stringify({ imports })}</script>`;
  write('plain.html', html('./app.mjs', map));
  return served('plain.html');
}

async function withDevServer({ createServer }, context) {
  const dev = await createServer({
    root: project,
    logLevel: 'error',
    optimizeDeps: { entries: 'index.html', force: true },
    server: { host: '127.0.0.1', port: 0, watch: null },
  });
  context.after(() => dev.close());
  return (await dev.listen()).resolvedUrls.local[0];
}

function withScriptTag(name) {
  write(`${name}.html`, `<!doctype html><script src="${name}.js"></script>`);
  return served(`${name}.html`);
}

/** Ways to get the app into a page, which keep the worker's file. Each returns the page's address. */
const WITH_THE_FILE = {
  'with no bundler': () => withImportMap(served),
  'through webpack': () => withWebpack('mjs'),
  'through webpack, by require': () => withWebpack('cjs'),
  async 'through Vite'() {
    await vite.build({ root: project, base: './', logLevel: 'warn', build: { outDir: 'vite' } });
    return served('vite/index.html');
  },
  "through Vite's development server": (context) => withDevServer(vite, context),
  'through esbuild, with the file as a second entry'() {
    const worker = at('node_modules/mba-diff/dist/esm/async/diff-worker.js');
    const entryPoints = { app: at('app.mjs'), 'diff-worker': worker };
    buildSync({ entryPoints, bundle: true, format: 'esm', outdir: at('esbuild') });
    write('esbuild/index.html', html('app.js'));
    return served('esbuild/index.html');
  },
};

const WITHOUT_THE_FILE = {
  'from a second origin': () => withImportMap(servedElsewhere),
  "through Vite 7's development server": (context) => withDevServer(vite7, context),
  async 'in one script, by esbuild'() {
    await BUNDLERS.esbuild(at('app.mjs'), at('tag.js'));
    return withScriptTag('tag');
  },
  'in one script, by require, with conditions of its own'() {
    const options = { bundle: true, conditions: ['development'], outfile: at('required.js') };
    buildSync({ entryPoints: [at('app.cjs')], ...options });
    return withScriptTag('required');
  },
  async 'in one file, by Rollup'() {
    const bundle = await rollup({ input: at('app.mjs'), plugins: [nodeResolve()] });
    await bundle.write({ file: at('rollup.js'), format: 'iife' });
    return withScriptTag('rollup');
  },
};

async function openPage(context, address) {
  const page = await browser.newPage();
  const seen = { problems: [], requests: [], workers: [] };
  context.after(() => page.close());
  page.on('pageerror', (error) => seen.problems.push(error.message));
  page.on('request', (request) => seen.requests.push(request.url()));
  page.on('worker', (worker) => seen.workers.push(worker.url()));
  await page.goto(address);
  return { page, ...seen };
}
const shortCall = (page) => page.evaluate(() => globalThis.app.inWorker.editDistance('a', 'b'));
const isBlob = (url) => url.startsWith('blob:');

async function expectFallback(context, address, response) {
  const { page, problems, workers } = await openPage(context, address);
  // The app's own files have loaded, so the next script is the worker's.
  const fulfill = (route) => route.fulfill({ contentType: 'text/javascript', ...response });
  await page.route('**/*', fulfill, { times: 1 });
  assert.equal(await shortCall(page), 2);
  assert.ok(workers.some(isBlob));
  assert.deepEqual(problems, []);
}

for (const [way, open] of Object.entries({ ...WITH_THE_FILE, ...WITHOUT_THE_FILE })) {
  test(`in Chromium, ${way}`, { timeout: 60_000 }, async (context) => {
    const address = await open(context);
    const { page, problems, requests, workers } = await openPage(context, address);
    assert.equal(await shortCall(page), 2);
    const seen = await page.evaluate(() => {
      const { library, inWorker, scenarios } = globalThis.app;
      return scenarios.runScenarios(library, inWorker, navigator.hardwareConcurrency);
    });
    assert.deepEqual(seen, EXPECTED);
    assert.deepEqual(problems, []);
    assert.equal(workers.some(isBlob), way in WITHOUT_THE_FILE);
    if (way in WITHOUT_THE_FILE) {
      assert.ok(requests.filter((url) => url.includes('diff-worker')).length <= 1, 'it remembers');
      return;
    }
    assert.ok(!requests.some((url) => url.includes('worker-source')));

    await context.test('the embedded source serves if the file is missing', (context) =>
      expectFallback(context, address, { status: 404 }),
    );
  });
}

test('in Chromium, the embedded source serves if the file is broken', (context) =>
  expectFallback(context, withImportMap(served), { body: 'throw new Error("out of luck");' }));

test('in Chromium, under a strict policy', { timeout: 60_000 }, async (context) => {
  await WITH_THE_FILE['through esbuild, with the file as a second entry']();
  await BUNDLERS.esbuild(at('app.mjs'), at('strict.js'));
  const pageUnder = async (policy, script) => {
    const meta = `<meta http-equiv="Content-Security-Policy" content="default-src 'self'; ${policy}">`;
    write('strict.html', html(script, meta));
    return (await openPage(context, served('strict.html'))).page;
  };
  const useFactory = (page, file) =>
    page.evaluate((file) => {
      const { app, trustedTypes, Worker } = globalThis;
      const policy = trustedTypes.createPolicy(file, { createScriptURL: (url) => url });
      app.inWorker.setWorkerFactory(() => new Worker(policy.createScriptURL(file)));
    }, file);

  await context.test('the file serves', async () => {
    assert.equal(await shortCall(await pageUnder("worker-src 'self'", 'esbuild/app.js')), 2);
  });

  await context.test('without the file, the error says what was tried and what to do', async () => {
    await assert.rejects(
      shortCall(await pageUnder("worker-src 'self'", 'strict.js')),
      /diff-worker\.js \(.*URL.*\), nor from the embedded source \(.*forbidden.*setWorkerFactory/,
    );
  });

  for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
    await context.test(
      `with Trusted Types, a factory serves, its worker built by ${bundler}`,
      async () => {
        const page = await pageUnder("require-trusted-types-for 'script'", 'esbuild/app.js');
        await assert.rejects(shortCall(page), /TrustedScriptURL.*setWorkerFactory/);
        for (const [type, content] of Object.entries(WORKER_FILES)) {
          // Of a CommonJS program, Rollup makes a module, which is no script for a page.
          if (bundler === 'Rollup' && type === 'cjs') continue;
          write(`own-worker.${type}`, content);
          await bundle(at(`own-worker.${type}`), at(`${bundler}-${type}.js`));
          await useFactory(page, `${bundler}-${type}.js`);
          assert.equal(await shortCall(page), 2);
        }
      },
    );
  }

  await context.test('a worker that dies fails its call', async () => {
    const page = await pageUnder('', 'strict.js');
    const dying = 'onmessage = ({ data }) => { if (data.name) throw new Error("out of luck"); };';
    write('dying.js', `${dying}\n${fs.readFileSync(at('esbuild/diff-worker.js'))}`);
    await useFactory(page, 'dying.js');
    await assert.rejects(shortCall(page), /failed: .*out of luck/);
  });
});
