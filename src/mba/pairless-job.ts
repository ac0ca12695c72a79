import { type Job, type Pair, solve } from '../engine/index.js';

/** A call of the engine, before it is known how the elements will be compared. */
export type PairlessJob = Omit<Job, 'pair' | 'floor'>;

export function solveFor(job: PairlessJob, pair: Pair, floor: number): number {
  const { n, m, dmax, script, workspace, meter, method } = job;
  // A spread would give the engine an object of another shape.
  return solve({ pair, n, m, dmax, floor, script, workspace, meter, method });
}
