import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NO_INTS } from '../../src/base/memory.js';
import { Script } from '../../src/base/script.js';
import { compareRanges } from '../../src/engine/index.js';
import { followRule } from '../../src/engine/rule.js';
import { diff, SesBuffer } from '../../src/index.js';

export const ROOT = join(__dirname, '../..');
export const METHODS = [
  'auto',
  'wavefront',
  'table',
  'bit-parallel',
  'kernel',
  'hunt-szymanski',
  'proof',
];

/** `diff` knows `strictCmp`, and takes it another way than this. */
export const plainCmp = (x, y) => (x === y ? 0 : 1);

export function readFixture(name) {
  const lines = readFileSync(join(ROOT, 'test/fixtures', name), 'utf8')
    .trim()
    .split('\n');
  return lines.map((line) => JSON.parse(line));
}

export function flat(ses) {
  return [...ses].flatMap(({ op, off, len }) => [op, off, len]);
}

/** Calls `diff` on all of both sequences from their offsets on. */
export function callDiff(a, b, { aoff = 0, boff = 0, idx, cmp, context, dmax, buf } = {}) {
  const ses = new SesBuffer();
  const n = (a.length ?? a.byteLength) - aoff;
  const m = (b.length ?? b.byteLength) - boff;
  const d = diff(a, aoff, n, b, boff, m, idx, cmp, context, dmax, ses, buf);
  return { d, ses: flat(ses) };
}

/** Calls the engine itself, where a method can be forced. */
export function callEngine(
  a,
  b,
  method,
  { aoff = 0, boff = 0, dmax = 0, scripted = true, meter = null } = {},
) {
  const n = a.length - aoff;
  const m = b.length - boff;
  const script = new Script();
  script.restart(aoff, boff);
  const d = followRule(
    compareRanges({ a, aoff, n, b, boff, m }, meter),
    { dmax, meter },
    scripted ? script : null,
    NO_INTS,
    method === 'auto' ? null : method,
  );
  return { d, ses: [...script.fields.subarray(0, script.size)] };
}
