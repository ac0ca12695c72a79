import { applyPatch, parsePatch, PatchError } from '../../src/index.js';
import { damagedCase, KINDS } from '../support/damage.js';
import { crlf, outcomeOf, refusalOf } from '../support/patches.js';
import { seeded } from '../support/random.js';
import { stepsOf } from '../support/steps.js';

const LABELS = '--- a/f\n+++ b/f\n';
const PATCH = `${LABELS}@@ -1,3 +1,3 @@\n a\n-b\n+c\n k\n`;
const PASSED_OVER = 'changes to this file stand below dots or a @@ line';
const recount = { recount: true };
const withOpposites = (patch) =>
  patch.replace(/^[-+](?!-- |\+\+ )/gm, (sign) => (sign === '-' ? '+' : '-'));

test('a damaged patch gives the right file or a refusal, wherever the damage can be seen', () => {
  const random = seeded(1);
  const [applied, refused] = [new Set(), new Set()];
  for (let i = 0; i < 1500; i++) {
    const { kinds, patch, base, result, reverse, canShow } = damagedCase(random);
    for (const recount of [false, true].filter(canShow)) {
      const outcome = outcomeOf(base, patch, { recount, reverse });
      const isRefused = outcome instanceof PatchError;
      if (!isRefused) {
        expect({ patch, recount, outcome }).toEqual({ patch, recount, outcome: result });
      }
      for (const kind of kinds) (isRefused ? refused : applied).add(kind);
    }
  }
  expect([...refused].sort()).toEqual(KINDS.toSorted());
  expect([...applied]).toEqual(expect.arrayContaining(KINDS.slice(0, 6)));
});

describe('with recount, the file judges the text after a damaged line', () => {
  test.each([
    ['a\nb\nc\nd\n\nf\ng\n', '@@ -1,7 +1,7 @@\n-a\n+A\n b\netc.\n d\n\n-f\n+F\n g\n'],
    ['a\nb\n\nc\nd\n', '@@ -1,5 +1,5 @@\n-a\n+A\n b\n\nc\n-d\n+D\n'],
    ['a\nb\nc\nd\n', '@@ -1,2 +1,2 @@\n-a\n+A\n b\netc.\n\n-d\n+D\n'],
    ['a\nb\n\nc\nd\n', '@@ -1,5 +1,5 @@\n-a\n+A\n b\n\nc\nd\n+E\n'],
    ['a\nb\n\nc\n', '@@ -1,4 +1,5 @@\n-a\n+A\n b\nnew\n\n c\n'],
    ['a\nb\n\tc\n', '@@ -1,3 +1,4 @@\n-a\n+A\n b\nnew\n\tc\n'],
    ['a\nb\nc\nd\n-\n', '@@ -1,2 +1,2 @@\n-a\n+A\n b\netc.\n d\n--\n e\n'],
  ])('%j shows the rest of %j', (base, hunk) => {
    const message = 'hunk 1 goes on after a line that starts with none of space, + and -';
    const patch = LABELS + hunk;
    expect(refusalOf(base, patch, recount)).toMatch(message);
    expect(refusalOf(crlf(base), crlf(patch), recount)).toMatch(message);
    expect(refusalOf(base, withOpposites(patch), { recount: true, reverse: true })).toMatch(
      message,
    );
    expect(() => applyPatch(base, parsePatch(patch, recount)[0], recount)).toThrow(message);
  });

  test.each([
    '\nNotes:\n- one\n+ two\n  more\n',
    '```\n\n- one\n',
    '\nIt goes with\n d\n',
    '\nNotes:\n-a\n',
    '--\n(Ann)\n',
    '\nThanks\n-- \n c\n-d\n',
  ])('%j is notes', (notes) => {
    const patch = `${LABELS}@@ -1,9 +1,9 @@\n-a\n+A\n b\n${notes}`;
    expect(outcomeOf('a\nb\nc\nd\n```\n', patch, recount)).toBe('A\nb\nc\nd\n```\n');
  });

  test('the field is checked', () => {
    const [file] = parsePatch('@@ -1 +1 @@\n-a\n+A\n');
    file.hunks[0].skipped = 1;
    expect(() => applyPatch('a\n', file)).toThrow('patch.hunks[0].skipped is 1');
  });
});

