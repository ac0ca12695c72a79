import { closeSync, openSync } from 'node:fs';

const WAITING = -1;
const FAILED = -2;
const PROGRAM = `
  const { name, result } = require('node:worker_threads').workerData;
  let fd = ${FAILED};
  try { fd = require('node:fs').openSync(name, 'r'); } finally { Atomics.store(result, 0, fd); }`;

/**
 * Tells, without waiting, whether a writer has opened a named pipe. Only a blocking `open` notices a
 * writer that writes nothing, so a worker thread makes that call.
 */
export class WriterWatch {
  private readonly result = new Int32Array(new SharedArrayBuffer(4)).fill(WAITING);

  constructor(private readonly name: Buffer) {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- an import would slow every start
    const { Worker } = require('node:worker_threads') as typeof import('node:worker_threads');
    const workerData = { name, result: this.result };
    new Worker(PROGRAM, { eval: true, workerData, execArgv: [], trackUnmanagedFds: false })
      .on('error', () => {})
      .unref();
  }

  /** Whether a writer has come, or the pipe could not be opened, which the real read will report. */
  get isOver(): boolean {
    return Atomics.load(this.result, 0) !== WAITING;
  }

  close(): void {
    const fd = Atomics.load(this.result, 0);
    if (fd >= 0) closeSync(fd);
    if (fd !== WAITING) return;
    try {
      // The process cannot exit while the thread is blocked, so release it by opening the pipe to write.
      openSync(this.name, 'r+');
    } catch {
      // Then the thread is released only when the real writer comes.
    }
  }
}
