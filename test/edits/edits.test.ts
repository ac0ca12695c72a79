import fc from 'fast-check';
import {
  applyEdits,
  DIFF_INSERT,
  DIFF_MATCH,
  diffChars,
  DiffLimitError,
  diffLines,
  diffWords,
  invertEdits,
  textEdits,
} from '../../src/index.js';
import { isSafeForChars } from '../../src/text/breaks.js';
import { readFixture } from '../support/calls.js';
import { IS_LITE } from '../support/entry.js';
import { holds, textOf } from '../support/properties.js';

const DIFFS = { chars: diffChars, words: diffWords, lines: diffLines };
const PIECES = [
  ..."aab  \n\r\t.'\u00ad\u0301\u0600\u200d😀🇸क्\u1100\u1161",
  ...['\r\n', 'aa ', '👩🏽‍💻', '🇸🇪', '❤️', 'क्षि', '音乐', 'ภาษา', '\ud83d'],
];

const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });
const clustersOf = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);
const boundariesOf = (text) =>
  new Set([...Array.from(segmenter.segment(text), ({ index }) => index), text.length]);
const stored = (edits) => JSON.parse(JSON.stringify(edits));
const sizeOf = (edits) =>
  edits.reduce((sum, edit) => sum + edit.to - edit.from + edit.insert.length, 0);
const edit = (from, to, insert = '') => ({ from, to, insert });

/** Texts made of the same few pieces, so that edits can slide. Half are long enough to be trimmed. */
const parts = fc
  .tuple(fc.array(fc.constantFrom(...PIECES), { minLength: 2, maxLength: 6 }), fc.boolean())
  .chain(([pieces, isLong]) => {
    const end = fc.array(fc.constantFrom(...pieces), {
      minLength: isLong ? 140 : 0,
      maxLength: isLong ? 150 : 8,
    });
    const [outer, inner] = [end.map((list) => list.join('')), textOf(pieces, 6)];
    return fc.record({ head: outer, tail: outer, deleted: inner, inserted: inner });
  });
const anyUnit = fc.constantFrom('chars', 'words', 'lines');

function readableEdits(a, b, by) {
  const edits = [];
  for (const { op, aStart, aEnd, value } of DIFFS[by](a, b, { readable: true })) {
    if (op === DIFF_MATCH) continue;
    if (edits.at(-1)?.to !== aStart) edits.push(edit(aStart, aStart));
    if (op === DIFF_INSERT) edits.at(-1).insert += value;
    else edits.at(-1).to = aEnd;
  }
  return edits;
}

afterEach(() => jest.restoreAllMocks());

