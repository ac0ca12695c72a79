// What an editor pays on each key. The size of a result is the code units deleted and inserted.
import * as jsdiff from 'diff';
import fastDiff from 'fast-diff';
import * as library from '../dist/esm/index.js';
import { keystroke, SCRIPT_NAMES } from './keystroke-texts.js';

const units = (texts) => texts.join('').length;
const ourSize = (changes) =>
  units(changes.filter(({ op }) => op !== library.DIFF_MATCH).map(({ value }) => value));
const jsdiffSize = (changes) =>
  units(changes.filter(({ added, removed }) => added || removed).map(({ value }) => value));
const fastDiffSize = (changes) =>
  units(changes.filter(([op]) => op !== fastDiff.EQUAL).map(([, text]) => text));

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
    const pairs = Array.from({ length: texts }, (_, i) => keystroke(script, i + 1));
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
  ...SCRIPT_NAMES.map(chars),
  ...SCRIPT_NAMES.map((script) => words(script)),
  ...UNSPACED.map((script) => words(script, 20)),
];
