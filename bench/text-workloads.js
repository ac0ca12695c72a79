// From text to result, splitting and interning included.
import * as jsdiff from 'diff';
import fastDiff from 'fast-diff';
import { DIFF_MATCH, diffChars, diffLines } from '../dist/esm/index.js';
import { FILES, readText } from './samples.js';

const sum = (list, size) => list.reduce((total, item) => total + size(item), 0);

function lines(name, file, target) {
  const prepare = () => {
    const [a, b] = FILES[file].map(readText);
    return {
      contenders: {
        'mba-diff': () => sum(diffLines(a, b), ({ op, count }) => (op === DIFF_MATCH ? 0 : count)),
        jsdiff: () =>
          sum(jsdiff.diffLines(a, b), ({ added, removed, count }) =>
            added || removed ? count : 0,
          ),
      },
    };
  };
  return { name: `diffLines: ${name}`, target, prepare };
}

function chars(name, file) {
  const prepare = () => {
    const [a, b] = FILES[file].map(readText);
    return {
      contenders: {
        'mba-diff': () =>
          sum(diffChars(a, b), ({ op, value }) => (op === DIFF_MATCH ? 0 : value.length)),
        'fast-diff': () =>
          sum(fastDiff(a, b), ([op, text]) => (op === fastDiff.EQUAL ? 0 : text.length)),
      },
    };
  };
  return { name: `diffChars: ${name}`, target: 1, prepare, inexact: true };
}

export const TEXT_WORKLOADS = [
  lines('jquery', 'jquery', 20),
  lines('three', 'three', 100),
  lines('lodash 4.17.20', 'lodashPatch', 3),
  chars('lodash 4.17.20', 'lodashPatch'),
  chars('jquery.js', 'jqueryPatch'),
  chars('jquery.min.js', 'jqueryMin'),
];
