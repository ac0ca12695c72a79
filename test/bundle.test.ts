import { buildSync } from 'esbuild';
import { ROOT } from './support/calls.js';

test('a bundle that imports only diff carries none of the everyday layer', () => {
  const { metafile } = buildSync({
    stdin: { contents: "export { diff } from 'mba-diff';", resolveDir: ROOT },
    absWorkingDir: ROOT,
    bundle: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const used = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
  expect(new Set(used.map((path) => path.split('/')[2]))).toEqual(
    new Set(['base', 'engine', 'mba']),
  );
});