describe('a hunk without labels above it', () => {
  const SECOND = '@@ -4,2 +4,2 @@\n d\n-e\n+E\n';

  test.each([
    ['\nb\nc\n', '\n-b\n+B\n c\n', '\nB\nc\n'],
    ['\ta\nb\nc\n', '\ta\n-b\n+B\n c\n', '\ta\nB\nc\n'],
    ['\n b\nc\n', '\n- b\n+ B\n c\n', '\n B\nc\n'],
    ['\n-\nc\n', '\n--\n+B\n c\n', '\nB\nc\n'],
  ])('may start with stripped context, in %j', (base, lines, result) => {
    const patch = `@@ -1,3 +1,3 @@\n${lines}${SECOND}`;
    expect(outcomeOf(`${base}d\ne\n`, patch)).toBe(`${result}d\nE\n`);
    expect(outcomeOf(crlf(`${base}d\ne\n`), crlf(patch))).toBe(crlf(`${result}d\nE\n`));
    expect(outcomeOf(`${base}d\ne\n`, patch.replaceAll(',3', ',7'), recount)).toBe(
      `${result}d\nE\n`,
    );
    expect(refusalOf('z\n', `@@ -1 +1 @@\n-z\n+Z\nAnd:\n${patch}`)).toMatch('hunk 2 is cut off');
  });

  test.each([
    '@@ -1,3 +1,3 @@\n...\n-b\n+B\n c\n',
    '@@ -1,3 +1,3 @@\na\n-b\n+B\n c\n',
    '@@ ... @@\n-b\n+B\n',
    '...\n+new\n',
  ])('is not passed over if it starts as in %j', (first) => {
    expect(refusalOf('a\nb\nc\nd\ne\n', first + SECOND)).toMatch(/hunk 1|stand below dots/);
  });

  test.each(['', 'is a header.\n', '- one\n- two\n', 'Notes:\n+1\n\nSo:\n', '---\n', '-- \nAnn\n'])(
    'is a quotation if an empty line and %j follow its header',
    (rest) => {
      const quoted = `See\n@@ -1,3 +1,3 @@\n\n${rest}`;
      expect(outcomeOf('d\ne\n', quoted + LABELS + SECOND + quoted)).toBe('d\nE\n');
    },
  );
});

describe('a @@ line among prose, with no sign on the next line', () => {
  test.each([
    '\n- `x` should be const\n',
    '\n+1, looks good\n',
    '\n-Sam\n',
    '\n--\nSam\n',
    '\n-b\nWhy?\n',
    '\tlooks odd\n',
  ])('is a quotation above %j', (comment) => {
    const quoted = `On\n@@ -1,3 +1,3 @@\n${comment}`;
    const bare = PATCH.replace(LABELS, 'So:\n');
    for (const patch of [PATCH + quoted, quoted + PATCH, quoted + bare]) {
      expect(outcomeOf('a\nb\nk\nz\n', patch)).toBe('a\nc\nk\nz\n');
      expect(outcomeOf('a\nb\nk\nz\n', patch, recount)).toBe('a\nc\nk\nz\n');
    }
  });

  test('may be one of several quotations above a patch with labels', () => {
    const quoted = '@@ -7,9 +7,9 @@\n\n- why?\n\n'.repeat(2);
    expect(outcomeOf('a\nb\nk\n', quoted + PATCH)).toBe('a\nc\nk\n');
  });

  test.each(['-- \nSam\n', '\n- note\n'])('starts a hunk that has %j after it', (rest) => {
    const patch = `${PATCH}and\n@@ -4,3 +4,3 @@\n\n- x\n+ y\n c\n${rest}`;
    const base = 'a\nb\nk\n\n x\nc\n';
    expect(refusalOf(base, patch)).toMatch('hunk 2 is cut off');
    expect(refusalOf(base, patch.replace('-4,3', '-4,9'))).toMatch(PASSED_OVER);
  });
});

