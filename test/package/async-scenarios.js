// What a program may meet with mba-diff/async, in any runtime. Each scenario returns what it saw.

function noise(length, seed) {
  let state = seed;
  return Uint8Array.from({ length }, () => (state = (state * 48271) % 0x7fffffff) % 4);
}

/** Their exact diff takes over a minute. */
export const LONG = [noise(3e6, 1), noise(3e6, 2)];

export const failureOf = (promise) => promise.then(String, (error) => error);

export const EXPECTED = {
  everyFunction: Array(10).fill(true),
  classes: [true, true, 'dmax', true, true, true],
  abortBefore: [true, 0],
  abortDuring: [true, 5],
  abortAfter: [5, 5],
  abortWhileInterning: [true, 5],
  abortMany: [true, 5],
  abortHidden: true,
  abortWithoutReason: ['AbortError', 'AbortError'],
  progressThrows: [true, 1, 5],
  timeouts: [true, 5],
  thousand: true,
};

/** @param cores the most workers that there can be */
export async function runScenarios(library, inWorker, cores) {
  const { DiffLimitError, SesBuffer } = library;
  const short = (options) => inWorker.editDistance('abcabba', 'cbabac', options);
  const long = (options) => failureOf(inWorker.editScript(...LONG, options));
  const reason = new Error('no longer wanted');

  const scenarios = {
    everyFunction: () =>
      Promise.all(
        Object.keys(inWorker)
          .filter((name) => name in library)
          .map(async (name) => {
            const inputs =
              name === 'createDelta' ? [noise(99, 1), noise(99, 2)] : ['a b\n', 'b c\n'];
            const results = [library[name](...inputs), await inWorker[name](...inputs)];
            return JSON.stringify(results[0]) === JSON.stringify(results[1]);
          }),
      ),
    async classes() {
      const limit = await failureOf(inWorker.diffChars('ab', 'cd', { dmax: 1 }));
      const delta = await inWorker.createDelta(noise(9, 1), noise(9, 2));
      return [
        (await inWorker.editScript('a', 'b')) instanceof SesBuffer,
        limit instanceof DiffLimitError,
        limit.reason,
        (await failureOf(inWorker.diffLines(1, 2))) instanceof TypeError,
        delta instanceof Uint8Array,
        delta.buffer instanceof ArrayBuffer,
      ];
    },
    async abortBefore() {
      let keys = 0;
      const error = await long({ signal: AbortSignal.abort(reason), key: () => keys++ });
      return [error === reason, keys];
    },
    async abortDuring() {
      const controller = new AbortController();
      const aborted = long({
        signal: controller.signal,
        onProgress: () => controller.abort(reason),
      });
      const other = short();
      return [(await aborted) === reason, await other];
    },
    async abortAfter() {
      const controller = new AbortController();
      const first = await short({ signal: controller.signal });
      const second = short();
      setTimeout(() => controller.abort());
      return [first, await second];
    },
    async abortWhileInterning() {
      const controller = new AbortController();
      const aborted = long({ signal: controller.signal, key: (n) => n + 0.5 });
      setTimeout(() => controller.abort(reason));
      return [(await aborted) === reason, await short()];
    },
    async abortMany() {
      const controller = new AbortController();
      const options = { signal: controller.signal, onProgress: () => controller.abort(reason) };
      const errors = await Promise.all(Array.from({ length: 20 }, () => long(options)));
      return [errors.every((error) => error === reason), await short()];
    },
    async abortHidden() {
      const controller = new AbortController();
      const { signal } = controller;
      signal.addEventListener('abort', (event) => event.stopImmediatePropagation(), true);
      const aborted = long({ signal });
      controller.abort(reason);
      const late = new Promise((resolve) => setTimeout(resolve));
      return (await Promise.race([aborted, late])) === reason;
    },
    async abortWithoutReason() {
      const signal = Object.assign(new EventTarget(), { aborted: false });
      const during = long({ signal });
      signal.aborted = true;
      signal.dispatchEvent(new Event('abort'));
      return [(await during).name, (await long({ signal })).name];
    },
    async progressThrows() {
      let calls = 0;
      const onProgress = () => {
        calls++;
        throw reason;
      };
      return [(await long({ onProgress })) === reason, calls, await short()];
    },
    async timeouts() {
      // The short call's time runs out while it waits behind the long ones.
      const running = Array.from({ length: Math.min(cores, 8) }, () => long({ timeoutMs: 600 }));
      const errors = await Promise.all([...running, failureOf(short({ timeoutMs: 50 }))]);
      const isTimeout = (error) => error instanceof DiffLimitError && error.reason === 'timeout';
      return [errors.every(isTimeout), await short()];
    },
    async thousand() {
      const { signal } = new AbortController();
      const calls = Array.from({ length: 1000 }, (_, i) =>
        inWorker.editDistance(Array(i).fill('x'), ['y'], { signal }),
      );
      return (await Promise.all(calls)).every((distance, i) => distance === i + 1);
    },
  };
  const seen = {};
  for (const [name, scenario] of Object.entries(scenarios)) seen[name] = await scenario();
  return seen;
}
