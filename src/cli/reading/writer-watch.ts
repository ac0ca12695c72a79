import { closeSync, openSync } from 'node:fs';

const WAITING = -1;
const FAILED = -2;
const PROGRAM = `
  const { name, result } = require('node:worker_threads').workerData;
  let fd = ${FAILED};
  try { fd = require('node:fs').openSync(name, 'r'); } finally { Atomics.store(result, 0, fd); }`;

/**
 * Tells, without waiting, whether a named pipe has had a writer. Only an opening that blocks can know:
 * any other misses a writer that writes nothing. So a thread of its own does that.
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

  /** It is also over if the pipe cannot be opened, which a proper read then reports. */
  get isOver(): boolean {
    return Atomics.load(this.result, 0) !== WAITING;
  }

  close(): void {
    const fd = Atomics.load(this.result, 0);
    if (fd >= 0) closeSync(fd);
    if (fd !== WAITING) return;
    try {
      // The process cannot end while the thread waits, so it gets a writer.
      openSync(this.name, 'r+');
    } catch {
      // Then it ends when the real one comes.
    }
  }
}