describe.each(['...\n', '... \n', '…\n'])('%j below a hunk', (dots) => {
  test.each([
    '- e\n+ E\n f\n',
    '-f\n+F\n',
    ' m\n+new\n',
    '+new\n',
    '\n+new\n',
    '+++ n\n@@ -6 +7 @@\n-f\n+F\n',
    // The file cannot show these: a hunk covers the one line, and the other has lost its indentation.
    ' k\n+new\n',
    '-e\n+E\n',
    // More dots are no prose.
    ' m\n...\n+new\n',
    '...\n+new\n',
    '-e\n...\n+E\n',
  ])('is a header without numbers above %j', (lines) => {
    expect(refusalOf('a\nb\nk\n', `${PATCH}\n-x\n${dots}${lines}`)).toMatch('malformed header');
    for (const gap of ['', '\n', ' m\n']) {
      for (const saved of [String, crlf]) {
        const [base, patch] = ['a\nb\nk\nm\n e\nf\n', PATCH + gap + dots + lines].map(saved);
        expect(refusalOf(base, patch)).toMatch('hunk 2 has a malformed header');
        expect(refusalOf(base, patch, recount)).toMatch(/malformed header|changes after this line/);
      }
    }
  });

  test.each([
    ['', '-f\n'],
    ['Then:\n', '- e\n+ E\n f\n'],
    ['Then:\n', '-f\n+F\n'],
    ['Then:\n', ' m\n+new\n'],
    ['Then:\n', '+new\n m\n'],
  ])('is left to the file between %j and %j', (prose, lines) => {
    const patch = PATCH + prose + dots + lines;
    expect(refusalOf('a\nb\nk\nm\n e\nf\n', patch)).toMatch(PASSED_OVER);
    expect(outcomeOf('a\nb\nk\nz\n', patch)).toBe('a\nc\nk\nz\n');
  });

  test('may be in a mail, above a vote or a telephone number', () => {
    const vote = `Thanks\n${dots}+1\n`;
    const mails = [PATCH + vote, `${PATCH}\n${vote}`, vote + PATCH, `${PATCH}${dots}-- \n+1 555\n`];
    const fenced = `\`\`\`diff\n${PATCH}\`\`\`\n`;
    for (const mail of [...mails, `${fenced}${dots}+1\n`, vote + fenced]) {
      for (const options of [{}, recount]) {
        expect(outcomeOf('a\nb\nk\nz\n', mail, options)).toBe('a\nc\nk\nz\n');
      }
    }
  });

  test.each(['\n--\nSam\n', '- `x`\n', '- **x**\n', '- [x]\n', '- исправлено\n'])(
    'is prose above %j',
    (notes) => {
      for (const options of [{}, recount]) {
        expect(outcomeOf('a\nb\nk\nz\n', PATCH + dots + notes, options)).toBe('a\nc\nk\nz\n');
      }
    },
  );

  test('does not hide a second file', () => {
    expect(() => parsePatch(`${PATCH}--- a/g\n+++ b/g\n${dots}-x\n`)).toThrow('hunk 1 is missing');
  });
});

test.each([
  '@@ ... @@\n+new\n',
  '```diff\n...\n+new\n```\n',
  '~~~\n...\n+new\n~~~',
  '  ```diff\n\n...\n+new\n```\n',
])('%j is a hunk among prose too', (hunk) => {
  expect(refusalOf('a\nb\nk\n', `${PATCH}And:\n${hunk}`)).toMatch('hunk 2 is cut off');
});

test('labels and dots may be quoted in a mail, and many of them take linear work', () => {
  const quoted = `Subject: x\n\n${LABELS}...\n-a\n+A\n\ndiff --git a/f b/f\n`;
  const patch = `${LABELS}@@ -1 +1 @@\n-a\n+A\n`;
  expect(outcomeOf('a\n', quoted + patch)).toBe('A\n');
  const [few, many] = [250, 1000].map((count) =>
    stepsOf(() => parsePatch('...\n- x\n'.repeat(count) + patch, { timeoutMs: 1e9 })),
  );
  expect(many).toBeLessThan(6 * few);
});

