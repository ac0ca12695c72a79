import fc from 'fast-check';
import { tokenIds } from '../../src/text/tokens/ids.js';
import { lineAt, splitLines } from '../../src/text/tokens/lines.js';
import { unifiedDiff } from '../../src/index.js';
import { holds, textOf } from '../support/properties.js';

const FORMS = [(text) => text, (text) => Buffer.from(`..${text}`).subarray(2)];
const colliding = () => () => 7;
const textsOf = (lines) => Array.from({ length: lines.length }, (_, i) => lineAt(lines, i));

function expectedIds(a, b) {
  const known = [...new Set(textsOf(a))];
  return [a, b].map((lines) => textsOf(lines).map((line) => known.indexOf(line) + 1));
}

test('lines get equal ids exactly where they are equal, even if all hashes collide', () => {
  const text = textOf(['a', 'b', 'é', '\n', '\n', '\0', 'a longer piece'], 200);
  const hasher = fc.constantFrom(undefined, colliding);
  holds([text, text, fc.constantFrom(...FORMS), hasher], (aText, bText, form, chosen) => {
    const [a, b] = [aText, bText].map((source) => splitLines(form(source), null));
    expect(textsOf(a).join('')).toBe(aText);
    const ids = tokenIds(a, b, null, chosen);
    expect([[...ids.a], [...ids.b]]).toEqual(expectedIds(a, b));
    expect(ids.idCount).toBe(Math.max(0, ...ids.a) + 1);
  });
});

test.each([undefined, colliding])(
  '300,000 distinct lines are told apart under the hash %p',
  (hasher) => {
    const lines = (first) => Array.from({ length: 300_000 }, (_, i) => `${first + i}\n`).join('');
    const [a, b] = [0, 1].map((first) => splitLines(Buffer.from(lines(first)), null));
    const { a: aIds, b: bIds } = tokenIds(a, b, null, hasher);
    expect(aIds.every((id, i) => id === i + 1)).toBe(true);
    expect(bIds.every((id, i) => id === (i < 299_999 ? i + 2 : 0))).toBe(true);
  },
);

test('bytes and strings give the same patch under any options', () => {
  const text = textOf([...'aAéÉßs \t\r\v\n\n', 'SS', '\r\n'], 30);
  const options = fc.record({
    ignoreCase: fc.boolean(),
    stripTrailingCr: fc.boolean(),
    ignoreWhitespace: fc.constantFrom(undefined, 'change', 'all'),
  });
  const check = (a, b, chosen) =>
    expect(`${Buffer.from(unifiedDiff(Buffer.from(a), Buffer.from(b), chosen))}`).toBe(
      unifiedDiff(a, b, chosen),
    );
  holds([text, text, options], check, 3000);
});
