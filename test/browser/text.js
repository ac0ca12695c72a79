// Clusters by the browser's own segmenter. It needs Chromium, as browser.js does.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { after, test } from 'node:test';
import { chromium } from 'playwright-core';
import { servePlayground } from '../../scripts/playground-server.js';
import { findWrongPair } from '../text/cluster-checks.cjs';

const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
assert.ok(executablePath, 'install Chromium, or set CHROMIUM to its path');

const browser = await chromium.launch({ executablePath });
const { server, url } = await servePlayground(0);
after(() => browser.close().finally(() => server.close()));

test('diffChars has the clusters of Intl.Segmenter on the whole text', async () => {
  const page = await browser.newPage();
  await page.goto(url);
  const library = await page.evaluateHandle("import('/dist/esm/index.js')");
  assert.equal(await library.evaluate(findWrongPair, 2000), null);
});
