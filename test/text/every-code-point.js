// node test/text/every-code-point.js, after a build. It takes minutes, so it is no part of the tests.
import assert from 'node:assert/strict';
import * as library from '../../dist/esm/index.js';
import { findWrongCodePoints } from './cluster-checks.cjs';

assert.deepEqual(findWrongCodePoints(library, 0, 0x110000), []);
console.log(
  `Every code point joins as Intl.Segmenter says, in Unicode ${process.versions.unicode}.`,
);
