// mba-diff/lite in a strict page, and list updates on a real DOM.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import * as library from '../../dist/esm/index.js';
import { servePlayground } from '../../scripts/playground-server.js';
import { launchChromium } from '../support/chromium.js';

const browser = await launchChromium();
const { server, url } = await servePlayground(0);
after(() => browser.close().finally(() => server.close()));

/** Large enough for the main entry to try its kernel. */
function largeBox({ editScript }) {
  let state = 1;
  const letter = () => (state = (state * 48271) % 0x7fffffff) % 20;
  return JSON.stringify(
    editScript(...[0, 1].map(() => Uint8Array.from({ length: 12_000 }, letter))),
  );
}

for (const [entry, reports] of [
  ['lite', []],
  ['index', ['wasm-eval']],
]) {
  test(`under a policy without WebAssembly, ${entry}.js causes ${reports.length} reports`, async () => {
    const page = await browser.newPage();
    const headers = { 'content-security-policy': "default-src 'self'" };
    await page.route(`${url}strict`, (route) =>
      route.fulfill({ contentType: 'text/html', headers, body: '' }),
    );
    // The image is refused last, so every earlier report has come by then.
    const body = `const reports = [];
      const reported = new Promise((resolve) => addEventListener('securitypolicyviolation', ({ blockedURI }) =>
        blockedURI === 'data' ? resolve() : reports.push(blockedURI)));
      globalThis.outcome = import('/dist/esm/${entry}.js').then(async (library) => {
        const records = (${largeBox})(library);
        new Image().src = 'data:,';
        await reported;
        return { records, reports };
      });`;
    await page.route(`${url}run.js`, (route) =>
      route.fulfill({ contentType: 'text/javascript', body }),
    );
    await page.goto(`${url}strict`);
    // Code that the test injects is exempt from the policy, so the page loads the script itself.
    await page.addScriptTag({ url: 'run.js' });
    assert.deepEqual(await page.evaluate(() => globalThis.outcome), {
      records: largeBox(library),
      reports,
    });
  });
}

/** The manual's recipe, on five rows that are reversed while one has the focus. */
async function reverseRows([entry, focused, isPinned]) {
  const { listUpdates } = await import(`/dist/esm/${entry}.js`);
  document.body.innerHTML = `<ul>${[...'abcde'].map((id) => `<li><input id=${id}>`).join('')}</ul>`;
  const parent = document.querySelector('ul');
  document.getElementById(focused).focus();

  const oldNodes = [...parent.children];
  const pin = isPinned ? oldNodes.findIndex((node) => node.contains(document.activeElement)) : -1;
  for (const { op, elem, before } of listUpdates(oldNodes, oldNodes.toReversed(), { pin })) {
    if (op === 'del') elem.remove();
    else parent.insertBefore(elem, before ?? null);
  }
  const order = [...parent.querySelectorAll('input')].map(({ id }) => id).join('');
  return { order, focus: document.activeElement.id };
}

for (const entry of ['lite', 'index']) {
  test(`with ${entry}.js, the focus survives a reversal if its row is pinned`, async () => {
    const page = await browser.newPage();
    await page.route(`${url}blank`, (route) =>
      route.fulfill({ contentType: 'text/html', body: '' }),
    );
    await page.goto(`${url}blank`);
    for (const focus of 'abcde') {
      assert.deepEqual(await page.evaluate(reverseRows, [entry, focus, true]), {
        order: 'edcba',
        focus,
      });
    }
    assert.deepEqual(await page.evaluate(reverseRows, [entry, 'b', false]), {
      order: 'edcba',
      focus: '',
    });
  });
}
