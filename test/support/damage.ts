import { unifiedDiff } from '../../src/index.js';
import { crlf, editedSource, linesOf, pick } from './patches.js';

const NOTES = [
  'Thanks!\n',
  '\nThat should fix it.\n',
  '\nNotes:\n- it is faster\n- and smaller\n',
  '\nWhat changed:\n\n+ a test\n  for the call\n',
  '\nRun it with\n\n    make test\n\tor so\n',
  '-- \n2.39.5\n',
];

const isChange = (line) => /^[-+]/.test(line);
const isContext = (line) => !isChange(line);
const hasContext = (lines) => lines.some((line) => isContext(line) && line.trim() !== '');
const followsProse = (parts, index) => (index === 0 ? !parts.hasLabels : parts.hasOwnFences);

// Each kind of damage changes the parts of a patch. It returns true where the manual says that nothing can show it.

/** Damage to one line, among those that `suits` accepts. */
const ofLine = (suits, change) => (random, parts) => {
  const index = random(parts.hunks.length);
  const { lines } = parts.hunks[index];
  const at = pick(
    random,
    lines.map((_, i) => i).filter((i) => suits(lines[i])),
  );
  if (at === undefined) return false;
  const [before, line, after] = [lines.slice(0, at), lines[at], lines.slice(at + 1)];
  lines[at] = change(line);
  if (isChange(lines[at]) || before.at(-1) === '--\n') return true;
  if (followsProse(parts, index) && !before.some(isChange)) return true;
  if (isChange(line)) return parts.reverse || !hasContext(after);
  return after.some(isChange) ? !hasContext(after) : isChange(before.at(-1));
};

const ofHeader = (header) => (random, parts) => {
  const index = random(parts.hunks.length);
  const hunk = parts.hunks[index];
  hunk.header = header;
  const ends = [parts.hunks[index - 1], hunk].map((one) => one?.lines.at(-1));
  if (header === '...\n' && ends.includes('--\n')) return true;
  return header === '...\n' && (followsProse(parts, index) || !hasContext(hunk.lines));
};

/** Damage that leaves a line that is no part of a hunk. A patch gets one of these at most. */
const BREAKS = {
  'a lost space': ofLine(
    (line) => line.startsWith(' '),
    (line) => line.slice(1),
  ),
  'a lost +': ofLine(
    (line) => line.startsWith('+'),
    (line) => line.slice(1),
  ),
  '... for a line': ofLine(isContext, () => '...\n'),
  '... for a header': ofHeader('...\n'),
  '@@ ... @@ for a header': ofHeader('@@ ... @@\n'),
};

const DAMAGES = {
  'no labels': (random, parts) => void (parts.hasLabels = false),
  'empty lines between hunks': (random, parts) => void (parts.gap = '\n'.repeat(1 + random(2))),
  fences(random, parts) {
    parts.before = 'Try this:\n\n```diff\n';
    parts.after = '```\n';
    parts.hasOwnFences = random(4) === 0;
  },
  'notes below': (random, parts) => void (parts.after += pick(random, NOTES)),
  'stripped spaces'(random, { hunks }) {
    for (const hunk of hunks) {
      hunk.lines = hunk.lines.map((line) => line.replace(/^ (?=[\t\n])/, ''));
    }
  },
  'wrong counts'(random, { hunks }) {
    const miscount = (_, count = 1) => `,${Math.max(1, Number(count) + random(7) - 3)}`;
    for (const hunk of hunks) {
      hunk.header = hunk.header.replace(/(?<=[-+]\d+)(?:,(\d+))?(?= )/g, miscount);
    }
  },
  ...BREAKS,
};

export const KINDS = Object.keys(DAMAGES);

/** A real patch with up to three kinds of damage, the file that it is for, and the right result. */
export function damagedCase(random) {
  const [a, b] = editedSource(random);
  const chosen = Array.from({ length: 1 + random(3) }, () => pick(random, KINDS));
  const kinds = KINDS.filter((kind) => chosen.includes(kind));
  const breaks = kinds.filter((kind) => kind in BREAKS).length;
  if (a === b || b === '' || breaks > 1) return damagedCase(random);

  const [context, reverse] = [pick(random, [0, 1, 2, 3, 3, 3]), random(4) === 0];
  const [labels, ...texts] = unifiedDiff(a, b, { context }).split(/^(?=@@ )/m);
  const hunks = texts.map(linesOf).map(([header, ...lines]) => ({ header, lines }));
  const parts = { hunks, reverse, hasLabels: true, before: '', gap: '', after: '' };
  const hidden = kinds.filter((kind) => DAMAGES[kind](random, parts));
  const body = hunks
    .map(({ header, lines }) => header + lines.join('') + parts.gap)
    .join(parts.hasOwnFences ? '```\n\n```diff\n' : '');

  const saved = random(4) === 0 ? crlf : String;
  const [base, result] = (reverse ? [b, a] : [a, b]).map(saved);
  const patch = saved(parts.before + (parts.hasLabels ? labels : '') + body + parts.after);
  const isMiscounted = kinds.includes('wrong counts');
  const canShow = (recount) =>
    hidden.length === 0 &&
    (context > 0 || (!isMiscounted && breaks === 0)) &&
    (recount || !isMiscounted || breaks === 0);
  return { kinds, context, reverse, base, result, patch, canShow };
}
