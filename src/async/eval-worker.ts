type NodeWorker<W> = new (code: string, options: { eval: true; execArgv: string[] }) => W;

/** Runs the worker's source in one of Node's threads. No file is needed, so no bundler can lose it. */
export function startInNode<W>(Thread: NodeWorker<W>, source: string): W {
  const serve = "import('worker_threads').then(({ parentPort }) => mbaDiff.serve(parentPort))";
  // The program's own flags, such as --require, are not meant for this thread.
  return new Thread(`${source};${serve}`, { eval: true, execArgv: [] });
}
