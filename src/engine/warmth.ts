// The first use of a method takes tens of milliseconds, until V8 has compiled its loops. The plain
// wavefront has one loop, so a process keeps to that until it has spent about as long on it. That
// is never more than twice as slow as the best choice would have been. The records are the same.

/** In wavefront states: see estimates.ts. */
const COLD_START_TIME = 3_000_000;

let untilWarm = COLD_START_TIME;

/** What the first use of another method would now add to its time. */
export function coldStartTime(): number {
  return untilWarm;
}

export function warmUp(states: number): void {
  if (untilWarm > 0) untilWarm = Math.max(0, untilWarm - states) | 0;
}

/** There is no point in waiting for a search that is sure to outlast the wait. */
export function expectStates(states: number): void {
  if (states > untilWarm) untilWarm = 0;
}
