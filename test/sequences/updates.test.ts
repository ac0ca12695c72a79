import { listUpdates } from '../../src/index.js';
import { replayByIndex, replayByLinks } from '../support/live-lists.js';
import { plainDistance } from '../support/model.js';
import { randomList, randomPair, seeded } from '../support/random.js';

const key = ({ id }) => id;
const rows = (ids) => [...ids].map((id) => ({ id }));

function sharedCount(a, b) {
  const left = [...b];
  return a.filter((id) => left.includes(id) && left.splice(left.indexOf(id), 1)).length;
}

test('the steps lead to b by index and by links, keep all they can, and are the fewest', () => {
  const random = seeded(1);
  for (let i = 0; i < 1500; i++) {
    const [aIds, bIds] = randomPair(random, random(i % 10 ? 25 : 300));
    const [a, b] = [rows(aIds), rows(bIds)];
    const steps = listUpdates(a, b, { key });
    const result = replayByIndex(a, steps);
    const shared = sharedCount(aIds, bIds);
    expect(result.map(key)).toEqual(bIds);
    expect(result.filter((row) => a.includes(row))).toHaveLength(shared);
    expect(replayByLinks(a, steps).map((row) => result.indexOf(row))).toEqual([...result.keys()]);
    // What no step touches is a common subsequence, and every other shared element needs a move.
    const untouched = (a.length + b.length - plainDistance(aIds, bIds)) / 2;
    expect(steps).toHaveLength(a.length + b.length - shared - untouched);
  }
});

test('a search of all lists of steps finds none shorter', () => {
  const random = seeded(2);
  for (let i = 0; i < 150; i++) {
    const [a, b] = [0, 1].map(() => randomList(random, random(5), 3).join(''));
    const count = (text, char) => text.split(char).length;
    let reached = new Set([a]);
    let fewest = 0;
    for (; !reached.has(b); fewest++) {
      const next = new Set();
      const putIn = (text, char) => {
        for (let at = 0; at <= text.length; at++) {
          next.add(text.slice(0, at) + char + text.slice(at));
        }
      };
      for (const text of reached) {
        for (const char of b) if (count(text, char) < count(b, char)) putIn(text, char);
        [...text].forEach((char, at) => {
          const rest = text.slice(0, at) + text.slice(at + 1);
          if (count(text, char) > count(b, char)) next.add(rest);
          putIn(rest, char);
        });
      }
      reached = next;
    }
    expect(listUpdates(a, b)).toHaveLength(fewest);
  }
});

test('the steps have the documented fields', () => {
  expect(listUpdates('abcd', 'cdxa')).toEqual([
    { op: 'del', pos: 1, elem: 'b' },
    { op: 'ins', pos: 3, elem: 'x', before: undefined },
    { op: 'move', from: 0, to: 3, elem: 'a', before: undefined },
  ]);
});

test('elements of one key that move keep their order', () => {
  const a = rows('xxabc');
  expect(
    replayByIndex(a, listUpdates(a, rows('abcxx'), { key })).map((row) => a.indexOf(row)),
  ).toEqual([2, 3, 4, 0, 1]);
});

test('limits hold, and bad arguments are named', () => {
  expect(() => listUpdates('ab', 'ba', { dmax: 2 })).toThrow('limit set by dmax');
  expect(() => listUpdates(1, [])).toThrow('a is 1');
  expect(() => listUpdates([], [], { key: 'id' })).toThrow('key is a string');
  expect(() => listUpdates([], [], { equals: Object.is })).toThrow('pass key in place of equals');
});

test('an element that moves can pass one of its key that stays', () => {
  const a = ['b1', 'a', 'b2'];
  const steps = listUpdates(a, ['a', 'c', 'b1', 'b2'], { key: (name) => name[0] });
  expect(replayByIndex(a, steps)).toEqual(['a', 'c', 'b2', 'b1']);
});

describe('objects that are in both lists', () => {
  /** Like the DOM, it unlinks a node before it inserts it. */
  function replayLive(a, steps) {
    let list = [...a];
    for (const { op, elem, before } of steps) {
      if (list.includes(elem) === (op === 'ins')) throw new Error(`${op} of the wrong node`);
      list = list.filter((node) => node !== elem);
      if (op !== 'del') list.splice(before ? list.indexOf(before) : list.length, 0, elem);
    }
    return list;
  }
  const [x, y, z] = rows('kkk');
  const names = (list) => list.map((node) => 'xyz'[[x, y, z].indexOf(node)]).join('');

  test.each([
    [[x], [y, x], 'yx'],
    [[x, y], [y], 'y'],
    [[x, y], [y, x], 'xy'],
    [[x, y], [z, y, x], 'xyz'],
  ])('take their own place where that needs no more steps, case %#', (a, b, expected) => {
    expect(names(replayLive(a, listUpdates(a, b, { key })))).toBe(expected);
  });

  test('are never inserted, and cost no step and no call of key', () => {
    const random = seeded(3);
    for (let i = 0; i < 3000; i++) {
      const pool = rows(randomList(random, random(i % 50 ? 12 : 400), 1 + random(5)));
      const [a, b] = [0, 1].map(() =>
        pool
          .filter(() => random(3))
          .map((node, at) => [i % 2 ? random(1000) : at, node])
          .sort(([one], [other]) => one - other)
          .map(([, node]) => node),
      );
      let calls = 0;
      const steps = listUpdates(a, b, { key: (node) => (calls++, node.id) });
      const live = replayLive(a, steps);
      expect(live.map(key)).toEqual(b.map(key));
      expect(replayByIndex(a, steps).every((node, at) => node === live[at])).toBe(true);
      expect(steps.some(({ op, elem }) => op === 'ins' && a.includes(elem))).toBe(false);
      expect(steps).toHaveLength(listUpdates(a.map(key), b.map(key)).length);
      expect(calls).toBe(a.length + b.length);
    }
  });

  test('equal strings and numbers are no shared objects', () => {
    expect(listUpdates(['k'], ['k2', 'k'], { key: (name) => name[0] })).toEqual([
      { op: 'ins', pos: 1, elem: 'k', before: undefined },
    ]);
  });
});
