import assert from 'node:assert/strict';
import { listUpdates } from '../../src/index.js';
import { IS_LITE } from '../support/entry.js';
import { replayByIndex, replayByLinks } from '../support/live-lists.js';
import { plainDistance } from '../support/model.js';
import { counting, ORDERS } from '../support/orders.js';
import { edited, randomList, seeded } from '../support/random.js';
import { stepsOf } from '../support/steps.js';

const key = ({ id }) => id;
const changed = (old, wanted) => old.text !== wanted.text;

/** Rows with repeated keys. Some rows of `b` are the very objects of `a`. */
function randomRows(random, size) {
  const keys = 1 + random(random(2) ? 4 : 2 * size + 1);
  const row = (id) => ({ id, text: random(2) });
  const a = randomList(random, random(size), keys).map(row);
  const ids = random(2)
    ? edited(random, a.map(key), random(8), keys)
    : randomList(random, random(size), keys);
  const unused = random(3) ? [...a] : [];
  const b = ids.map((id) => {
    const same = unused.filter((old) => old.id === id);
    if (same.length === 0 || random(3) === 0) return row(id);
    return unused.splice(unused.indexOf(same[random(same.length)]), 1)[0];
  });
  return [a, b];
}

/** The most elements that can stay along with `a[pin]`, by trying each partner. */
function mostStaying(a, b, pin) {
  const lcs = (x, y) => (x.length + y.length - plainDistance(x.map(key), y.map(key))) / 2;
  const places = [...b.keys()].filter((y) =>
    b.includes(a[pin]) ? b[y] === a[pin] : b[y].id === a[pin]?.id,
  );
  if (places.length === 0) return lcs(a, b);
  const around = (y) =>
    lcs(a.slice(0, pin), b.slice(0, y)) + 1 + lcs(a.slice(pin + 1), b.slice(y + 1));
  return Math.max(...places.map(around));
}

test('the options work together, with repeated keys and shared objects', () => {
  const random = seeded(1);
  for (let i = 0; i < 4000; i++) {
    const [a, b] = randomRows(random, i % 40 ? 14 : 120);
    const pin = random(a.length + 1) - 1;
    let calls = 0;
    const options = { key: (row) => (calls++, row.id), pin, readable: i % 2 === 0, changed };
    const all = listUpdates(a, b, options);
    const steps = all.filter(({ op }) => op !== 'update');
    const live = replayByIndex(a, steps);
    const isSame = (list) =>
      list.length === live.length && list.every((row, at) => row === live[at]);

    assert.equal(calls, a.length + b.length);
    assert.deepEqual(live.map(key), b.map(key));
    assert.ok(isSame(replayByLinks(a, steps)));
    assert.ok(!steps.some(({ op, elem }) => op === 'ins' && a.includes(elem)));
    const kept = live.filter((row) => a.includes(row)).length;
    assert.equal(
      kept,
      a.length - listUpdates(a.map(key), b.map(key)).filter(({ op }) => op === 'del').length,
    );
    assert.equal(steps.length, a.length + b.length - kept - mostStaying(a, b, pin));
    if (b.some(({ id }) => id === a[pin]?.id)) {
      assert.ok(!steps.some(({ elem }) => elem === a[pin]));
    }
    if (b.includes(a[pin])) assert.equal(live.indexOf(a[pin]), b.indexOf(a[pin]));

    const stale = [...live.keys()].filter(
      (pos) => a.includes(live[pos]) && changed(live[pos], b[pos]),
    );
    assert.deepEqual(
      all
        .slice(steps.length)
        .map(({ op, pos, elem, wanted }) => [op, pos, elem === live[pos], wanted === b[pos]]),
      stale.map((pos) => ['update', pos, true, true]),
    );
  }
});

