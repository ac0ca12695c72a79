// What the rows of a review cost, beside the line diff that they start from.
import assert from 'node:assert/strict';
import { diffLines, diffRows } from '../../dist/esm/index.js';
import { FILES, readText } from '../inputs/samples.js';

const versions = (file) => () => FILES[file].map(readText);

function indented() {
  const text = readText(FILES.lodash[1]);
  return [text, text.replace(/^(?=.)/gm, '  ')];
}

function allChanged() {
  return ['old', 'next'].map((name) =>
    Array.from({ length: 30_000 }, (_, i) => `const v${i} = ${name}(${i});\n`).join(''),
  );
}

/** @param pairs the changed rows that there must be, where that is known */
function rows(name, texts, pairs) {
  const prepare = () => {
    const [a, b] = texts();
    const changed = () => diffRows(a, b).filter(({ kind }) => kind === 'changed').length;
    return {
      contenders: { 'mba-diff': changed, diffLines: () => diffLines(a, b).length },
      verify: pairs && (() => assert.equal(changed(), pairs)),
    };
  };
  return { name: `diffRows: ${name}`, checked: Boolean(pairs), prepare, inexact: true };
}

export const ROW_WORKLOADS = [
  rows('jquery', versions('jquery')),
  rows('three', versions('three')),
  rows('jquery.min.js', versions('jqueryMin')),
  rows('lodash, indented', indented, 16_154),
  rows('30,000 lines, all changed', allChanged, 30_000),
];
