// The first use of a method takes tens of milliseconds, until V8 has compiled its loops. So a process
// keeps to the wavefront until the wavefront has run for about as long, which saves 10 to 25 ms of a
// small first call. Only choice.ts asks, and the answer changes no record.

/** In wavefront states: see estimates.ts. */
let untilWarm = 3_000_000;

/** Counts states that the wavefront is sure to compute. */
export function warmUp(states: number): void {
  untilWarm = Math.max(0, untilWarm - states);
}

export function isWarm(): boolean {
  return untilWarm === 0;
}