test('a search of all lists of steps finds none shorter that leaves the pin alone', () => {
  const random = seeded(2);
  // The pinned letter is a capital, which no step may take.
  const count = (text, char) => text.toLowerCase().split(char).length;
  for (let i = 0; i < 200; i++) {
    const [a, b] = [1, 0].map((least) =>
      randomList(random, least + random(5), 3)
        .map((at) => 'abc'[at])
        .join(''),
    );
    const pin = random(a.length);
    let reached = [
      b.includes(a[pin]) ? a.slice(0, pin) + a[pin].toUpperCase() + a.slice(pin + 1) : a,
    ];
    let fewest = 0;
    for (; !reached.some((text) => text.toLowerCase() === b); fewest++) {
      const next = new Set();
      const putIn = (text, char) => {
        for (let at = 0; at <= text.length; at++) {
          next.add(text.slice(0, at) + char + text.slice(at));
        }
      };
      for (const text of reached) {
        for (const char of b) if (count(text, char) < count(b, char)) putIn(text, char);
        for (const { 0: char, index } of text.matchAll(/[abc]/g)) {
          const rest = text.slice(0, index) + text.slice(index + 1);
          if (count(text, char) > count(b, char)) next.add(rest);
          putIn(rest, char);
        }
      }
      reached = [...next];
    }
    for (const readable of [false, true]) {
      expect(listUpdates(a, b, { pin, readable })).toHaveLength(fewest);
    }
  }
});

test('the best of 200 partners is found, wherever it is', () => {
  const a = [...'abcdeuPv'];
  for (let at = 0; at < 200; at += 7) {
    const b = [
      ...Array(200)
        .fill('P')
        .toSpliced(at, 0, ...'uPv'),
      ...'abcde',
    ];
    expect(listUpdates(a, b, { pin: 6 })).toHaveLength(205);
  }
});

test('a swap moves the row that is not pinned', () => {
  const moved = (pin) => listUpdates('ab', 'ba', { pin }).map(({ op, elem }) => `${op} ${elem}`);
  expect([-1, 0, 1].map(moved)).toEqual([['move a'], ['move b'], ['move a']]);
});

test('a pin holds in long lists, however they are searched', () => {
  const random = seeded(3);
  for (const keys of [2, 3000]) {
    const a = counting(3000).map((i) => ({ id: i % keys }));
    const b = ORDERS.shuffled(random, a).map((row) => ({ ...row }));
    for (const options of [{}, { minimal: IS_LITE }, { timeoutMs: 60_000, readable: true }]) {
      const steps = listUpdates(a, b, { key, pin: 1234, ...options });
      expect(replayByIndex(a, steps).map(key)).toEqual(b.map(key));
      expect(steps.filter(({ elem }) => elem === a[1234])).toEqual([]);
    }
  }
});

test('readable replaces a cleared field in place', () => {
  const places = (readable) =>
    listUpdates(['tea', '', ''], ['', '', ''], { readable }).map(({ op, pos }) => `${op} ${pos}`);
  expect([false, true].map(places)).toEqual([
    ['del 0', 'ins 2'],
    ['del 0', 'ins 0'],
  ]);
});

test('readable leaves a field in place between two that are filled in', () => {
  const steps = listUpdates(['', '', ''], ['tea', '', 'milk'], { readable: true });
  expect(steps.map(({ op, pos }) => `${op} ${pos}`)).toEqual(['del 0', 'ins 0', 'del 2', 'ins 2']);
});

test.each([
  [['tea', '', ''], ['', '', '', 'milk'], 'del 0, ins 0, ins 3'],
  [['', '', 'tea'], ['milk', '', '', ''], 'ins 0, del 3, ins 3'],
  [['tea', '', 'milk', '', ''], ['', '', '', '', '', ''], 'del 0, ins 0, del 2, ins 2, ins 5'],
])('readable replaces in place though the length changes: %j to %j', (a, b, expected) => {
  const steps = listUpdates(a, b, { readable: true });
  expect(steps.map(({ op, pos }) => `${op} ${pos}`).join(', ')).toBe(expected);
});

