// The pool of the build, with stand-ins for workers and a clock that the tests move.
import { EventEmitter } from 'node:events';

const READY = 'mba-diff: ready';

class StandIn extends EventEmitter {
  requests = [];
  hasEnded = false;
  postMessage(message) {
    if (message !== READY) this.requests.push(message);
  }
  terminate() {
    this.hasEnded = true;
  }
  async say(message) {
    this.emit('message', message);
    await pass(0);
  }
  answer = (result) => this.say({ kind: 'result', result });
}

const pass = (ms) => jest.advanceTimersByTimeAsync(ms);
let inWorker, workers;

beforeEach(() => {
  jest.useFakeTimers();
  jest.resetModules();
  jest.doMock('node:os', () => ({ availableParallelism: () => 4 }));
  inWorker = jest.requireActual('../../dist/cjs/async/node.js');
  workers = [];
  inWorker.setWorkerFactory(() => workers[workers.push(new StandIn()) - 1]);
});
afterEach(() => jest.useRealTimers());

/** Starts a call. Its `outcome` is the result or the error. */
async function start(a = 'a') {
  const controller = new AbortController();
  const outcome = inWorker.editDistance(a, 'b', { signal: controller.signal }).catch((e) => e);
  await pass(0);
  return { outcome, abort: () => controller.abort('stale') };
}

async function startOnReadyWorker() {
  const call = await start();
  await workers.at(-1).say(READY);
  return call;
}

test('calls that are aborted while a worker starts leave it to the last call', async () => {
  for (let key = 0; key < 10; key++) {
    const { abort, outcome } = await start();
    await pass(33);
    abort();
    expect(await outcome).toBe('stale');
  }
  const last = await start('last');
  expect(workers).toHaveLength(1);
  await workers[0].say(READY);
  expect(workers[0].requests.map(({ inputs }) => inputs.a)).toEqual(['last']);
  await workers[0].answer(5);
  expect(await last.outcome).toBe(5);
});

test('a worker that finishes an aborted call within 100 ms is kept', async () => {
  const stale = await startOnReadyWorker();
  stale.abort();
  expect(await stale.outcome).toBe('stale');
  await pass(99);
  await workers[0].answer(1);
  const next = await start();
  await pass(60_000);
  await workers[0].answer(2);
  expect(await next.outcome).toBe(2);
  expect(workers.map(({ hasEnded }) => hasEnded)).toEqual([false]);
});

test('one that does not is ended', async () => {
  (await startOnReadyWorker()).abort();
  await pass(100);
  expect(workers[0].hasEnded).toBe(true);
});

test('a worker ends 30 s after its last call, and the next call gets a new one', async () => {
  await startOnReadyWorker();
  await workers[0].answer(1);
  await pass(29_999);
  await start();
  await workers[0].answer(1);
  await pass(29_999);
  expect(workers[0].hasEnded).toBe(false);
  await pass(1);
  expect(workers[0].hasEnded).toBe(true);
  await start();
  expect(workers).toHaveLength(2);
});

test("null brings the default back, and lets the factory's worker finish its call", async () => {
  const { outcome } = await startOnReadyWorker();
  inWorker.setWorkerFactory(null);
  await workers[0].answer(7);
  expect([await outcome, workers[0].hasEnded]).toEqual([7, true]);
  expect(await inWorker.editDistance('a', 'b')).toBe(2);
  inWorker.setWorkerFactory(() => new StandIn());
});

test("a worker's other messages are ignored", async () => {
  const { outcome } = await startOnReadyWorker();
  for (const message of [READY, 'hello', null, {}]) await workers[0].say(message);
  await workers[0].answer(2);
  expect(await outcome).toBe(2);
});

test("an error in a worker is of the caller's class", async () => {
  const { outcome } = await startOnReadyWorker();
  await workers[0].say({ kind: 'error', error: structuredClone(new RangeError('too long')) });
  expect(await outcome).toBeInstanceOf(RangeError);
  expect((await outcome).message).toBe('too long');
});

test('a wrong factory is named', async () => {
  expect(() => inWorker.setWorkerFactory('worker.js')).toThrow(
    'create is a string: pass a function',
  );
  inWorker.setWorkerFactory(() => {});
  expect((await (await start()).outcome).message).toMatch(/returned undefined, not a new Worker/);

  const only = new StandIn();
  inWorker.setWorkerFactory(() => only);
  await start();
  await only.say(READY);
  expect((await (await start()).outcome).message).toMatch(/not a new Worker/);
});

test('a web worker that never answers fails its call', async () => {
  inWorker.setWorkerFactory(() => ({ addEventListener() {}, postMessage() {}, terminate() {} }));
  const { outcome } = await start();
  await pass(30_000);
  expect((await outcome).message).toMatch(/the factory \(it did not answer within 30 s\)/);
});
