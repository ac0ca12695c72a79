import { runInNewContext } from 'node:vm';
import Benchmark from 'benchmark';

/** A run this long needs no warming up and no repeats, and repeats would take minutes. */
const LONG_RUN_MS = 1500;

export function timeOnce(run) {
  const start = performance.now();
  const result = run();
  return { ms: performance.now() - start, result };
}

export const median = (values) => values.toSorted((x, y) => x - y)[values.length >> 1];

/** `timeOnce`, but stopped after `ms`, which is then the time. */
export function timeCapped(run, ms) {
  try {
    return runInNewContext('timed()', { timed: () => timeOnce(run) }, { timeout: ms });
  } catch (error) {
    if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    return { ms, capped: true };
  }
}

/** The median time of `run`, and what it returns. */
export function time(run, capMs) {
  const first = capMs ? timeCapped(run, capMs) : timeOnce(run);
  if (first.ms > LONG_RUN_MS) return first;
  const { error, stats } = new Benchmark(run, {
    maxTime: 1,
    minSamples: first.ms > 300 ? 3 : 10,
  }).run();
  if (error) throw error;
  return { ms: 1000 * median(stats.sample), result: first.result };
}

export const threeDigits = (value) =>
  Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 6 });
