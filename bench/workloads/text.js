// From text to result, splitting and interning included.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import * as jsdiff from 'diff';
import fastDiff from 'fast-diff';
import {
  applyEdits,
  applyPatch,
  DIFF_MATCH,
  diffChars,
  diffLines,
  diffWords,
  textEdits,
  unifiedDiff,
} from '../../dist/esm/index.js';
import { editorPeers, editsSize, KEYSTROKE_WORKLOADS } from './keystrokes.js';
import { FILES, readText, samplePath } from '../inputs/samples.js';

const sum = (list, size) => list.reduce((total, item, i) => total + size(item, i), 0);

function lines(name, file) {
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
  return { name: `diffLines: ${name}`, charted: true, prepare };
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
  return { name: `diffChars: ${name}`, charted: true, prepare, inexact: true };
}

/** The option's own cost, and its groups beside GNU diff's. */
function readable(file) {
  const prepare = () => {
    const [a, b] = FILES[file].map(readText);
    const edits = (options) =>
      sum(diffLines(a, b, options), ({ op, count }) => (op === DIFF_MATCH ? 0 : count));
    const verify = () => {
      const changes = diffLines(a, b, { readable: true });
      const groups = sum(
        changes,
        ({ op }, i) => op !== DIFF_MATCH && (changes[i - 1]?.op ?? DIFF_MATCH) === DIFF_MATCH,
      );
      const { stdout } = spawnSync('diff', ['--minimal', ...FILES[file].map(samplePath)], {
        maxBuffer: 2 ** 28,
      });
      const gnu = `${stdout}`.match(/^\d/gm).length;
      assert.ok(groups <= gnu, `${groups} groups are more than GNU diff's ${gnu}`);
      return `${groups} groups, GNU ${gnu}`;
    };
    return {
      contenders: { 'mba-diff': () => edits({ readable: true }), 'without it': () => edits({}) },
      verify,
    };
  };
  return { name: `readable: ${file}`, checked: true, prepare };
}

/** A formatter's rewrite of jQuery's first lines: other indents, quotes and spaces inside brackets. */
function formatting(by, diffText) {
  const prepare = () => {
    const a = readText(FILES.jquery[1])
      .split(/(?<=\n)/)
      .slice(0, 1000)
      .join('');
    const b = a
      .replaceAll('\t', '  ')
      .replaceAll('"', "'")
      .replace(/(?<=[([]) | (?=[)\]])/g, '');
    return {
      contenders: {
        'mba-diff': () => editsSize(textEdits(a, b, { by })),
        [`our readable ${diffText.name}`]: () =>
          sum(diffText(a, b, { readable: true }), ({ op, value }) =>
            op === DIFF_MATCH ? 0 : value.length,
          ),
        ...editorPeers(a, b),
      },
      verify: () => assert.equal(applyEdits(a, textEdits(a, b, { by })), b),
    };
  };
  return { name: `formatter, textEdits by ${by}: jquery`, checked: true, prepare, inexact: true };
}

function applying(file) {
  const prepare = () => {
    const [a, b] = FILES[file].map(readText);
    const patch = unifiedDiff(a, b);
    return {
      contenders: {
        'mba-diff': () => applyPatch(a, patch).length,
        jsdiff: () => jsdiff.applyPatch(a, patch).length,
      },
      verify: () => assert.equal(applyPatch(a, patch), b),
    };
  };
  return { name: `applyPatch: ${file}`, charted: true, checked: true, prepare };
}

export const TEXT_WORKLOADS = [
  lines('jquery', 'jquery'),
  lines('three', 'three'),
  lines('lodash 4.17.20', 'lodashPatch'),
  ...['jquery', 'lodash', 'three'].map(readable),
  applying('three'),
  chars('lodash 4.17.20', 'lodashPatch'),
  chars('jquery.min.js', 'jqueryMin'),
  formatting('chars', diffChars),
  formatting('words', diffWords),
  ...KEYSTROKE_WORKLOADS,
];
