import { runInNewContext } from 'node:vm';

/** A run this long needs no warming up, and more than one repeat would take minutes. */
const LONG_RUN_MS = 1500;
/** A run this long is not repeated at all. */
const VERY_LONG_RUN_MS = 4000;
const ROUNDS = 6;
/** Shorter runs are repeated for this long in each round. */
const TURN_MS = 80;
/** Runs shorter than this are timed in batches. */
const BATCH_MS = 1;

export function timeOnce(run) {
  const start = performance.now();
  const result = run();
  return { ms: performance.now() - start, result };
}

/** `timeOnce`, but stopped after `ms`, which is then the time. */
function timeCapped(run, ms) {
  try {
    return runInNewContext('timed()', { timed: () => timeOnce(run) }, { timeout: ms });
  } catch (error) {
    if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    return { ms, capped: true };
  }
}

function bestOfTurn(run, knownMs) {
  const count = Math.ceil(BATCH_MS / knownMs);
  const batch = () => {
    for (let i = 0; i < count; i++) run();
  };
  let best = Infinity;
  for (const start = performance.now(); performance.now() - start < TURN_MS;) {
    best = Math.min(best, timeOnce(batch).ms / count);
  }
  return best;
}

/**
 * The best time of each contender, and what it returns. They take turns, so that a slow minute of
 * the machine hits them alike.
 *
 * @param contenders each has `run`, and perhaps `capMs`
 */
export function race(contenders) {
  const times = contenders.map(({ run, capMs }) =>
    capMs ? timeCapped(run, capMs) : timeOnce(run),
  );
  for (let round = 1; round < ROUNDS; round++) {
    times.forEach((time, i) => {
      if (time.capped || time.ms > (round === 1 ? VERY_LONG_RUN_MS : LONG_RUN_MS)) return;
      time.ms = Math.min(time.ms, bestOfTurn(contenders[i].run, time.ms));
    });
  }
  return times;
}

export const threeDigits = (value) =>
  Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 6 });
