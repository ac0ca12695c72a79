// npm run test:browser. It needs Chromium on the PATH, or its path in CHROMIUM.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, afterEach, beforeEach, test } from 'node:test';
import * as library from '../../dist/esm/index.js';
import { servePlayground } from '../../scripts/playground-server.js';
import { launchChromium } from '../support/chromium.js';

const browser = await launchChromium();
const { server, url } = await servePlayground(0);
after(() => browser.close().finally(() => server.close()));

let page;
let problems;

beforeEach(async () => {
  page = await browser.newPage();
  problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on(
    'request',
    (request) =>
      new URL(request.url()).origin === new URL(url).origin || problems.push(request.url()),
  );
  await page.goto(url);
  await status(/^Distance 5 · \d records · [\d.]+ ms$/);
});

afterEach(async () => {
  await page.close();
  assert.deepEqual(problems, []);
});

const status = (pattern) => page.getByRole('status').first().filter({ hasText: pattern }).waitFor();
const texts = (selector) => page.locator(selector).allTextContents();

function largeBox({ diff, SesBuffer }) {
  let state = 1;
  const letter = () => (state = (state * 48271) % 0x7fffffff) % 20;
  const [a, b] = [0, 1].map(() => Uint8Array.from({ length: 12_000 }, letter));
  const ses = new SesBuffer();
  diff(a, 0, a.length, b, 0, b.length, null, null, null, 0, ses);
  return JSON.stringify(ses);
}

async function enter(a, b, mode) {
  await page.getByLabel(mode, { exact: true }).check();
  await page.getByLabel('Old text').fill(a);
  await page.getByLabel('New text').fill(b);
}

test("the library gives C's records in a browser, and its other parts work there", async () => {
  const fixture = readFileSync(
    new URL('../fixtures/libmba-scripts.jsonl', import.meta.url),
    'utf8',
  );
  const cases = fixture
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const { scripts, rebuilt, patch } = await page.evaluate(async (pairs) => {
    const { applyDelta, createDelta, diff, SesBuffer, unifiedDiff } =
      await import('/dist/esm/index.js');
    const bytes = (text) => new TextEncoder().encode(text).buffer;
    const ses = new SesBuffer();
    return {
      scripts: pairs.map(({ a, aoff, b, boff }) => {
        diff(
          bytes(a),
          aoff,
          a.length - aoff,
          bytes(b),
          boff,
          b.length - boff,
          null,
          null,
          null,
          0,
          ses,
        );
        return [...ses].flatMap(Object.values);
      }),
      rebuilt: new TextDecoder().decode(
        applyDelta(bytes('old'), createDelta(bytes('old'), bytes('bold'))),
      ),
      patch: new TextDecoder().decode(unifiedDiff(bytes(''), bytes('é\n'), { timeoutMs: 9000 })),
    };
  }, cases);
  assert.deepEqual(
    scripts,
    cases.map(({ ses }) => ses),
  );
  assert.deepEqual([rebuilt, patch], ['bold', '--- a\n+++ b\n@@ -0,0 +1 @@\n+é\n']);
});

for (const [policy, compiles] of [
  ["default-src 'self'", false],
  ["default-src 'self' 'wasm-unsafe-eval'", true],
]) {
  test(`under the policy ${policy}, a large box has the same records`, async () => {
    const strict = await browser.newPage();
    await strict.route(`${url}strict`, (route) =>
      route.fulfill({
        contentType: 'text/html',
        headers: { 'content-security-policy': policy },
        body: '',
      }),
    );
    await strict.route(`${url}run.js`, (route) =>
      route.fulfill({
        contentType: 'text/javascript',
        body: `import * as library from '/dist/esm/index.js';
          const { Instance } = WebAssembly;
          let compiled = false;
          WebAssembly.Instance = function (...args) { compiled = true; return new Instance(...args); };
          const records = (${largeBox})(library);
          globalThis.outcome = { compiled, records };`,
      }),
    );
    await strict.goto(`${url}strict`);
    // Code that the test injects is exempt from the policy, so the page loads the script itself.
    await strict.addScriptTag({ url: 'run.js', type: 'module' });
    const outcome = await strict.evaluate(() => globalThis.outcome);
    await strict.close();
    assert.deepEqual(outcome, { compiled: compiles, records: largeBox(library) });
  });
}