describe('with recount, empty lines after a hunk', () => {
  test.each([
    ['a\n}\n\nb\n}\n', '@@ -5 +5,2 @@\n }\n+new\n', 'a\n}\n\nb\n}\nnew\n'],
    ['a\nb\n\na\nb\nc\n', '@@ -4,9 +4,9 @@\n-a\n+A\n b\n', 'a\nb\n\nA\nb\nc\n'],
    ['a\nb\nc\n\n', '@@ -1,5 +2,5 @@\n+new\n', 'a\nnew\nb\nc\n\n'],
    ['a\nb\nc\n\n', '@@ -2,5 +2,5 @@\n+new\n', 'a\nnew\nb\nc\n\n'],
  ])('do not move it in %j', (base, hunk, result) => {
    for (const gap of ['', '\n', '\n\n\n']) {
      expect(outcomeOf(base, LABELS + hunk + gap, recount)).toBe(result);
    }
  });

  test('leave the work linear', () => {
    const [few, many] = [250, 1000].map((count) => {
      const hunks = Array.from(
        { length: count },
        (_, i) => `@@ -${5 * i + 1},9 +1,9 @@\n a\n-b\n+B\n c\n\n`,
      );
      const options = { recount: true, timeoutMs: 1e9 };
      const [base, result] = ['a\nb\nc\nd\n\n', 'a\nB\nc\nd\n\n'].map((block) =>
        block.repeat(count),
      );
      return stepsOf(() => expect(applyPatch(base, hunks.join(''), options)).toBe(result));
    });
    expect(many).toBeLessThan(6 * few);
  });
});

test('a deleted dash above a fence is no signature', () => {
  expect(outcomeOf('a\n-\n', '```\n@@ -1,9 +1,9 @@\n-a\n--\n```\n', recount)).toBe('');
});

test('a rule of dashes below a patch is no change at the end of the file', () => {
  const patch = `${LABELS}@@ -1,2 +1,2 @@\n a\n-b\n+c\n`;
  for (const notes of ['---\nnotes\n', '-----\n', '--- \n f | 2 +-\n']) {
    expect(outcomeOf('a\nc\n', patch + notes, { reverse: true })).toBe('a\nb\n');
  }
  expect(outcomeOf('a\nc\n', `${patch}---\nnotes\n`, { reverse: true, recount: true })).toBe(
    'a\nb\n',
  );
  expect(refusalOf('a\n\n', '@@ -1 +1 @@\n-a\n+A\n\n+---\n')).toMatch(
    'has more lines than its header says',
  );
});

test.each([
  ['a\nb\nk\n', PATCH, 'a\nc\nk\n'],
  ['a\nb\nk\n\n', `${PATCH.replaceAll(',3', ',4')}\n`, 'a\nc\nk\n\n'],
  ['a\nb\nk\n\n', `${PATCH.replaceAll(',3', ',4')} \n`, 'a\nc\nk\n\n'],
])('with recount, a rule below a patch for %j is prose', (base, patch, result) => {
  expect(outcomeOf(base, `${patch}---\nnotes\n`, recount)).toBe(result);
  expect(outcomeOf(result, `${patch}---\nnotes\n`, { ...recount, reverse: true })).toBe(base);
});

test('with recount, a rule is a deletion if the file has its line next', () => {
  const patch = `${LABELS}@@ -1 +1 @@\n-a\n+A\n---\nnotes\n`;
  expect(outcomeOf('a\n--\nc\n', patch, recount)).toBe('A\nc\n');
  expect(refusalOf('a\n--\nnotes\nc\n', `${patch}-c\n`, recount)).toMatch('hunk 1 goes on');
});

test.each([
  ['a\r\n', '@@ -1 +1 @@\r\n-a\r\n+a\n', 'a\n'],
  ['z\r\na\r\nb\r\n', '@@ -1,3 +1,3 @@\r\n z\r\n-a\r\n-b\r\n+a\r\n+b\n', 'z\r\na\r\nb\n'],
])('a last LF stays if it is the only change to %j', (base, hunk, result) => {
  expect(outcomeOf(base, crlf(LABELS) + hunk)).toBe(result);
  expect(outcomeOf(result, crlf(LABELS) + hunk, { reverse: true })).toBe(base);
});
