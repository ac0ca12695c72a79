import fc from 'fast-check';
import { DIFF_INSERT, diff, diffSequences, editScript, SesBuffer } from '../../src/index.js';
import { inMain } from '../support/entry.js';
import { holds } from '../support/properties.js';

const recordOf = ({ op, aStart, aEnd, bStart, bEnd }) =>
  op === DIFF_INSERT
    ? { op, off: bStart, len: bEnd - bStart }
    : { op, off: aStart, len: aEnd - aStart };

test.each([
  {},
  { key: (element) => element % 2 },
  { equals: (x, y) => Math.abs(x - y) < 2 },
  { readable: true, minMatch: 2 },
  ...inMain({ minimal: false }),
])('with %p it is the script of diffSequences', (options) => {
  const list = fc.array(fc.nat(3), { maxLength: 30, size: 'max' });
  holds([list, list, fc.boolean()], (a, b, isTyped) => {
    const pair = [a, b].map((side) => (isTyped ? Uint8Array.from(side) : side));
    expect([...editScript(...pair, options)]).toEqual(
      diffSequences(...pair, options).map(recordOf),
    );
  });
});

test('the buffer is new: later calls leave it alone, and diff can fill it again', () => {
  const ses = editScript([1, 2], [2, 3]);
  const records = [...ses];
  diffSequences([4], [5, 6]);
  editScript([4], [5, 6]);
  expect(ses).toBeInstanceOf(SesBuffer);
  expect([...ses]).toEqual(records);
  diff('xa', 1, 1, 'a', 0, 1, null, null, null, 0, ses);
  expect([...ses]).toEqual([{ op: 1, off: 1, len: 1 }]);
  expect(diffSequences([4], [4])).toMatchObject([{ aStart: 0, aEnd: 1 }]);
});

test('no element is copied', () => {
  const [a, b] = [
    [1, 2],
    [2, 3],
  ].map((list) => Object.assign(list, { slice: jest.fn() }));
  expect(editScript(a, b)).toHaveLength(3);
  expect([a.slice.mock.calls, b.slice.mock.calls]).toEqual([[], []]);
});
