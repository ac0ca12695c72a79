// The package `benchmark` samples the calls. This file adds what it lacks: turns, and long runs.
import { runInNewContext } from 'node:vm';
import Benchmark from 'benchmark';

/** A contender gives one sample in each round. */
const ROUNDS = 12;
const WARM_UP_MS = 50;
/** Each sample repeats the call for about this long. */
const SAMPLE_MS = 8;
/** A slow contender stops early, once it has so many samples and they add up to so long. */
const ENOUGH_SAMPLES = { count: 5, totalMs: 200 };
/** A longer run is not sampled: `benchmark` makes an untimed call before every sample. */
const LONG_RUN_MS = 300;
/** A long run is repeated until it has been made so often, or has taken so long in all. */
const LONG_RUNS = { count: 3, totalMs: 1500 };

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

/** Runs a contender until it is warm, unless its runs are long. */
function warmUp({ run, capMs }) {
  const cold = capMs ? timeCapped(run, capMs) : timeOnce(run);
  let time = { ...cold, longRuns: [cold.ms] };
  // The first run also compiles the code, so a second one says whether the call is long.
  if (time.ms > LONG_RUN_MS) time = longTurn(run, time);
  if (time.capped || time.ms > LONG_RUN_MS) return time;
  for (const start = performance.now(); performance.now() - start < WARM_UP_MS;) {
    time.ms = Math.min(time.ms, timeOnce(run).ms);
  }
  return { ms: time.ms, result: time.result, samples: [] };
}

function sampleTurn(run, time) {
  const count = time.samples.length;
  if (count >= ENOUGH_SAMPLES.count && count * time.ms > ENOUGH_SAMPLES.totalMs) return time;
  const benchmark = new Benchmark(run, {
    initCount: Math.ceil(SAMPLE_MS / time.ms),
    // A sample under `minTime` is taken again, which would keep only the slow ones. 0 means the default.
    minTime: Number.MIN_VALUE,
    maxTime: 0,
    minSamples: 1,
    // With the samples of earlier turns, the mean and the margin cover the whole race.
    onStart: () => benchmark.stats.sample.push(...time.samples),
  });
  benchmark.run();
  if (benchmark.error) throw benchmark.error;
  const { mean, rme, sample } = benchmark.stats;
  return { ...time, ms: 1000 * mean, margin: rme, samples: sample };
}

function longTurn(run, time) {
  const totalMs = time.longRuns.reduce((sum, ms) => sum + ms);
  if (time.capped || time.longRuns.length >= LONG_RUNS.count || totalMs > LONG_RUNS.totalMs) {
    return time;
  }
  const longRuns = [...time.longRuns, timeOnce(run).ms];
  return { ...time, ms: Math.min(...longRuns), longRuns };
}

/**
 * Each contender's `result` and its time in `ms`: the mean of its samples, with a `margin` of error
 * in percent, or the best of its long runs. The contenders take turns, so that a slow minute of the
 * machine hits them alike.
 *
 * @param contenders each has `run`, and perhaps `capMs`
 */
export function race(contenders) {
  let times = contenders.map(warmUp);
  for (let round = 0; round < ROUNDS; round++) {
    times = times.map((time, i) => (time.samples ? sampleTurn : longTurn)(contenders[i].run, time));
  }
  return times;
}

export const threeDigits = (value) =>
  Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 6 });

export const marginText = (percent) => `±${Math.ceil(percent)}%`;

/** A time in milliseconds, with its margin of error if it was sampled. */
export const timeText = ({ ms, margin }) =>
  margin === undefined ? threeDigits(ms) : `${threeDigits(ms)} ${marginText(margin)}`;