test('listUpdates loses no DOM node that is in both lists, and keeps above a footer', async () => {
  const failures = await page.evaluate(async () => {
    const { listUpdates } = await import('/dist/esm/index.js');
    let state = 1;
    const random = (below) => (state = (state * 48271) % 0x7fffffff) % below;
    const item = (textContent) => Object.assign(document.createElement('li'), { textContent });
    const key = (node) => node.textContent;
    const wrong = [];
    for (let i = 0; i < 1000; i++) {
      const pool = Array.from({ length: random(10) }, () => item(random(3)));
      const [old, wanted] = [[], []];
      for (const list of [old, wanted]) {
        for (const node of pool) if (random(3)) list.splice(random(list.length + 1), 0, node);
      }
      const [parent, footer] = [document.createElement('ul'), item('.')];
      parent.append(...old, footer);
      for (const { op, elem, before } of listUpdates(old, wanted, { key })) {
        if (op === 'del') elem.remove();
        else parent.insertBefore(elem, before ?? footer);
      }
      if (parent.textContent !== `${wanted.map(key).join('')}.`) wrong.push(i);
    }
    return wrong;
  });
  assert.deepEqual(failures, []);
});

test('listUpdates reorders real DOM nodes, and leaves alone those that stay', async () => {
  const outcome = await page.evaluate(async () => {
    const { listUpdates } = await import('/dist/esm/index.js');
    const field = (value) => Object.assign(document.createElement('input'), { value });
    const list = document.body.appendChild(document.createElement('div'));
    const old = [...'abcdef'].map(field);
    list.append(...old);
    old[2].focus();
    const steps = listUpdates(list.children, [...'fbcxda'].map(field), {
      key: (node) => node.value,
    });
    for (const { op, elem, before } of steps) {
      if (op === 'del') elem.remove();
      else list.insertBefore(elem, before ?? null);
    }
    return {
      steps: steps.length,
      values: [...list.children].map((node) => node.value).join(''),
      origins: [...list.children].map((node) => old.indexOf(node)),
      focused: document.activeElement === old[2],
    };
  });
  assert.deepEqual(outcome, {
    steps: 4,
    values: 'fbcxda',
    origins: [5, 1, 2, -1, 3, 0],
    focused: true,
  });
});

for (const [mode, distance, deleted, record] of [
  ['lines', 2, ['fox'], 'DELETE off 1 len 1'],
  ['words', 2, ['fox'], 'DELETE off 4 len 1'],
  ['characters', 2, ['f'], 'DELETE off 6 len 1'],
]) {
  test(`it shows the changes and the records of ${mode}`, async () => {
    await enter('a\nred fox', 'a\nred box', mode);
    await status(new RegExp(`^Distance ${distance} `));
    assert.deepEqual(await texts('#changes del'), deleted);
    assert.match(await page.textContent('#records'), new RegExp(record));
  });
}

for (const [mode, tokens] of [
  ['lines', ['a b\n', 'a b\n', '\n', 'c']],
  ['words', ["don't", '  ', 'pay', ' ', '3', '.', '14', '.', '.', '日本語', 'です']],
  ['words', ['東京', '都', 'に', '行き', 'ま', 'した', ' ', 'hi', '😀']],
  ['characters', ['a', 'a', 'e\u0301', '👩‍👩‍👧', '🇫🇷', '🇫🇷']],
]) {
  test(`the graph has the library's own ${mode}: ${JSON.stringify(tokens[0])}`, async () => {
    await enter(tokens.join(''), '', mode);
    await status(new RegExp(`^Distance ${tokens.length} · 1 record `));
    const expected = await page.evaluate(
      (svg) => new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement.textContent,
      library.editGraphSvg(tokens, []),
    );
    assert.equal(await page.textContent('#graph'), expected);
  });
}

