import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { applyPatch, parsePatch, PatchError } from '../../src/index.js';

const GIT_ENV = { ...process.env, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1' };

export const pick = (random, choices) => choices[random(choices.length)];
export const crlf = (text) => text.replaceAll('\n', '\r\n');
export const linesOf = (text) => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** The new text or the `PatchError`, which must be the same for a patch's text, its data and a copy of that. */
export function outcomeOf(base, patch, options = {}) {
  const { recount, ...rest } = options;
  let file;
  const parsed = () => (file ??= parsePatch(patch, { recount })[0]);
  const [fromText, ...others] = [
    () => applyPatch(base, patch, options),
    () => applyPatch(base, parsed(), rest),
    () => applyPatch(base, parsed(), options),
    () => applyPatch(base, JSON.parse(JSON.stringify(parsed())), rest),
  ].map((apply) => {
    try {
      return apply();
    } catch (error) {
      if (error instanceof PatchError) return error;
      throw error;
    }
  });
  const told = (outcome) => outcome.message?.replace(/^line \d+ of the patch: /, '') ?? outcome;
  expect(others.map(told)).toEqual(others.map(() => told(fromText)));
  return fromText;
}

/** The message with which a patch is refused in all its forms. */
export function refusalOf(base, patch, options) {
  const outcome = outcomeOf(base, patch, options);
  expect(outcome).toBeInstanceOf(PatchError);
  return outcome.message;
}

/** Runs git and GNU's tools in `folder`, on a file named f. */
export function toolsIn(folder) {
  const run = (program, args, input) =>
    spawnSync(program, args, { cwd: folder, env: GIT_ENV, encoding: 'utf8', input });
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const git = (...args) => run('git', args).stdout;
  let hasRepository = false;

  return {
    git,
    gnuDiff(a, b, ...flags) {
      write('old', a);
      write('new', b);
      return run('diff', [...flags, '-La/f', '-Lb/f', 'old', 'new']).stdout;
    },
    /** Makes the branch `change`, whose last commit turns `a` into `b`. */
    commit(a, b, message) {
      hasRepository ||= run('git', ['init', '--quiet']).status === 0;
      const data = (text) => [`data ${Buffer.byteLength(text)}\n`, text, '\n'];
      const start = 'commit refs/heads/change\ncommitter test <test@example.com> 0 +0000\n';
      const commits = [a, b].flatMap((text) => [
        start,
        ...data(message),
        'M 100644 inline f\n',
        ...data(text),
      ]);
      const input = Buffer.concat(commits.map((part) => Buffer.from(part)));
      run('git', ['-c', 'core.fsync=none', 'fast-import', '--quiet', '--force'], input);
    },
    /** What `git apply` makes of `base`; null if it refuses. */
    gitApply(base, patch, ...flags) {
      write('f', base);
      const { status } = run('git', ['apply', '--whitespace=nowarn', ...flags], patch);
      return status === 0 ? readFileSync(join(folder, 'f'), 'utf8') : null;
    },
    /** The same for GNU patch, without fuzz. */
    gnuPatch(base, patch) {
      write('f', base);
      const flags = ['--force', '--silent', '--binary', '-F0', '--reject-file=-', '--output=-'];
      const { status, stdout } = run('patch', [...flags, 'f'], patch);
      return status === 0 ? stdout : null;
    },
  };
}

const COMMON_LINES = ['', '', '}', '\treturn;', '- item', '-', '-- note', '++ n', '  x = 1;'];

function sourceLine(random) {
  const kind = random(8);
  if (kind === 0) return `int f${random(1000)}() {\n`;
  return kind < 4 ? `${pick(random, COMMON_LINES)}\n` : `  call(${random(1000)});\n`;
}

/** A file like source code, and the same after a few edits. */
export function editedSource(random) {
  const a = Array.from({ length: 1 + random(50) }, () => sourceLine(random));
  const b = [...a];
  for (let edits = 1 + random(4); edits > 0; edits--) {
    const added = Array.from({ length: random(3) }, () => sourceLine(random));
    b.splice(random(b.length + 1), random(3), ...added);
  }
  return [a, b].map((lines) => lines.join(''));
}

const PROSE = [
  '',
  '',
  'Thanks, this should fix it.',
  '- slower',
  '+ simpler',
  '+1',
  '+cc the list',
  '-sam',
  '-----',
  '+---+',
  '| x |',
  '---',
  '-- ',
  '--',
  '  indented',
  '\tquoted',
  '> -old',
  '```',
  '@sam, see above',
  '@@ starts a hunk,\nas you know',
  '\\o/',
  'diff is the word',
  'Index: of terms',
  'Binary files are left alone',
  '\x1b[36m@@ -1 +1 @@\x1b[m',
];

export function prose(random) {
  return Array.from({ length: random(5) }, () => `${pick(random, PROSE)}\n`).join('');
}

/** What may have happened to a file since its patch was written. */
export const DRIFTS = {
  unchanged: (random, lines) => lines,
  grown: (random, lines) => lines.toSpliced(random(lines.length), 0, 'new\n', 'lines\n'),
  repeated(random, lines) {
    const start = random(lines.length);
    const block = lines.slice(start, start + 4 + random(20));
    return lines.toSpliced(pick(random, [0, random(lines.length), lines.length]), 0, ...block);
  },
  moved(random, lines) {
    const cut = random(lines.length);
    return [...lines.slice(cut), ...lines.slice(0, cut)];
  },
};

/** Each writes the patch from `a` to `b`, with that much context. */
export const WRITERS = {
  'diff -U': (tools, a, b, context) => tools.gnuDiff(a, b, `-U${context}`),
  'git diff': fromGit('diff', 'change~', 'change'),
  'git diff -W': fromGit('diff', '-W', 'change~', 'change'),
  'git format-patch': fromGit('format-patch', '--stdout', '-1', 'change'),
  'git log -p': fromGit('log', '-p', '-1', 'change'),
};

function fromGit(command, ...args) {
  return (tools, a, b, context, message) => {
    tools.commit(a, b, `Change f\n\n${message}`);
    return tools.git(command, `-U${context}`, ...args);
  };
}

/** A patch from a real tool among prose, and a file to apply it to. `result` is set if that is its own file. */
export function randomCase(random, tools, writer) {
  const lineEnds = pick(random, ['LF', 'LF', 'CRLF files', 'CRLF throughout']);
  const texts = editedSource(random).map((text) => (random(10) ? text : text.slice(0, -1)));
  if (texts[0] === texts[1]) return randomCase(random, tools, writer);
  // Without context, -W writes hunks that git itself takes for the end of the file.
  const context = Math.max(random(6), writer.endsWith('-W') ? 1 : 0);
  const written = lineEnds === 'CRLF files' ? texts.map(crlf) : texts;
  const bare = WRITERS[writer](tools, ...written, context, prose(random));
  const after = random(2) ? pick(random, ['', '\n', '\n']) + prose(random) : '';
  const whole = prose(random) + bare + after;

  const reverse = random(4) === 0;
  const [from, to] = reverse ? texts.toReversed() : texts;
  const drift = pick(random, Object.keys(DRIFTS));
  const saved = lineEnds === 'LF' ? String : crlf;
  return {
    ...{ lineEnds, context, drift, reverse, bare, after },
    patch: lineEnds === 'CRLF throughout' ? crlf(whole) : whole,
    base: saved(DRIFTS[drift](random, linesOf(from)).join('')),
    result: drift === 'unchanged' ? saved(to) : undefined,
  };
}
