import { Meter } from '../../src/base/meter.js';

/** The work that calls with a `timeoutMs` count during `run`: a measure of growth that needs no clock. */
export function stepsOf(run) {
  const { spend } = Meter.prototype;
  let total = 0;
  Meter.prototype.spend = (steps) => void (total += steps);
  try {
    run();
  } finally {
    Meter.prototype.spend = spend;
  }
  return total;
}