test('readable is on at first, and can be switched off', async () => {
  await enter('tea with milk', 'I like tea', 'words');
  await page.locator('#changes ins', { hasText: /^I like $/ }).waitFor();
  await page.getByLabel('readable').uncheck();
  await page.locator('#changes del', { hasText: /^tea$/ }).waitFor();
  assert.deepEqual(await texts('#changes del'), ['tea', 'with', 'milk']);
});

test('pasted markup stays text', async () => {
  const markup = '<b>x</b><img src=x onerror="throw 1"></text><script>throw 2</script>&amp;';
  await enter('', markup, 'lines');
  await status(/^Distance 1 /);
  assert.deepEqual(await texts('#changes ins'), [markup]);
  assert.equal(await page.locator('#result :is(b, img, script, parsererror)').count(), 0);
});

test('dmax stops it, and a bad one is named', async () => {
  await page.getByLabel('dmax').fill('5');
  await status(/the distance is 5 or more/);
  assert.equal(await page.isVisible('#changes'), false);
  await page.getByLabel('dmax').fill('-1');
  await status(/dmax must be a whole number/);
});

test('the keyboard reaches every control, and the slider steps through d', async () => {
  const focused = () =>
    page.evaluate(() => document.activeElement.id || document.activeElement.name);
  for (const expected of ['a', 'b', 'mode', 'readable', 'dmax', 'changes', 'records', 'd']) {
    await page.keyboard.press('Tab');
    assert.equal(await focused(), expected);
  }
  const dots = () => page.locator('#graph [display=inline] circle').count();
  await page.keyboard.press('Home');
  assert.equal(await dots(), 1);
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  assert.deepEqual([await dots(), await page.textContent('#d-value')], [6, '2']);
});

test('nothing sticks out at phone width', async () => {
  await page.setViewportSize({ width: 320, height: 640 });
  await enter('x'.repeat(40), 'y'.repeat(40), 'characters');
  await status(/^Distance 80 /);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
});

test('the page answers during a long diff, and new input replaces it', async () => {
  await page.evaluate(() => {
    let state = 1;
    const letter = (_, i) => (i % 80 ? 'acgt'[(state = (state * 48271) % 0x7fffffff) % 4] : '\n');
    for (const id of ['a', 'b']) {
      document.getElementById(id).value = Array.from({ length: 8e5 }, letter).join('');
    }
    document.getElementById('inputs').dispatchEvent(new Event('input'));
  });
  await status(/about \d+%/);
  await page.getByLabel('lines', { exact: true }).check();
  await status(/^Distance 20,000 /);
  assert.match(await page.textContent('#changes'), /Show more \([\d,]+ left\)$/);
  assert.equal(await page.isVisible('#graph'), false);
});

const numbered = (length, make) => Array.from({ length }, (_, i) => `${make(i)}\n`).join('');

/** As `enter`, in one step: typing thousands of lines takes the browser seconds. */
async function paste(a, b, mode) {
  await page.getByLabel(mode, { exact: true }).check();
  await page.evaluate(
    (values) => {
      [document.getElementById('a').value, document.getElementById('b').value] = values;
      document.getElementById('inputs').dispatchEvent(new Event('input'));
    },
    [a, b],
  );
}

test('rows are side by side, and one above the other on a phone', async () => {
  await enter('let x = 1;\n', 'let x = 2;\n', 'lines');
  const boxes = () =>
    Promise.all(['del', 'ins'].map((tag) => page.locator(`.changed ${tag}`).boundingBox()));
  const [old, now] = await boxes();
  assert.ok(old.y === now.y && old.x < now.x);
  await page.setViewportSize({ width: 375, height: 640 });
  const [upper, lower] = await boxes();
  assert.ok(upper.x === lower.x && upper.y < lower.y);
});

