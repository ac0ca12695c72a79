import { DIFF_DELETE, DIFF_INSERT, parsePatch } from '../../src/index.js';
import { linesOf, outcomeOf, randomCase, toolsIn, WRITERS } from '../support/patches.js';
import { scratchFolder, testWith } from '../support/processes.js';
import { seeded } from '../support/random.js';

const tools = toolsIn(scratchFolder().folder);

/** Which of the manual's rules for lines after a hunk holds for this prose. */
function ruleFor(prose) {
  let afterEmpty = false;
  for (const line of linesOf(prose)) {
    if (!/^[-+ \t\n]/.test(line) || /^-- ?\n/.test(line)) break;
    if (/^[-+]/.test(line)) return afterEmpty || line.startsWith('--') ? 'file' : 'too low';
    afterEmpty ||= line === '\n';
  }
  return 'nothing';
}

/** Whether no hunk has a choice of places, in which git would not count from the hunk before. */
function hasOnePlace(base, patch, reverse) {
  const text = `\n${base.replaceAll('\r', '')}`;
  return parsePatch(patch)[0].hunks.every(({ lines }) => {
    const old = lines.filter(({ op }) => op !== (reverse ? DIFF_DELETE : DIFF_INSERT));
    const run = `\n${old.map((line) => line.text.replace('\r', '')).join('')}`;
    return old.length > 0 && text.indexOf(run) === text.lastIndexOf(run);
  });
}

testWith('git').each(Object.keys(WRITERS))(
  'what %s writes, among prose and on a file that has drifted, fares as with git apply',
  (writer) => {
    const random = seeded(Object.keys(WRITERS).indexOf(writer));
    let judged = 0;
    for (let i = 0; i < 20; i++) {
      const { base, patch, bare, after, result, reverse, context } = randomCase(
        random,
        tools,
        writer,
      );
      const outcome = outcomeOf(base, patch, { reverse });
      const rule = ruleFor(writer === 'git format-patch' ? '' : after);
      if (rule === 'too low' || (rule === 'file' && /more lines/.test(outcome.message))) {
        expect(outcome.message).toMatch(/has more lines than its header says; .* recount$/);
      } else if (result !== undefined) {
        expect(outcome).toBe(result);
      } else if (hasOnePlace(base, bare, reverse) && !bare.includes('\n\\ ')) {
        // Git lets a line without a newline match within the file, and joins it to the next.
        const flags = [...(context ? [] : ['--unidiff-zero']), ...(reverse ? ['-R'] : [])];
        const fromGit = tools.gitApply(base, patch, ...flags);
        if (fromGit === null) continue;
        expect(outcome).toBe(fromGit);
        judged++;
      }
    }
    expect(judged).toBeGreaterThan(1);
  },
);
