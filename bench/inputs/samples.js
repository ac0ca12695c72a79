// Real files from published packages, and seeded generators.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const samplePath = (name) =>
  fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url));
export const readText = (name) => readFileSync(samplePath(name), 'utf8');
export const readBytes = (name) => new Uint8Array(readFileSync(samplePath(name)));

let scratch;

/** Writes a file that lasts as long as this process, and returns its path. */
export function scratchFile(name, content) {
  if (!scratch) {
    scratch = mkdtempSync(join(tmpdir(), 'mba-diff-'));
    process.on('exit', () => rmSync(scratch, { recursive: true }));
  }
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

export const FILES = {
  jquery: ['jquery-3.6.0/dist/jquery.js', 'jquery-3.7.1/dist/jquery.js'],
  jqueryPatch: ['jquery-3.7.0/dist/jquery.js', 'jquery-3.7.1/dist/jquery.js'],
  jqueryMin: ['jquery-3.6.0/dist/jquery.min.js', 'jquery-3.7.1/dist/jquery.min.js'],
  lodash: ['lodash-3.10.1/index.js', 'lodash-4.17.21/lodash.js'],
  lodashPatch: ['lodash-4.17.20/lodash.js', 'lodash-4.17.21/lodash.js'],
  three: ['three-0.150.0/build/three.module.js', 'three-0.160.0/build/three.module.js'],
};

export function internedLines(names) {
  const ids = new Map();
  const idOf = (line) => ids.get(line) ?? ids.set(line, ids.size).size - 1;
  return names.map((name) => Int32Array.from(readText(name).split(/(?<=\n)/), idOf));
}

/** `random(n)` is a whole number in [0, n). */
export function seeded(seed) {
  let counter = seed;
  return (below) => {
    let mixed = (counter = (counter + 0x9e3779b9) | 0);
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return Math.floor((((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32) * below);
  };
}

export function randomArray(random, length, alphabet) {
  const array = alphabet <= 256 ? new Uint8Array(length) : new Int32Array(length);
  for (let i = 0; i < length; i++) array[i] = random(alphabet);
  return array;
}

/** A copy with single insertions, deletions and replacements at random places. */
export function edited(random, source, edits, alphabet) {
  const places = Float64Array.from({ length: edits }, () => random(source.length)).sort();
  const result = new source.constructor(source.length + edits);
  let read = 0;
  let written = 0;
  for (const place of [...places, source.length]) {
    if (place > read) {
      result.set(source.subarray(read, place), written);
      written += place - read;
      read = place;
    }
    if (place === source.length) break;
    const kind = random(3);
    if (kind !== 0) result[written++] = random(alphabet);
    if (kind !== 1 && read < source.length) read++;
  }
  return result.subarray(0, written);
}

export function editedPair(length, alphabet, edits) {
  const random = seeded(length + edits);
  const a = randomArray(random, length, alphabet);
  return [a, edited(random, a, edits, alphabet)];
}

export function unrelatedPair(n, m, alphabet) {
  const random = seeded(n + m);
  return [randomArray(random, n, alphabet), randomArray(random, m, alphabet)];
}