describe('textEdits', () => {
  test.each([
    ['', '', {}, []],
    ['tea', 'tea', { cursor: 1 }, []],
    ['', 'tea', {}, [edit(0, 0, 'tea')]],
    ['tea', '', { cursor: 0 }, [edit(0, 3)]],
    ['a cat', 'a cut!', {}, [edit(3, 4, 'u'), edit(5, 5, '!')]],
    ['a cat', 'a cut', { by: 'words' }, [edit(2, 5, 'cut')]],
    ['a\ncat\n', 'a\ncut\n', { by: 'lines' }, [edit(2, 6, 'cut\n')]],
    ['a\n', 'a\r\n', {}, [edit(1, 2, '\r\n')]],
    ['👍', '👍🏽', { cursor: 4 }, [edit(0, 2, '👍🏽')]],
    ['a', 'A', { ignoreCase: true }, [edit(0, 1, 'A')]],
  ])('%j to %j with %j', (a, b, options, edits) => {
    expect(textEdits(a, b, options)).toEqual(edits);
  });

  test('stored edits give b and their inverse a; they neither touch nor cut a cluster', () => {
    const anyMinimal = IS_LITE ? fc.constant(true) : fc.boolean();
    const anyShift = fc.option(fc.integer({ min: -6, max: 6 }));
    holds(
      [parts, anyUnit, anyShift, anyMinimal],
      ({ head, tail, deleted, inserted }, by, shift, minimal) => {
        const [a, b] = [head + deleted + tail, head + inserted + tail];
        const cursor =
          shift === null
            ? undefined
            : Math.max(0, Math.min(b.length, (head + inserted).length + shift));
        const edits = stored(textEdits(a, b, { by, cursor, minimal }));
        const inverse = stored(invertEdits(a, edits));
        expect([applyEdits(a, edits), applyEdits(b, inverse)]).toEqual([b, a]);
        expect(invertEdits(b, inverse)).toEqual(edits);
        expect(sizeOf(edits)).toBeLessThanOrEqual(sizeOf(textEdits(a, b, { by, minimal })));
        for (const [text, list] of [
          [a, edits],
          [b, inverse],
        ]) {
          const boundaries = boundariesOf(text);
          expect(
            list.filter(({ from, to }) => !boundaries.has(from) || !boundaries.has(to)),
          ).toEqual([]);
          expect(list.filter(({ from }, i) => from <= list[i - 1]?.to)).toEqual([]);
        }
      },
      400,
    );
  });

  test('edits are where readable puts the changes of the whole texts', () => {
    holds(
      [parts, anyUnit],
      ({ head, tail, deleted, inserted }, by) => {
        const [a, b] = [head + deleted + tail, head + inserted + tail];
        expect(textEdits(a, b, { by })).toEqual(readableEdits(a, b, by));
      },
      400,
    );
  });

  test('an edit slides further than the texts are first compared', () => {
    const rule = `${'word '.repeat(60)}${'x'.repeat(80)}`;
    const [a, b] = [`${rule}yz1 end`, `${rule}xyz2 end`];
    expect(textEdits(a, b)).toEqual([edit(300, 300, 'x'), edit(382, 383, '2')]);
  });

  test.each([
    ['Hindi', 'यह एक किताब है।\r\n', 'words'],
    ['Hindi', 'यह एक किताब है।\r\n', 'chars'],
    ['Thai without spaces', 'ฉันรักภาษาไทย', 'chars'],
    ['emoji alone', '👩🏽‍💻❤️🇸🇪', 'chars'],
  ])('a keystroke in %s is found without reading the rest: %j by %s', (_, phrase, by) => {
    const half = phrase.repeat(2000);
    const [a, b] = [half + half, `${half}!${half}`];
    const read = jest.spyOn(String.prototype, 'charCodeAt');
    const edits = textEdits(a, b, { by });
    const reads = read.mock.calls.length;
    read.mockRestore();
    expect(edits).toEqual([edit(half.length, half.length, '!')]);
    expect(reads).toBeLessThan(2000);
  });

  test('a cut at a safe break changes no cluster', () => {
    holds([textOf(PIECES, 12)], (text) => {
      for (let at = 1; at < text.length; at++) {
        if (!isSafeForChars(text, at)) continue;
        expect([text.slice(0, at), text.slice(at)].flatMap(clustersOf)).toEqual(clustersOf(text));
      }
    });
    expect([isSafeForChars('क्ष', 2), isSafeForChars('👩‍💻', 3)]).toEqual([false, false]);
  });

  test('it keeps to the limits, with a cursor too', () => {
    for (const cursor of [undefined, 5]) {
      expect(() => textEdits('a', 'a😀😀', { dmax: 2, cursor })).toThrow(DiffLimitError);
      expect(textEdits('a', 'a😀😀', { dmax: 3, cursor })).toEqual([edit(1, 1, '😀😀')]);
    }
    const [a, b] = ['abc', 'cba'].map((text) => text.repeat(100_000));
    expect(() => textEdits(a, b, { timeoutMs: 0 })).toThrow(DiffLimitError);
  });

  test.each([
    [[1, ''], TypeError, 'a is 1: pass a string'],
    [['', null], TypeError, 'b is null: pass a string'],
    [['', '', 3], TypeError, 'options is 3: pass an object'],
    [['', '', { by: 'word' }], RangeError, `by is "word": pass 'chars', 'words' or 'lines'`],
    [['', '', { by: 1 }], TypeError, 'by is 1'],
    [['abc', 'ab', { cursor: 3 }], RangeError, 'cursor is 3, but b ends at 2'],
    [['a', 'a', { cursor: -1 }], RangeError, 'cursor is -1'],
    [['a', 'a', { cursor: '1' }], TypeError, 'cursor is a string'],
  ])('the arguments %j are refused', (args, type, message) => {
    expect(() => textEdits(...args)).toThrow(type);
    expect(() => textEdits(...args)).toThrow(message);
  });
});

