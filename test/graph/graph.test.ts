import { DiffLimitError, editGraphSvg, trace } from '../../src/index.js';
import { plainDistance } from '../support/model.js';
import { holds, textOf } from '../support/properties.js';

const point = (x, y) => ({ x, y });

describe('trace', () => {
  test("follows the example in Myers' paper", () => {
    const { distance, contours, path } = trace('ABCABBA', 'CBABAC');
    expect(distance).toBe(5);
    expect(contours[2][0]).toEqual({
      d: 2,
      k: -2,
      start: point(0, 1),
      mid: point(0, 2),
      end: point(2, 4),
    });
    expect(path.map(({ end }) => `${end.x},${end.y}`).join(' ')).toBe('0,0 1,0 3,1 5,4 7,5 7,6');
  });

  test('has snakes that cost their d, and a connected shortest path', () => {
    holds([textOf([...'abc'], 12), textOf([...'abc'], 12)], (a, b) => {
      const { distance, contours, path } = trace(a, b);
      expect(distance).toBe(plainDistance(a, b));
      for (const { d, k, start, mid, end } of contours.flat()) {
        expect([mid.x - mid.y, end.x - end.y]).toEqual([k, k]);
        expect(mid.x + mid.y - start.x - start.y).toBe(Math.min(d, 1));
        expect(a.slice(mid.x, end.x)).toBe(b.slice(mid.y, end.y));
        expect(end.x <= a.length && end.y <= b.length).toBe(true);
        expect(plainDistance(a.slice(0, end.x), b.slice(0, end.y))).toBeLessThanOrEqual(d);
      }
      expect(path).toHaveLength(distance + 1);
      expect([...path.map(({ start }) => start), point(a.length, b.length)]).toEqual([
        point(0, 0),
        ...path.map(({ end }) => end),
      ]);
    });
  });

  test('takes the options of sequences', () => {
    expect(trace('ab', 'AB', { key: (char) => char.toLowerCase() }).distance).toBe(0);
    expect(() => trace('ab', 'AB', { dmax: 4 })).toThrow(DiffLimitError);
  });

  test('refuses more than 1,000 elements', () => {
    expect(trace('a'.repeat(500), 'a'.repeat(500)).distance).toBe(0);
    expect(() => trace('a'.repeat(500), 'a'.repeat(501))).toThrow(
      '1001 elements together, and a trace takes at most 1000',
    );
  });
});

describe('editGraphSvg', () => {
  test('draws each part', () => {
    const svg = editGraphSvg('ABCABBA', 'CBABAC');
    const strokes = (pen) =>
      [...svg.matchAll(new RegExp(`class="${pen}" d="([^"]*)`, 'g'))].flatMap(([, d]) =>
        d.match(/M/g),
      ).length;
    expect(['grid', 'match', 'kLine', 'contour', 'snake', 'path'].map(strokes)).toEqual([
      15, 14, 14, 6, 16, 1,
    ]);
    expect(svg).toContain('the distance is 5');
  });

  test('keeps any element as text that XML allows', () => {
    const svg = editGraphSvg(
      ['<b a="&">', '\0\uffff\u202e', '\ud800', ' '],
      [Object.create(null), Symbol('s'), undefined],
    );
    expect(svg).toContain('&#60;b\u00a0a=&#34;&#38;&#34;&#62;');
    expect(svg).not.toMatch(/<b|[\0\u202e\uffff\p{Cs}]/u);
  });

  test.each(['🇫🇷', 'e\u0301', 'कि', '👩‍👩‍👧'])('cuts a long label between two of %s', (char) => {
    expect(editGraphSvg([`x${char.repeat(20)}`], [])).toContain(`>x${char.repeat(12)}…<`);
    expect(editGraphSvg([char.repeat(14)], [])).toContain(`>${char.repeat(14)}<`);
  });

  test('draws empty input, and refuses more than 100 elements a side', () => {
    expect(editGraphSvg('', '')).not.toMatch(/NaN|Infinity|undefined/);
    expect(() => editGraphSvg('', 'a'.repeat(101))).toThrow('at most 100 a side');
  });
});

test.each([
  [trace, 1000],
  [editGraphSvg, 100],
])('%p reads an endless iterable no further than its limit of %i', (draw, limit) => {
  let read = 0;
  const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: read++ }) }) };
  expect(() => draw([], endless)).toThrow(`elements in b is above the limit of ${limit}`);
  expect(read).toBe(limit + 1);
});