test('folded rows open by mouse and by keyboard', async () => {
  await paste(
    numbered(30, (i) => i),
    numbered(30, (i) => (i === 10 ? 'x' : i)),
    'lines',
  );
  await page.getByRole('button', { name: 'Show 7 unchanged lines' }).click();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  assert.equal(await page.locator('#changes .same').count(), 29);
  assert.equal(await page.evaluate(() => document.activeElement.textContent), '1514\n1514\n');
});

for (const mode of ['lines', 'words']) {
  test(`every change of ${mode} can be read, however long or late`, async () => {
    const long = 'y'.repeat(5000);
    const b = numbered(6000, (i) => `${i} is ${i === 5999 ? long : 'new'}`);
    await paste(
      numbered(6000, (i) => `${i} is old`),
      b,
      mode,
    );
    await status(/^Distance 12,000 /);
    const more = page.locator('#changes button');
    while (await more.count()) await more.click();
    assert.deepEqual(await texts('#changes ins'), [...Array(5999).fill('new'), long]);
  });
}

for (const char of ['🇫🇷', 'कि', 'e\u0301']) {
  test(`a fold cuts no ${char} in two, and opens`, async () => {
    const same = `.${char.repeat(400)}.`;
    await paste(`${same}a`, `${same}b`, 'characters');
    const button = page.getByRole('button', { name: 'Show unchanged text' });
    const ends = await button.evaluate((node) => [
      node.previousSibling.data,
      node.nextSibling.data,
    ]);
    assert.deepEqual(
      ends.map((end) => end.replaceAll(char, '')),
      ['.', '.'],
    );
    await button.click();
    assert.equal(await page.textContent('#changes'), `${same}ab`);
  });
}

for (const [a, b, distance] of [
  ['the quick brown fox', 'a slow red dog', 8],
  ['a b', 'a  b', 2],
]) {
  test(`readable words have one distance: ${b}`, async () => {
    await paste(a, b, 'words');
    await page.locator('#graph', { hasText: `the distance is ${distance}` }).waitFor();
    await page.getByLabel('dmax').fill(`${distance}`);
    await status(/^Stopped at dmax/);
    await page.getByLabel('dmax').fill(`${distance + 1}`);
    await status(new RegExp(`^Distance ${distance} `));
    const slider = page.getByRole('slider', { name: 'Search up to d' });
    assert.equal(await slider.getAttribute('max'), `${distance}`);
  });
}

test('after Back, the result is that of the typed texts', async () => {
  await enter('one', 'once', 'characters');
  await status(/^Distance 1 /);
  await page.goto(`${url}index.html?elsewhere`);
  await page.goBack();
  await status(/^Distance 1 /);
  assert.equal(await page.inputValue('#b'), 'once');
});

for (const mode of ['lines', 'words', 'characters']) {
  test(`a changed line break can be seen in ${mode}`, async () => {
    await paste('a', 'a\n', mode);
    await page.locator('#changes ins', { hasText: '↵' }).waitFor();
    assert.deepEqual(await texts('#changes ins'), ['↵\n']);
  });
}

test("the graph's text is not shrunk on a phone", async () => {
  await page.setViewportSize({ width: 320, height: 640 });
  const heights = await page
    .locator('#graph text:not([transform])')
    .evaluateAll((nodes) => nodes.map((node) => node.getBoundingClientRect().height));
  assert.ok(Math.min(...heights) >= 12);
});

test('the address needs no last slash', async () => {
  assert.equal((await fetch(url.slice(0, -1))).url, url);
});

test('the server gives out only the page and the library', async () => {
  for (const path of [
    '/package.json',
    '/scripts/build.js',
    '/build/internals.js',
    '/dist/esm/..%2f..%2fjest.config.js',
  ]) {
    assert.equal((await fetch(new URL(path, url))).status, 404);
  }
});
