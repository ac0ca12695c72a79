// Clusters by the browser's own segmenter. It needs Chromium, as browser.js does.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { servePlayground } from '../../scripts/playground-server.js';
import { findWrongPair } from '../text/cluster-checks.cjs';
import { launchChromium } from '../support/chromium.js';

const browser = await launchChromium();
const { server, url } = await servePlayground(0);
after(() => browser.close().finally(() => server.close()));

test('diffChars has the clusters of Intl.Segmenter on the whole text', async () => {
  const page = await browser.newPage();
  await page.goto(url);
  const library = await page.evaluateHandle("import('/dist/esm/index.js')");
  assert.equal(await library.evaluate(findWrongPair, 2000), null);
});
