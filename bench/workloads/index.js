// The benchmark's tables, in the order of results.md. Each has `workloads`, which are raced against
// their peers in the usual columns, or `titles` and `rows` of its own.
import { COMMAND_WORKLOADS } from './command.js';
import { CONTAINER_WORKLOADS } from './containers.js';
import { ENGINE_WORKLOADS } from './engine.js';
import { LIVE_LIST_TABLE, WORDS_TABLE } from './entries.js';
import { EVERYDAY_TABLE } from './everyday.js';
import { FIRST_CALL_WORKLOADS } from './first-call.js';
import { DELTA_WORKLOADS, LARGE_WORKLOADS, NEAR_MINIMAL_WORKLOADS } from './large.js';
import { LIST_WORKLOADS } from './lists.js';
import { ROW_WORKLOADS } from './rows.js';
import { SIZE_TABLE } from './sizes.js';
import { TEXT_WORKLOADS } from './text.js';

export const TABLES = [
  {
    title: 'Size',
    about: `What an import adds to a bundle by esbuild, minified and gzipped. \`diff\` is jsdiff in the last
      column, and \`mapAndLis\` is the baseline for live lists.`,
    ...SIZE_TABLE,
  },
  {
    title: 'Short lists',
    about: `Lists of words from a vocabulary of 2,000, with so many single edits. Our columns are ratios to the
      peer's time on their left. Against \`diffSequences\` the peers also slice the values. Against a plain
      \`cmp\`, Jest's calls that same \`cmp\`.`,
    ...WORDS_TABLE,
  },
  {
    title: 'Live lists',
    about: `\`listUpdates\` on rows with integer keys, as ratios to a baseline of our own that works as UI
      frameworks do: a \`Map\` of the keys, and a longest increasing subsequence. It finds the fewest steps too,
      but needs distinct keys and gives no positions. With \`few edits\`, one row goes, one comes and one moves.`,
    ...LIVE_LIST_TABLE,
  },
  {
    title: 'Raw input and callbacks',
    about: `The \`lines\` rows get the lines interned, and the \`callbacks\` rows compare those by a plain \`cmp\`.
      C's calls stand as \`cmpCalls\` in \`workloads/engine.js\`: to check them, give libmba's \`diff\` the same lines
      and a \`cmp\` that counts. \`jquery.js\` starts from 3.7.0. \`dna\` is 100,000 of four letters with that share of
      single edits. \`unrelated\` is 20,000 random bytes a side, and \`lopsided\` 50,000 against 50. \`spelling\` is one
      word against the 274,411 of \`word-list\` 3.1.0 with \`dmax\` 4, one \`buf\` and no \`ses\`; Jest's has no cutoff.`,
    workloads: ENGINE_WORKLOADS,
  },
  {
    title: 'Containers',
    about: `Objects with strings as keys. With few edits \`keyCmp\` is often behind a plain \`cmp\`, since it calls
      \`key\` twice for each comparison.`,
    workloads: CONTAINER_WORKLOADS,
  },
  {
    title: 'List updates',
    about: `10,000 rows, with integer keys unless a row says otherwise. \`udomdiff\` and \`list-diff2\` do not seek
      the fewest steps. \`udomdiff\` compares nodes without a key, and gets a mock parent that only counts the calls.`,
    workloads: LIST_WORKLOADS,
  },
  {
    title: 'Large input',
    about: `The exact peers get 2 s. The database has 150,000 records, and \`typescript.js\` is that of 5.4.5.
      \`regrouped\` sorts by position modulo 3. \`a tenth equal\` is distinct but for one frequent element, like the
      blank lines of a text. The \`real\` rows are the bytes of two releases, which \`inputs/large-samples.js\` names.`,
    workloads: LARGE_WORKLOADS,
  },
  {
    title: '`minimal: false`',
    about: `The same real files, and the 3.6 MB of tailwind.css, whose exact diff is not run. \`fast-diff\` gets 20 s.`,
    workloads: NEAR_MINIMAL_WORKLOADS,
  },
  {
    title: 'Compact deltas',
    about: `\`fossil-delta\` can copy from anywhere, and its records take a few bytes where ours take 12.`,
    workloads: DELTA_WORKLOADS,
  },
  {
    title: 'Text, edits and patches',
    about: `These start from the text. \`applyPatch\` includes parsing, and its size is that of the new text. A
      keystroke is one insertion in 100,000 code units of that script.`,
    workloads: TEXT_WORKLOADS,
  },
  {
    title: 'Rows for a review',
    about: `\`diffRows\` beside our own \`diffLines\`, which it starts from. Its size is the changed rows.`,
    workloads: ROW_WORKLOADS,
  },
  {
    title: 'The first call',
    about: `Loading and one call in a new process, without Node's own start: the median of up to 21 processes.`,
    workloads: FIRST_CALL_WORKLOADS,
  },
  {
    title: 'The command',
    about: `The whole process, beside git and GNU diff, which by default settle for a longer script. The CSV has
      3,000,000 rows, of which 2% change. The JSON has a million lines. The 150,000 records have four lines each.
      The table has 300,000 rows, first in the order of their ids. The logs have 500,000 lines of 2,000 distinct ones.`,
    workloads: COMMAND_WORKLOADS,
  },
  {
    title: 'Everyday sizes',
    about: `A row is a batch of different seeded pairs of 26 letters. \`few\` is 5% of single edits, and \`many\` 40%.
      \`raw\` is \`diff\` on bytes. From \`cmp\` on, every contender gets arrays of strings. \`distance\` is the call
      before it without a \`ses\`. \`base\` and \`peer\` are ratios to our time on their left. The peer is the faster of
      Jest's and \`fast-myers-diff\`, which here compare with \`===\` and slice nothing. The baseline is the textbook
      bit-parallel LCS: it trims the common ends, fills a table that it keeps between calls, and walks back along any
      shortest path, so its records are not C's. The margin is the widest in the row.`,
    ...EVERYDAY_TABLE,
  },
];