describe('cursor', () => {
  test.each([
    ['helo', 'hel|lo', 'chars', [edit(2, 2, 'l')]],
    ['helo', 'hell|o', 'chars', [edit(3, 3, 'l')]],
    ['hello', 'he|lo', 'chars', [edit(2, 3)]],
    ['hello', 'hel|o', 'chars', [edit(3, 4)]],
    ['helo', '|hello', 'chars', [edit(3, 3, 'l')]],
    ['🇸🇪🇸🇪', '🇸🇪🇸|🇪🇸🇪', 'chars', [edit(0, 0, '🇸🇪')]],
    ['x helo y', 'X hel|lo Y', 'chars', [edit(0, 1, 'X'), edit(4, 4, 'l'), edit(7, 8, 'Y')]],
    ['x hello y', 'Xx he|lo', 'chars', [edit(0, 0, 'X'), edit(4, 5), edit(7, 9)]],
    ['helo', 'hel|lo', 'words', [edit(0, 4, 'hello')]],
    ['a  b', 'a  | b', 'words', [edit(2, 2, ' ')]],
    ['go go', 'go go| go', 'words', [edit(2, 2, ' go')]],
    ['go go', 'go g|o go', 'words', [edit(5, 5, ' go')]],
    ['a\na\n', 'a\n|a\na\n', 'lines', [edit(0, 0, 'a\n')]],
    ['a\na\n', 'a\na|\na\n', 'lines', [edit(4, 4, 'a\n')]],
  ])('%j to %j by %s', (a, typed, by, edits) => {
    expect(textEdits(a, typed.replace('|', ''), { by, cursor: typed.indexOf('|') })).toEqual(edits);
  });

  test('each insertion or deletion of whole clusters comes out where it was made', () => {
    let checked = 0;
    holds(
      [parts, fc.boolean()],
      ({ head, tail, inserted }, isAlone) => {
        // A distant change keeps the edit from being the only one.
        const [first, second] = isAlone ? ['', ''] : ['1-----', '2-----'];
        const others = isAlone ? [] : [edit(0, 1, '2')];
        const [from, to] = [(first + head).length, (first + head + inserted).length];
        const [short, long] = [head + tail, head + inserted + tail];
        const [inShort, inLong] = [boundariesOf(first + short), boundariesOf(first + long)];
        if (from === to || !inShort.has(from) || !inLong.has(from) || !inLong.has(to)) return;
        // Beside other changes, `readable` may leave a paste in pieces, and the cursor moves only one.
        const isOneEdit = (a, b) => textEdits(first + a, second + b).length === 2;
        if (!isAlone && !(isOneEdit(short, long) && isOneEdit(long, short))) return;
        checked++;
        expect(textEdits(first + short, second + long, { cursor: to })).toEqual([
          ...others,
          edit(from, from, inserted),
        ]);
        expect(textEdits(first + long, second + short, { cursor: from })).toEqual([
          ...others,
          edit(from, to),
        ]);
      },
      400,
    );
    expect(checked).toBeGreaterThan(150);
  });
});

describe('applyEdits and invertEdits', () => {
  test('edits of version 1 still apply, and are undone', () => {
    for (const { a, b, edits, inverse } of readFixture('edits-v1.jsonl')) {
      expect([applyEdits(a, edits), applyEdits(b, inverse)]).toEqual([b, a]);
      expect(invertEdits(a, edits)).toEqual(inverse);
    }
  });

  test('edits may touch, and insertions at one place keep their order', () => {
    const edits = [edit(1, 1, 'x'), edit(1, 1, 'y'), edit(1, 2), edit(2, 3, 'z')];
    expect(applyEdits('abc', edits)).toBe('axyz');
    expect(applyEdits('axyz', invertEdits('abc', edits))).toBe('abc');
  });

  test.each([
    [[edit(0, 2), edit(1, 3)], RangeError, 'edits[1] starts at 1, but edits[0] ends at 2'],
    [[edit(2, 3), edit(0, 1)], RangeError, 'edits[1] starts at 0, but edits[0] ends at 3'],
    [[edit(2, 4)], RangeError, 'edits[0] ends at 4, but a ends at 3'],
    [[edit(2, 1)], RangeError, 'edits[0] ends at 1, before its start at 2'],
    [[edit(-1, 1)], RangeError, 'edits[0].from is -1'],
    [[edit(0, 0.5)], RangeError, 'edits[0].to is 0.5'],
    [[{ from: 0, to: 1 }], TypeError, 'edits[0].insert is undefined: pass a string'],
    [[null], TypeError, 'edits[0] is null'],
    ['[]', TypeError, 'edits is a string'],
  ])('%j is refused', (edits, type, message) => {
    for (const use of [applyEdits, invertEdits]) {
      expect(() => use('abc', edits)).toThrow(type);
      expect(() => use('abc', edits)).toThrow(message);
      expect(() => use(null, edits)).toThrow('a is null: pass a string');
    }
  });
});
