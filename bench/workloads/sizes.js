// What a job adds to a page: a bundle by esbuild, minified and gzipped.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** Our exports for each job, and the peers' package and export. */
const JOBS = {
  'diff, SesBuffer': [['@jest/diff-sequences', 'default']],
  diffSequences: [['fast-myers-diff', 'diff']],
  listUpdates: [
    ['udomdiff', 'default'],
    ['../baselines/map-and-lis.js', 'mapAndLis'],
  ],
  diffLines: [['diff', 'diffLines']],
  diffChars: [
    ['diff', 'diffChars'],
    ['fast-diff', 'default'],
  ],
  textEdits: [['fast-diff', 'default']],
  diffRows: [],
  '*': [['diff', '*']],
};

function kilobytes(from, names) {
  const contents = `export ${names === '*' ? names : `{ ${names} }`} from '${from}';`;
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  const [bundle] = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  return (gzipSync(bundle.contents, { level: 9 }).length / 1000).toFixed(1);
}

export const SIZE_TABLE = {
  titles: ['imported', '`mba-diff`, kB', '`lite`, kB', 'peers, kB'],
  rows: Object.entries(JOBS).map(([names, peers]) => ({
    name: `size: ${names}`,
    cells: () => [
      `\`${names}\``,
      ...['index', 'lite'].map((entry) => kilobytes(`../../dist/esm/${entry}.js`, names)),
      peers
        .map(([from, name]) => `${from.startsWith('.') ? name : from} ${kilobytes(from, name)}`)
        .join(', '),
    ],
  })),
};
