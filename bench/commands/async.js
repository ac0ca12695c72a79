// node bench/commands/async.js [chromium] [typist] | thousand: what mba-diff/async costs the calling thread. Build first.
import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import { servePlayground } from '../../scripts/playground-server.js';

/** Runs in Node or in a page. `cpuMs` gives the processor time of all the threads so far. */
async function measure([entry, asyncEntry]) {
  const [library, inWorker] = [await import(entry), await import(asyncEntry)];
  const { cpuMs, report } = globalThis;
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  let state = 1;
  const random = (below) => (state = (state * 48271) % 0x7fffffff) % below;
  const bytes = (length) => new Uint8Array(length).map(() => 97 + random(4));
  const words = (length, distinct) => Array.from({ length }, () => `w${random(distinct)}`);

  async function msEach(count, run) {
    const start = performance.now();
    for (let i = 0; i < count; i++) await run();
    return (performance.now() - start) / count;
  }

  await report('first call, ms', await msEach(1, () => inWorker.diffLines('a\n', 'b\n')));

  const list = words(100, 1000);
  const lists = [list, list.map((word, i) => (i % 20 ? word : 'new'))];
  const texts = lists.map((side) => side.join('\n'));
  for (const [name, inputs] of Object.entries({ diffSequences: lists, diffLines: texts })) {
    const timeOf = (from) => msEach(2000, () => from[name](...inputs));
    const added = async () => (await timeOf(inWorker)) - (await timeOf(library));
    await added();
    await report(`added to a short ${name}, ms`, await added());
  }

  async function reportHold(what, run) {
    await sleep(300);
    let [last, longest] = [performance.now(), 0];
    const timer = setInterval(() => {
      longest = Math.max(longest, performance.now() - last);
      last = performance.now();
    }, 1);
    let result;
    const ms = await msEach(1, async () => (result = await run()));
    await sleep(10);
    clearInterval(timer);
    await report(`longest hold, ms: ${what}; ${result.length} in ${ms.toFixed(0)} ms`, longest);
  }
  const unrelated = [bytes(5e5), bytes(5e5)];
  const strings = unrelated.map((side) => new TextDecoder().decode(side));
  await reportHold('editScript of 500,000 bytes', () => inWorker.editScript(...unrelated));
  await reportHold('diffChars of the same', () => inWorker.diffChars(...strings));
  const many = [words(1e6, 1e6), words(1e6, 1e6)];
  await reportHold('diffSequences of a million strings', () => inWorker.diffSequences(...many));
  const rows = Array.from({ length: 1e7 }, (_, i) => ({ id: i % 1000 }));
  const byKey = [rows.slice(0, 5e6), rows.slice(5e6), { key: ({ id }) => id }];
  await reportHold('editScript of ten million by key', () => inWorker.editScript(...byKey));
  await report('the synchronous call, ms', await msEach(1, () => library.editScript(...byKey)));

  const controller = new AbortController();
  const { signal } = controller;
  inWorker.editScript(bytes(3e6), bytes(3e6), { signal }).catch(() => {});
  await sleep(1000);
  const before = await cpuMs();
  controller.abort();
  await sleep(3000);
  await report('processor time after an abort, ms', (await cpuMs()) - before);
}

/** A key every 33 ms from a cold start, each of which aborts the last call. */
async function typist([, asyncEntry]) {
  const { diffWords } = await import(asyncEntry);
  const text = 'the quick brown fox jumps over the lazy dog\n'.repeat(20);
  let results = 0;
  for (let key = 1; key <= 60; key++) {
    const controller = new AbortController();
    diffWords(text, text + text.slice(0, key), { signal: controller.signal }).then(
      () => results++,
      () => {},
    );
    await new Promise((resolve) => setTimeout(resolve, 33));
    controller.abort();
  }
  await globalThis.report('results of 60 calls', results);
}

async function thousandCalls() {
  const { diffLines } = await import('../../dist/esm/async/node.js');
  const lines = Array.from({ length: 5000 }, (_, i) => `this is line ${i}\n`);
  const [a, b] = [lines, lines.filter((_, i) => i % 100)].map((side) => side.join(''));
  const [start, rss] = [performance.now(), process.memoryUsage.rss()];
  await Promise.all(Array.from({ length: 1000 }, () => diffLines(a, b)));
  report('a thousand calls at once, ms', performance.now() - start);
  report('their peak memory, MB', (1024 * process.resourceUsage().maxRSS - rss) / 1e6);
}

function report(what, figure) {
  console.log(figure.toFixed(2).padStart(8), what);
}

const run = process.argv.includes('typist') ? typist : measure;
let workers = 0;

if (process.argv[2] === 'chromium') {
  const onPath = () => execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath() });
  const { server, url } = await servePlayground(0);
  const [page, session] = [await browser.newPage(), await browser.newBrowserCDPSession()];
  await page.exposeFunction('report', report);
  await page.exposeFunction('cpuMs', async () => {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    const renderers = processInfo.filter(({ type }) => type === 'renderer');
    return renderers.reduce((sum, { cpuTime }) => sum + 1000 * cpuTime, 0);
  });
  // A page of that origin which starts no worker of its own.
  await page.goto(`${url}style.css`);
  page.on('worker', () => workers++);
  await page.evaluate(run, ['/dist/esm/index.js', '/dist/esm/async/index.js']);
  await browser.close();
  server.close();
} else if (process.argv[2] === 'thousand') {
  await thousandCalls();
} else {
  const cpuMs = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;
  Object.assign(globalThis, { cpuMs, report });
  process.on('worker', () => workers++);
  await run(['../../dist/esm/index.js', '../../dist/esm/async/node.js']);
}
if (run === typist) report('workers started', workers);
