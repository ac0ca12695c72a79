// npm run bench:sweep -- [part of a name]
// Times the engine's own choice beside each method forced, and beside the peers, over kinds of input.
import assert from 'node:assert/strict';
import * as library from '../build/internals.js';
import { fastMyersDiff, jest, useEveryKindOfInput } from './contenders.js';
import { randomArray, seeded } from './samples.js';
import { DISTINCT, SHAPES } from './shapes.js';
import { threeDigits, timeOnce } from './timing.js';

const { compareRaw, diff, followRule, Meter, NO_INTS, Script, SesBuffer } = library;

const CAP_MS = 1500;
/** Peers cannot be stopped, so they are left out above a distance at which they take seconds. */
const MAX_PEER_DISTANCE = 6000;

class TooSlow extends Error {}

// The choice comes from the same copy of the library as the forced methods.
const ses = new SesBuffer();
const ours = (a, b) => diff(a, 0, a.length, b, 0, b.length, null, null, null, 0, ses);

const script = new Script();
function engine(a, b, method, meter = null) {
  script.clear();
  return followRule(
    compareRaw(a, b, meter),
    { dmax: 0, script, workspace: NO_INTS, meter },
    method,
  );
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

function measure(name, pairs) {
  const { ms, result } = timeOnce(() => within(CAP_MS, pairs[0], null));
  let distance = result;
  // A forced method that is far slower than the choice needs no exact time.
  const forced = ['wavefront', 'columns'].map((method) => {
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
  const times = bestTimes([ours, ...forced, ...peers], pairs);
  const [auto, wavefront, columns, ...peerTimes] = times;
  const row = {
    name,
    choice: auto / Math.min(wavefront, columns),
    lead: Math.min(...peerTimes) / auto,
  };
  const cells = [auto, wavefront, columns, row.choice, row.lead];
  console.log(
    `| ${name} | ${distance} | ${cells.map((x) => (x > 0 && x < Infinity ? threeDigits(x) : '')).join(' | ')} |`,
  );
  return row;
}

useEveryKindOfInput(library);
console.log('| input | D | chosen, ms | wavefront | columns | chosen / better | peer / ours |');
const rows = [];
for (const size of [10, 100, 1e3, 1e4, 1e5, 1e6]) {
  for (const alphabet of [2, 4, 256, DISTINCT]) {
    for (const [shape, make] of Object.entries(SHAPES)) {
      const name = `${size} of ${alphabet === DISTINCT ? 'distinct' : alphabet}, ${shape}`;
      if (!name.includes(process.argv.slice(2).join(' '))) continue;
      const random = seeded(size + alphabet);
      // Many small pairs, or the processor would learn the branches of one by heart.
      const pairs = Array.from({ length: Math.ceil(5000 / size) }, () =>
        make(random, randomArray(random, size, alphabet), alphabet),
      );
      rows.push(measure(name, pairs));
    }
  }
}

const timed = rows.filter(Boolean);
const worst = (key, sign) =>
  timed
    .toSorted((x, y) => sign * (x[key] - y[key]) || 0)
    .slice(0, 5)
    .map((row) => `${threeDigits(row[key])} (${row.name})`)
    .join('; ');
console.log(`\n${timed.length} of ${rows.length} inputs were within the cap.`);
console.log(`Chosen against the better method, worst: ${worst('choice', -1)}`);
console.log(`Lead over the faster peer, smallest: ${worst('lead', 1)}`);
