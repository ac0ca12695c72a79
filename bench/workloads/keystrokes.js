// What an editor pays on each key. The size of a result is the code units deleted and inserted.
import assert from 'node:assert/strict';
import * as jsdiff from 'diff';
import DiffMatchPatch from 'diff-match-patch';
import fastDiff from 'fast-diff';
import * as library from '../../dist/esm/index.js';
import { keystroke, SCRIPT_NAMES } from '../inputs/keystroke-texts.js';

const units = (texts) => texts.join('').length;
const ourSize = (changes) =>
  units(changes.filter(({ op }) => op !== library.DIFF_MATCH).map(({ value }) => value));
const jsdiffSize = (changes) =>
  units(changes.filter(({ added, removed }) => added || removed).map(({ value }) => value));
/** diff-match-patch's changes have the same form. */
const fastDiffSize = (changes) =>
  units(changes.filter((change) => change[0] !== fastDiff.EQUAL).map((change) => change[1]));

export const editsSize = (edits) =>
  edits.reduce((size, { from, to, insert }) => size + to - from + insert.length, 0);

/** The libraries that editors use. Without its timeout, diff-match-patch does not give up early. */
export function editorPeers(a, b, cursor) {
  const matcher = Object.assign(new DiffMatchPatch(), { Diff_Timeout: 0 });
  return {
    'fast-diff': () => fastDiffSize(fastDiff(a, b, cursor)),
    'diff-match-patch': () => fastDiffSize(matcher.diff_main(a, b)),
  };
}

function edits(script, withCursor) {
  const prepare = () => {
    const [a, b, caret] = keystroke(script);
    const cursor = withCursor ? caret : undefined;
    return {
      contenders: {
        'mba-diff': () => editsSize(library.textEdits(a, b, { cursor })),
        // fast-diff takes the caret's offset before the keystroke.
        ...editorPeers(a, b, cursor && cursor - (b.length - a.length)),
      },
      verify: () => assert.equal(library.applyEdits(a, library.textEdits(a, b, { cursor })), b),
    };
  };
  const name = `keystroke, textEdits${withCursor ? ' with cursor' : ''}: ${script}`;
  return { name, prepare, checked: true, inexact: true };
}

/** The scripts whose words come from a dictionary. */
const UNSPACED = ['Thai', 'Chinese'];

function chars(script) {
  const prepare = () => {
    const [a, b] = keystroke(script);
    return {
      contenders: {
        'mba-diff': () => ourSize(library.diffChars(a, b)),
        'fast-diff': () => fastDiffSize(fastDiff(a, b)),
        jsdiff: () => jsdiffSize(jsdiff.diffChars(a, b)),
      },
    };
  };
  return { name: `keystroke, diffChars: ${script}`, prepare, inexact: true };
}

/** With more than one text, each call takes the next, so that nothing is remembered of it. */
function words(script, texts = 1) {
  const prepare = () => {
    const pairs = Array.from({ length: texts }, (_, i) => keystroke(script, i + 1).slice(0, 2));
    let calls = 0;
    const next = () => pairs[calls++ % texts];
    return {
      contenders: {
        'mba-diff': () => ourSize(library.diffWords(...next())),
        jsdiff: () => jsdiffSize(jsdiff.diffWordsWithSpace(...next())),
      },
    };
  };
  const name = `keystroke, diffWords: ${script}${texts > 1 ? ', a new text' : ''}`;
  return { name, prepare, inexact: true };
}

export const KEYSTROKE_WORKLOADS = [
  ...SCRIPT_NAMES.map((script) => edits(script, false)),
  ...SCRIPT_NAMES.map((script) => edits(script, true)),
  ...SCRIPT_NAMES.map(chars),
  ...SCRIPT_NAMES.map((script) => words(script)),
  ...UNSPACED.map((script) => words(script, 20)),
];
