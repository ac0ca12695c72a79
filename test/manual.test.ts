import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { buildSync, transformSync } from 'esbuild';
import { editGraphSvg } from '../src/index.js';
import { ROOT } from './support/calls.js';
import { COMMAND } from './support/command.js';
import { runNode, scratchFolder } from './support/processes.js';

const inFolder = (name) => readdirSync(join(ROOT, name)).map((file) => join(name, file));
const pages = ['README.md', ...inFolder('docs'), ...inFolder('include-docs')].filter((path) =>
  path.endsWith('.md'),
);
const read = (path) => readFileSync(join(ROOT, path), 'utf8');

function samples(language) {
  const fenced = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms');
  return pages.flatMap((page) =>
    [...read(page).matchAll(fenced)].map(([, code], i) => [page, i + 1, code]),
  );
}

const { folder, write } = scratchFolder();
mkdirSync(join(folder, 'node_modules'));
symlinkSync(ROOT, join(folder, 'node_modules/mba-diff'));
// The editors' libraries, which the recipes of docs/editors.md import.
for (const name of ['@codemirror', 'vscode-languageserver-textdocument', 'yjs']) {
  symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name));
}
symlinkSync(COMMAND, join(folder, 'mba-diff'));

test.each(samples('ts'))('%s: sample %i prints what its arrows say', (_, __, code) => {
  const stdout = [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => `${line}\n`).join('');
  const program = write('sample.mjs', transformSync(code, { loader: 'ts' }).code);
  expect(stdout).not.toBe('');
  expect(runNode([program])).toMatchObject({ stdout, stderr: '', status: 0 });
});

test.each([
  ['the samples pass the strict type checker', /./, []],
  ["the porting guide's pass it with checked indexes", /porting/, ['--noUncheckedIndexedAccess']],
])('%s', (_, pattern, extraFlags) => {
  const programs = samples('ts')
    .filter(([page]) => pattern.test(page))
    .map(([, , code], i) => write(`sample${i}.mts`, code));
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'node16', ...extraFlags];
  expect(runNode([tsc, ...flags, ...programs], { cwd: folder })).toMatchObject({
    stdout: '',
    status: 0,
  });
});

test.each(samples('console'))('%s: session %i goes as shown', (_, __, session) => {
  const script = [...session.matchAll(/^\$ (.*)/gm)].map(([, command]) => command).join('\n');
  const env = { ...process.env, PATH: folder + delimiter + process.env.PATH };
  const { stdout } = spawnSync('sh', ['-c', script], { cwd: folder, env, encoding: 'utf8' });
  expect(stdout).toBe(session.replace(/^\$ .*\n/gm, ''));
});

test('every link leads to a file', () => {
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) =>
      join(dirname(page), target),
    ),
  );
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});

test("the manual's edit graph is the one that is drawn today", () => {
  expect(read('docs/edit-graph.svg')).toBe(editGraphSvg('ABCABBA', 'CBABAC'));
});

test('the reading path names every file that diff runs in lite', () => {
  const stdin = { contents: "export { diff } from './src/index.ts';", resolveDir: ROOT };
  const options = { absWorkingDir: ROOT, tsconfig: 'tsconfig.lite.json', format: 'esm' };
  const { metafile } = buildSync({
    stdin,
    bundle: true,
    write: false,
    metafile: true,
    minify: true,
    ...options,
  });
  const used = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => path.replace('src/', ''));
  const [path] = read('docs/how-it-works.md').split('## The edit graph');
  expect(used.length).toBeGreaterThan(10);
  expect(used.filter((file) => !path.includes(`\`${file}\``))).toEqual([]);
});

test('every link to a heading finds it', () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const dead = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)/g)]
      .filter(([, file, anchor]) => {
        const headings = read(file ? join(dirname(page), file) : page).match(/(?<=^#+ ).*/gm);
        return !headings.map(anchorOf).includes(anchor);
      })
      .map(([link]) => page + link),
  );
  expect(dead).toEqual([]);
});
