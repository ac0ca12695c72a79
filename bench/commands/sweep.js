// npm run bench:sweep -- [part of a name]
// Times the engine's own choice beside each method forced, and beside the peers, over kinds of input.
// Each writes the script, except in the column for the distance alone.
import assert from 'node:assert/strict';
import * as library from '../../build/internals.js';
import { fastMyersDiff, jest, useEveryKindOfInput } from '../baselines/contenders.js';
import { randomArray, seeded } from '../inputs/samples.js';
import { DISTINCT, SHAPES, TIED_SHAPES } from '../inputs/shapes.js';
import { threeDigits, timeOnce } from '../measuring/timing.js';

const { compareRaw, diff, followRule, MAX_COPIED, Meter, NO_INTS, Script, SesBuffer } = library;

const CAP_MS = 1500;
const LARGE_MS = 100;
/** Peers cannot be stopped, so they are left out above a distance at which they take seconds. */
const MAX_PEER_DISTANCE = 6000;

/** Hunt–Szymanski is forced only where there are at most about this many match points. */
const MAX_POINTS = 2e7;

class TooSlow extends Error {}

// The choice comes from the same copy of the library as the forced methods.
const ses = new SesBuffer();
const ours = (a, b) => diff(a, 0, a.length, b, 0, b.length, null, null, null, 0, ses);
const distanceAlone = (a, b) => diff(a, 0, a.length, b, 0, b.length);

const script = new Script();
function engine(a, b, method, meter = null) {
  script.clear();
  return followRule(compareRaw(a, b, meter), { dmax: 0, meter }, script, NO_INTS, method);
}

/** The distance, or undefined if the method needs more than `ms` for it. */
function within(ms, [a, b], method) {
  const deadline = performance.now() + ms;
  const poll = () => {
    if (performance.now() > deadline) throw new TooSlow();
  };
  try {
    return engine(a, b, method, new Meter(poll));
  } catch (error) {
    if (!(error instanceof TooSlow)) throw error;
  }
}

/** The best time of each over all pairs. They take turns, so that a busy moment hits them alike. */
function bestTimes(runs, pairs) {
  const best = runs.map(() => Infinity);
  const start = performance.now();
  for (let round = 0; round < 3 || performance.now() - start < 150; round++) {
    runs.forEach((_, turn) => {
      const i = (turn + round) % runs.length;
      const run = runs[i];
      // The first run after a peer would pay for the caches that the peer emptied.
      if (run && best[i] < 2) run(...pairs[0]);
      if (run) {
        best[i] = Math.min(
          best[i],
          timeOnce(() => pairs.forEach(([a, b]) => run(a, b))).ms / pairs.length,
        );
      }
    });
  }
  return best;
}

function matchPoints([a, b]) {
  const counts = new Map();
  for (const element of a) counts.set(element, (counts.get(element) ?? 0) + 1);
  return b.reduce((sum, element) => sum + (counts.get(element) ?? 0), 0);
}

function measure(name, pairs) {
  const { ms, result } = timeOnce(() => within(CAP_MS, pairs[0], null));
  let distance = result;
  // A forced method that is far slower than the choice needs no exact time.
  const forced = ['wavefront', 'table', 'bit-parallel', 'hunt-szymanski'].map((method) => {
    if (method === 'table' && pairs.some(([a, b]) => a.length + b.length > MAX_COPIED)) {
      return undefined;
    }
    if (method === 'hunt-szymanski' && matchPoints(pairs[0]) > MAX_POINTS) return undefined;
    const found = within(Math.min(CAP_MS, 3 * ms + 20), pairs[0], method);
    if (found === undefined) return undefined;
    distance ??= found;
    assert.equal(found, distance, name);
    return (a, b) => engine(a, b, method);
  });
  if (distance === undefined) return console.log(`| ${name} | over the cap by any method |`);

  const peers = [jest, fastMyersDiff].map((peer) =>
    distance <= MAX_PEER_DISTANCE ? peer : undefined,
  );
  for (const peer of peers) if (peer) assert.equal(peer(...pairs[0]), distance, name);
  const times = bestTimes([distanceAlone, ours, ...forced, ...peers], pairs);
  const [alone, chosen, wavefront, table, bitParallel, huntSzymanski, ...peerTimes] = times;
  const row = {
    name,
    chosen,
    tracing: chosen / alone,
    choice: chosen / Math.min(wavefront, table, bitParallel, huntSzymanski),
    lead: Math.min(...peerTimes) / chosen,
  };
  const cells = [alone, chosen, wavefront, table, bitParallel, huntSzymanski, row.choice, row.lead];
  console.log(
    `| ${name} | ${distance} | ${cells.map((x) => (x > 0 && x < Infinity ? threeDigits(x) : '')).join(' | ')} |`,
  );
  return row;
}

useEveryKindOfInput(library);
console.log(
  '| input | D | distance alone, ms | script, ms | wavefront | table | bit-parallel | Hunt–Szymanski | chosen / best | peer / ours |',
);
const rows = [];
for (const size of [10, 100, 1e3, 1e4, 1e5, 1e6]) {
  for (const alphabet of [2, 4, 256, DISTINCT]) {
    const shapes = alphabet < 256 ? SHAPES : { ...SHAPES, ...TIED_SHAPES };
    for (const [shape, make] of Object.entries(shapes)) {
      const name = `${size} of ${alphabet === DISTINCT ? 'distinct' : alphabet}, ${shape}`;
      if (!name.includes(process.argv.slice(2).join(' '))) continue;
      const random = seeded(size + alphabet);
      // Many small pairs, or the processor would learn the branches of one by heart.
      const pairs = Array.from({ length: Math.ceil(5000 / size) }, () =>
        make(random, randomArray(random, size, alphabet), alphabet),
      );
      const row = measure(name, pairs);
      rows.push(row);
      if (!(shape in TIED_SHAPES)) continue;
      const turned = measure(
        `${name}, b to a`,
        pairs.map(([a, b]) => [b, a]),
      );
      rows.push(turned);
      if (row && turned) {
        row.turning = Math.max(row.chosen / turned.chosen, turned.chosen / row.chosen);
      }
    }
  }
}

const timed = rows.filter(Boolean);
const worst = (key, sign, among = timed) =>
  among
    .filter((row) => key in row)
    .toSorted((x, y) => sign * (x[key] - y[key]) || 0)
    .slice(0, 5)
    .map((row) => `${threeDigits(row[key])} (${row.name})`)
    .join('; ');
const large = timed.filter(({ chosen }) => chosen >= LARGE_MS);
console.log(`\n${timed.length} of ${rows.length} inputs were within the cap.`);
console.log(`Chosen against the best method, worst: ${worst('choice', -1)}`);
console.log(
  `Script against the distance alone, from ${LARGE_MS} ms on, worst: ${worst('tracing', -1, large)}`,
);
console.log(`One way round against the other, worst: ${worst('turning', -1)}`);
console.log(`Lead over the faster peer, smallest: ${worst('lead', 1)}`);