test('no steps that are as few have more deletions at the place of an insertion than readable ones', () => {
  /** 100 for each row that stays and 1 for each that is replaced in place, by trying every next match. */
  const best = (a, b) =>
    Math.max(
      Math.min(a.length, b.length),
      ...a.flatMap((old, x) =>
        b.map((wanted, y) =>
          old === wanted ? 100 + Math.min(x, y) + best(a.slice(x + 1), b.slice(y + 1)) : 0,
        ),
      ),
    );
  const random = seeded(4);
  for (let i = 0; i < 1500; i++) {
    const [a, b] = [0, 1]
      .map(() => [0, 0, ...randomList(random, random(6), 3)])
      .map((list) => ORDERS.shuffled(random, list));
    const rows = a.map((id) => ({ id }));
    const steps = listUpdates(
      rows,
      b.map((id) => ({ id })),
      { key, readable: true },
    );
    const live = replayByIndex(rows, steps);
    const staying = rows.filter((row) => !steps.some(({ elem }) => elem === row));
    let [x, y, score] = [0, 0, 0];
    for (const row of staying) {
      score += 100 + Math.min(rows.indexOf(row) - x, live.indexOf(row) - y);
      [x, y] = [rows.indexOf(row) + 1, live.indexOf(row) + 1];
    }
    assert.equal(score + Math.min(a.length - x, b.length - y), best(a, b));
  }
});

test('readable gives the same steps however the lists were searched', () => {
  const random = seeded(5);
  for (let i = 0; i < 300; i++) {
    const a = counting(random(30));
    const b = ORDERS.shuffled(random, a).map((id) => (random(4) ? id : -1 - id));
    // A repeated key at the end rules out the lemma, and is matched in place.
    const steps = (end) => listUpdates([...a, ...end], [...b, ...end], { readable: true });
    expect(steps(['x', 'y'])).toEqual(steps(['x', 'x']));
  }
});

test('readable clears many fields of a long form in place', () => {
  const a = counting(10_000).map((i) => (i % 10 ? '' : `field ${i}`));
  const steps = listUpdates(a, Array(a.length).fill(''), { readable: true });
  expect(steps.map(({ pos }) => pos)).toEqual(counting(1000).flatMap((i) => [10 * i, 10 * i]));
});

test.each([
  ['at one end', (keys, blanks) => [...blanks, ...keys]],
  ['in the middle', (keys, blanks) => keys.toSpliced(keys.length / 2, 0, ...blanks)],
])('a pin with many equal partners %s takes near-linear work', (_, arrange) => {
  const [small, large] = [8000, 24_000].map((size) => {
    const [a, b] = [[...counting(size), ''], arrange(counting(size), Array(size).fill(''))];
    return stepsOf(() => listUpdates(a, b, { pin: size, timeoutMs: 1e6 }));
  });
  expect(large).toBeLessThan(5 * small);
});

test('an update has the documented fields, and changed gets the two rows alone', () => {
  const [old, wanted] = ['tea', 'green tea'].map((text) => ({ id: 1, text }));
  const asked = jest.fn(changed);
  expect(listUpdates([old], [{ id: 0 }, wanted], { key, changed: asked }).slice(1)).toEqual([
    { op: 'update', pos: 1, elem: old, wanted },
  ]);
  expect(asked.mock.calls).toEqual([[old, wanted]]);
});

test.each([
  [RangeError, 'pin is 2: pass an index into a, which has 2 elements, or -1', { pin: 2 }],
  [RangeError, 'pin is -2', { pin: -2 }],
  [RangeError, 'pin is 0.5', { pin: 0.5 }],
  [RangeError, 'pin is NaN', { pin: NaN }],
  [TypeError, 'pin is an Object', { pin: {} }],
  [TypeError, 'readable is 1: pass a boolean', { readable: 1 }],
  [TypeError, 'changed is true: pass a function', { changed: true }],
  [TypeError, 'changed returned 0: return true or false', { changed: () => 0 }],
])('%p: %s', (type, message, options) => {
  expect(() => listUpdates('ab', 'ba', options)).toThrow(type);
  expect(() => listUpdates('ab', 'ba', options)).toThrow(message);
});
