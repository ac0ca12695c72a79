// npm run test:browser. A browser's own functions, such as TextDecoder, refuse views that Node's take.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import * as library from '../../dist/esm/index.js';
import { servePlayground } from '../../scripts/playground-server.js';
import { launchChromium } from '../support/chromium.js';

const browser = await launchChromium();
const { server, url } = await servePlayground(0);
after(() => browser.close().finally(() => server.close()));

// Only an isolated page has SharedArrayBuffer.
const page = await browser.newPage();
await page.route(`${url}isolated`, (route) =>
  route.fulfill({
    contentType: 'text/html',
    headers: {
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    },
    body: '',
  }),
);
await page.goto(`${url}isolated`);

const BUFFERS = {
  resizable: (length) => new ArrayBuffer(length, { maxByteLength: 2 * length }),
  shared: (length) => new SharedArrayBuffer(length),
  'growable shared': (length) => new SharedArrayBuffer(length, { maxByteLength: 2 * length }),
};

/** What every function that takes bytes gives for bytes in such buffers, or the error that it throws. */
function outcomes(mba, newBuffer) {
  const view = (content) => {
    const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
    const placed = new Uint8Array(newBuffer(bytes.length));
    placed.set(bytes);
    return placed;
  };
  // Long enough for the runtime's decoder, and unlike enough for the bit-parallel method.
  const lines = (step) => Array.from({ length: 900 }, (_, i) => `${(i * step) % 997}\n`).join('');
  const [a, b] = [7, 11].map((step) => view(`${'x'.repeat(300)}é${step}\n${lines(step)}`));
  const [shortA, shortB] = [view('abcabba'), view('cbabac')];
  const calls = {
    diffSequences: () => mba.diffSequences(a, b, { readable: true }),
    nearMinimal: () => mba.diffSequences(a, b, { minimal: false }),
    editScript: () => mba.editScript(a, b),
    editDistance: () => mba.editDistance(a, b),
    lcs: () => mba.lcs(a, b),
    patch: () => mba.patch(a, mba.diffItems(a, b)),
    listUpdates: () => mba.listUpdates(shortA, shortB),
    trace: () => mba.trace(shortA, shortB),
    editGraphSvg: () => mba.editGraphSvg(shortA, shortB),
  };
  for (const [name, form] of Object.entries({
    Uint8Array: (bytes) => bytes,
    DataView: ({ buffer }) => new DataView(buffer),
    buffer: ({ buffer }) => buffer,
  })) {
    const [x, y] = [form(a), form(b)];
    const patch = () => form(view(mba.unifiedDiff(x, y)));
    Object.assign(calls, {
      [`diff, ${name}`]() {
        const ses = new mba.SesBuffer();
        return [mba.diff(x, 0, a.length, y, 0, b.length, null, null, null, 0, ses), ses];
      },
      [`unifiedDiff, ${name}`]: () => mba.unifiedDiff(x, y, { ignoreCase: true }),
      [`white space, ${name}`]: () => mba.unifiedDiff(x, y, { ignoreWhitespace: 'all' }),
      [`diffHunks, ${name}`]: () => mba.diffHunks(x, y),
      [`parsePatch, ${name}`]: () => mba.parsePatch(patch()),
      [`applyPatch, ${name}`]: () => mba.applyPatch(x, patch()),
      [`createDelta, ${name}`]: () => mba.createDelta(x, y, { compact: true }),
      [`applyDelta, ${name}`]: () => mba.applyDelta(x, form(view(mba.createDelta(x, y)))),
    });
  }
  return Object.entries(calls).map(([name, call]) => {
    try {
      return { name, result: JSON.stringify(call()) };
    } catch (error) {
      return { name, error: error.message };
    }
  });
}

const expected = outcomes(library, (length) => new ArrayBuffer(length));

for (const [kind, newBuffer] of Object.entries(BUFFERS)) {
  test(`every function takes bytes in a ${kind} buffer as in a plain one`, async () => {
    const found = await page.evaluate(
      `import('/dist/esm/index.js').then((mba) => (${outcomes})(mba, ${newBuffer}))`,
    );
    assert.deepEqual(
      found.filter(({ error }) => error),
      [],
    );
    assert.deepEqual(found, expected);
  });
}
