import fc from 'fast-check';
import { diffChars, diffItems, editDistance, patch } from '../../src/index.js';
import { readFixture } from '../support/calls.js';
import { holds } from '../support/properties.js';

const viaJson = (value) => JSON.parse(JSON.stringify(value));
const listOf = (...elements) =>
  fc.array(fc.constantFrom(...elements), { maxLength: 30, size: 'max' });

test('stored items of version 1 are still written and applied', () => {
  const [{ a, b, items }] = readFixture('items-v1.jsonl');
  expect(diffItems(a, b)).toEqual(items);
  expect(patch(a, items)).toEqual(b);
});

test('patch(a, diffItems(a, b)) is b, and leaves a alone', () => {
  const list = listOf(NaN, undefined, 0, 'x', '__proto__');
  holds([list, list], (a, b) => {
    const items = diffItems(Object.freeze(a), b);
    expect(items).toHaveLength(editDistance(a, b));
    expect(patch(a, items)).toStrictEqual(b);
  });
});

test('items survive JSON', () => {
  const list = listOf(undefined, null, 1, '1', '\ud800');
  holds([list, list], (a, b) => expect(patch(a, viaJson(diffItems(a, b)))).toStrictEqual(b));
});

test('objects that went through JSON are recognised by key or equals', () => {
  const [a, b] = [[{ id: 1 }, { id: 2 }], [{ id: 2 }]];
  const key = ({ id }) => id;
  const items = viaJson(diffItems(a, b, { key }));
  expect(patch(a, items, { key })).toEqual(b);
  expect(patch(a, items, { equals: (x, y) => x.id === y.id })).toEqual(b);
  expect(() => patch(a, items)).toThrow('pass key or equals');
});

test('half a million items apply', () => {
  const [a, b] = [0, 1].map((element) => Array(250_000).fill(element));
  expect(patch(a, diffItems(a, b)).join('')).toBe(b.join(''));
});

const del = (pos, elem) => ({ op: 'del', pos, elem });
const ins = (pos, elem) => ({ op: 'ins', pos, elem });

test.each([
  [
    RangeError,
    'item 1 (del at 0) deletes an element that is not there',
    [del(0, 'a'), del(0, 'a')],
  ],
  [RangeError, 'item 0 (del at 2) is out of range: the list has 2', [del(2, undefined)]],
  [RangeError, 'item 1 (ins at 2) is out of range: the list has 1', [del(0, 'a'), ins(2, 'x')]],
  [RangeError, 'item 1 (del at 0) is out of order', [ins(1, 'x'), del(0, 'a')]],
  [RangeError, 'the pos of item 0 is -1', [ins(-1, 'x')]],
  [TypeError, 'the pos of item 0 is a string', [ins('0', 'x')]],
  [
    TypeError,
    "item 0 is an Object: pass an object whose op is 'del' or 'ins'",
    [{ op: 'add', pos: 0 }],
  ],
  [TypeError, 'patch takes the items of diffItems', diffChars('ab', 'b')],
  [TypeError, 'item 0 is null', [null]],
  [TypeError, 'items is undefined', undefined],
])('%p: %s', (type, message, items) => {
  expect(() => patch(['a', 'b'], items)).toThrow(type);
  expect(() => patch(['a', 'b'], items)).toThrow(message);
});

test('with reverse, patch undoes the items', () => {
  const list = listOf(NaN, undefined, 0, 'x', '__proto__');
  holds([list, list], (a, b) => {
    expect(patch(Object.freeze(b), diffItems(a, b), { reverse: true })).toStrictEqual(a);
  });
  expect(patch([1, 2], diffItems([1], [1, 2]), { reverse: true })).toEqual([1]);
  const [{ a, b, items }] = readFixture('items-v1.jsonl');
  expect(patch(b, items, { reverse: true })).toEqual(a);
});

test('undoing recognises copies by key or equals', () => {
  const [a, b] = [[{ id: 1 }], [{ id: 1 }, { id: 2 }]];
  const items = viaJson(diffItems(a, b, { key: ({ id }) => id }));
  expect(patch(b, items, { key: ({ id }) => id, reverse: true })).toEqual(a);
  expect(patch(b, items, { equals: (x, y) => x.id === y.id, reverse: true })).toEqual(a);
  expect(() => patch(b, items, { reverse: true })).toThrow('pass key or equals');
});

test.each([
  ['item 1 (ins at 1) has inserted an element that is not there', [ins(0, 'a'), ins(1, 'a')]],
  ['item 0 (ins at 2) is out of range: the list has 2', [ins(2, undefined)]],
  ['item 1 (del at 3) is out of range: the list has 2', [del(0, 'x'), del(3, 'y')]],
  ['item 1 (del at 1) is out of order', [ins(1, 'b'), del(1, 'x')]],
])('undoing refuses: %s', (message, items) => {
  expect(() => patch(['a', 'b'], items, { reverse: true })).toThrow(RangeError);
  expect(() => patch(['a', 'b'], items, { reverse: true })).toThrow(message);
});

test('a bad reverse is named', () => {
  expect(() => patch([], [], { reverse: 1 })).toThrow('reverse is 1: pass a boolean');
});
