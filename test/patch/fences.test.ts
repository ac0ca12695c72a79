import { parsePatch, PatchError } from '../../src/index.js';
import { crlf, outcomeOf, pick, refusalOf } from '../support/patches.js';
import { seeded } from '../support/random.js';

const BASE = 'one\ntwo\nthree\nfour\n';
const RESULT = 'one\nTWO\nthree\nfour\n';
const HUNK = '@@ -1,3 +1,3 @@\n one\n-two\n+TWO\n three\n';
const LABELS = '--- a/f\n+++ b/f\n';
const fenced = (lines, language = 'diff', fence = '```') =>
  `${fence}${language}\n${lines}${fence}\n`;

/** Each looks like a diff whatever its fence says, and has a change that no hunk holds. */
const WITHOUT_NUMBERS = [
  '...\n+five\n',
  '...\n+five\n...\n',
  '...\n+five\n...\n+six\n',
  '...\n+five\n...\n four\n',
  '…\n-gone\n+new\n',
  '+five\n...\n',
  '@@ ... @@\n\n+five\n',
  '@@\n four\n+five\n',
  ' four\n+five\n',
  '-four\n+FOUR\n',
  '...\n ```\n+five\n',
  'f.txt\n...\n+five\n...\n',
  '// f.txt\n@@ ... @@\n\n+five\n',
  '...\n+ five\n',
];
const NO_DIFFS = [
  'Building\n...\n+ make\n',
  '+ make\n+ make test\n',
  '+ make\n  CC main.o\n+ make test\n',
  '- milk\n  whole\n- tea\n...\n',
  '+---+\n| x |\n+---+\n',
  'make test\n',
  '',
];
const PROSE = ['Then add:\n', '\nNotes:\n- faster\n+ simpler\n', 'Thanks\n...\n+1\n', '\n'];

test.each(WITHOUT_NUMBERS)('a second block of %j is refused, closed or not', (lines) => {
  for (const language of ['diff', '', 'js']) {
    for (const end of ['```\n', '', '\nThanks\n']) {
      const patch = `${fenced(HUNK)}Then add:\n\`\`\`${language}\n${lines}${end}`;
      for (const recount of [false, true]) {
        expect(refusalOf(BASE, patch, { recount })).toMatch('hunk 2 is cut off');
      }
    }
  }
});

test.each(['...\n-gone\n', ' three\n-gone\n', '- four\n+ FOUR\n'])(
  '%j is a diff unless its fence names another language',
  (lines) => {
    for (const language of ['diff', '']) {
      expect(refusalOf(BASE, fenced(HUNK) + fenced(lines, language))).toMatch('hunk 2 is cut off');
    }
    expect(outcomeOf(BASE, fenced(HUNK) + fenced(lines, 'text'))).toBe(RESULT);
  },
);

test.each([
  ['has lost its opening fence', `${HUNK}\`\`\`\n`],
  ['has its opening fence after prose', `Here: ${fenced(HUNK)}`],
  ['has its closing fence indented', `\`\`\`diff\n${HUNK} \`\`\`\n`],
  ['stands above an underlined heading', `${fenced(HUNK)}\nNext\n~~~~\n`],
])('a first block that %s does not hide a second', (_, first) => {
  expect(outcomeOf(BASE, `${first}Notes:\n- faster\n`)).toBe(RESULT);
  for (const language of ['diff', '']) {
    const patch = `${first}Then add:\n${fenced('...\n+five\n', language)}`;
    expect(refusalOf(BASE, patch)).toMatch('hunk 2 is cut off');
  }
});

test('the refusal names the line that would be lost', () => {
  expect(refusalOf(BASE, fenced(`${HUNK}and\n+five\n`))).toBe(
    'line 8 of the patch: hunk 2 is cut off or has no line numbers: this line of a fenced diff would be lost',
  );
  expect(refusalOf(BASE, fenced('+five\n') + fenced(HUNK))).toMatch('line 2 of the patch: hunk 1');
  expect(refusalOf(BASE, fenced(`${HUNK}\n+five\n`))).toMatch(/use recount$/);
});

test('a change between two files of a block is refused, whatever stands above the first', () => {
  const block = fenced(`# changes\n${LABELS}${HUNK}and\n+five\n${LABELS}${HUNK}`);
  expect(() => parsePatch(block)).toThrow('line 11 of the patch: hunk 2 is cut off');
});

test('a block in a list is judged without its indentation', () => {
  const item = `1. Then add:\n${fenced('...\n+five\n').replace(/^(?=.)/gm, '   ')}`;
  expect(refusalOf(BASE, fenced(HUNK) + item)).toMatch('hunk 2 is cut off');
});

test.each([
  ['a long line of backticks', `${'`'.repeat(1e6)} \`\n${HUNK}`],
  ['a vote between two blocks', `${fenced(HUNK)}...\n+1\n${fenced('ok\n', '')}`],
  ['notes below a fence that is never closed', `\`\`\`diff\n${HUNK}\nNotes:\n- faster\n`],
  ['a fenced commit', fenced(`Mend it\n\n- faster\n---\n${LABELS}${HUNK}-- \n2.39.5\n`)],
  ['a list above fenced labels', fenced(`- faster\n\n${LABELS}${HUNK}`, '')],
  [
    "a diff in a mail's message",
    `Subject: x\n\n${fenced('-a\n+b\n')}diff --git a/f b/f\n${LABELS}${HUNK}`,
  ],
  ['a diff in the message of git show', `    \`\`\`diff\n    -a\n    \`\`\`\n\n${LABELS}${HUNK}`],
])('%s is no change', (_, patch) => {
  expect(outcomeOf(BASE, patch)).toBe(RESULT);
});

test('with blocks and prose in any order, a fenced change is applied or refused, and prose is passed over', () => {
  const random = seeded(45);
  const outcomes = new Set();
  for (let i = 0; i < 2000; i++) {
    const block = (lines, languages) =>
      fenced(lines, pick(random, languages), pick(random, ['```', '````', '~~~']));
    const lost = Array.from({ length: random(2) }, () =>
      block(pick(random, WITHOUT_NUMBERS), ['diff', '', 'js']),
    );
    const others = Array.from({ length: random(5) }, () =>
      random(2) ? pick(random, PROSE) : block(pick(random, NO_DIFFS), ['', 'sh']),
    );
    const parts = [];
    for (const part of [
      block(pick(random, ['', LABELS]) + HUNK, ['diff', '']),
      ...lost,
      ...others,
    ]) {
      parts.splice(random(parts.length + 1), 0, part);
    }
    const saved = random(4) ? String : crlf;
    const whole = parts.join('');
    const isCut = lost.includes(parts.at(-1)) && random(2);
    const patch = saved(isCut ? whole.replace(/[`~]+\n$/, '') : whole);
    const outcome = outcomeOf(saved(BASE), patch, { recount: random(2) === 0 });
    const isRefused = outcome instanceof PatchError;
    expect({ patch, outcome: isRefused || outcome }).toEqual({
      patch,
      outcome: lost.length > 0 || saved(RESULT),
    });
    outcomes.add(isRefused);
  }
  expect(outcomes.size).toBe(2);
});
