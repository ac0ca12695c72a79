// npm run test:package. It installs the package as users do, outside the checkout. The git install
// takes the last commit, and needs the registry for the build's tools.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync, transformSync } from 'esbuild';
import { published } from '../../bench/inputs/packed.js';
import { BUNDLERS } from './bundlers.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'mba-diff-'));
after(() => rmSync(scratch, { recursive: true }));

function run(cwd, program, ...args) {
  try {
    return execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  } catch (cause) {
    throw new Error(`${cause.message}${cause.stdout}`, { cause });
  }
}
const tool = (name) => join(root, 'node_modules/.bin', name);

function install(name, source) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  run(project, 'npm', 'install', '--prefer-offline', source);
  return project;
}

const [{ filename, files }] = JSON.parse(
  run(root, 'npm', 'pack', '--json', '--silent', '--pack-destination', scratch),
);
const tarball = join(scratch, filename);

test('the tarball has the build, the manual and the licence, and nothing else', () => {
  const others = files
    .map(({ path }) => path)
    .filter((path) => !/^dist\/.*\.([cm]?js|m?js\.map|d\.ts)$/.test(path))
    .filter((path) => !/^(include-)?docs\/.*\.(md|svg|html|css|js)$/.test(path));
  assert.deepEqual(others.sort(), [
    'LICENSE',
    'README.md',
    'bench/results.md',
    'dist/cjs/package.json',
    'package.json',
  ]);
});

test('in the installed package, every link of the manual leads to a file, and the examples run', () => {
  const installed = join(install('manual', tarball), 'node_modules/mba-diff');
  const pages = files.map(({ path }) => join(installed, path)).filter((path) => /\.md$/.test(path));
  const links = pages.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) =>
      join(dirname(page), target),
    ),
  );
  assert.ok(links.length > 50);
  assert.deepEqual(
    links.filter((path) => !existsSync(path)),
    [],
  );
  const example = ['include-docs/examples/linked-lists.js'];
  assert.equal(
    run(installed, process.execPath, ...example),
    run(root, process.execPath, ...example),
  );
});

test('a library that returns the result of every function can emit its declarations', async () => {
  const project = install('declarations', tarball);
  const source = readFileSync(new URL('declarations.ts', import.meta.url), 'utf8');
  const programs = [];
  for (const entry of ['mba-diff', 'mba-diff/lite', 'mba-diff/async']) {
    const wrappers = Object.entries(await import(entry))
      .filter(([name, value]) => typeof value === 'function' && /^[a-z]/.test(name))
      .map(
        ([name]) =>
          `export const ${name} = (...args: Parameters<typeof library.${name}>) => library.${name}(...args);\n`,
      );
    for (const extension of ['mts', 'cts']) {
      programs.push(`${entry.replace('/', '-')}.${extension}`);
      const program = source.replace("'mba-diff'", `'${entry}'`) + wrappers.join('');
      writeFileSync(join(project, programs.at(-1)), program);
    }
  }
  const flags = ['--strict', '--declaration', '--emitDeclarationOnly', '--module', 'node16'];
  assert.equal(run(project, tool('tsc'), ...flags, ...programs), '');
  assert.match(readFileSync(join(project, 'mba-diff.d.mts'), 'utf8'), /library\.SliceOf</);
});

test('publint and Are The Types Wrong find nothing', () => {
  assert.match(run(root, tool('publint'), 'run', '--strict', tarball), /All good/);
  assert.match(run(root, tool('attw'), tarball), /No problems found/);
});

test('a bundle of diff alone is a fraction of the whole library', (context) => {
  const [alone, whole] = ['{ diff }', '*'].map((names) => {
    const [{ contents }] = buildSync({
      stdin: { contents: `export ${names} from 'mba-diff';`, resolveDir: root },
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    }).outputFiles;
    return gzipSync(contents, { level: 9 }).length;
  });
  context.diagnostic(`${alone} of ${whole} bytes, minified and gzipped`);
  assert.ok(alone < 0.6 * whole);
});

test('a program that uses every export prints the same however it is loaded', async (context) => {
  const project = install('bundled', tarball);
  const body = readFileSync(new URL('every-export.js', import.meta.url), 'utf8');
  const programs = {
    'import.mjs': "import * as library from 'mba-diff';",
    'require.cjs': "const library = require('mba-diff');",
  };
  for (const [name, head] of Object.entries(programs)) {
    writeFileSync(join(project, name), `${head}\n${body}`);
  }
  const coverage = join(project, 'coverage');
  const expected = execFileSync(process.execPath, ['import.mjs'], {
    cwd: project,
    encoding: 'utf8',
    env: { ...process.env, NODE_V8_COVERAGE: coverage },
  });

  await context.test('it names every export, and reaches the kernel and the proof', async () => {
    const named = new Set(body.match(/(?<=library\.)\w+/g));
    assert.deepEqual([...named].sort(), Object.keys(await import('mba-diff')));
    const { result } = JSON.parse(readFileSync(join(coverage, readdirSync(coverage)[0]), 'utf8'));
    const called = result
      .flatMap(({ functions }) => functions)
      .filter(({ ranges }) => ranges[0].count > 0)
      .map(({ functionName }) => functionName);
    for (const name of ['addColumns', 'provedAnchors']) assert.ok(called.includes(name), name);
    assert.match(expected, /^digits 5956$/m);
  });

  for (const name of Object.keys(programs)) {
    await context.test(`${name}, directly`, () => {
      assert.equal(run(project, process.execPath, name), expected);
    });
    for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
      await context.test(`${name}, through ${bundler}`, async () => {
        const outfile = join(project, `${bundler}-${name}.cjs`);
        await bundle(join(project, name), outfile);
        assert.ok(!/require\(['"]mba-diff/.test(readFileSync(outfile, 'utf8')), 'it was left out');
        assert.equal(run(project, process.execPath, outfile), expected);
      });
    }
  }
});

test('both entries, from the tarball', async (context) => {
  const project = install('entries', tarball);
  const write = (name, content) => (
    writeFileSync(join(project, name), content),
    join(project, name)
  );
  const node = (name, code) => run(project, process.execPath, write(name, code));
  const ENTRIES = ['mba-diff', 'mba-diff/lite'];

  await context.test("run the README's samples, by import and by require", () => {
    const readme = readFileSync(join(project, 'node_modules/mba-diff/README.md'), 'utf8');
    const samples = [...readme.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code]) => code);
    assert.ok(samples.length >= 3);
    for (const code of samples) {
      const stdout = [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => `${line}\n`).join('');
      for (const entry of ENTRIES) {
        for (const [format, name] of [
          ['esm', 'sample.mjs'],
          ['cjs', 'sample.cjs'],
        ]) {
          const source = code.replace("from 'mba-diff'", `from '${entry}'`);
          assert.equal(node(name, transformSync(source, { loader: 'ts', format }).code), stdout);
        }
      }
    }
  });

  await context.test('write one patch for two releases of jQuery, and apply it', () => {
    published('jquery', ['3.6.0', '3.7.1'], 'dist/jquery.js').forEach((bytes, i) =>
      write(`${i}.txt`, bytes),
    );
    const [main, lite] = ENTRIES.map((entry) =>
      node(
        'releases.cjs',
        `const { applyPatch, editDistance, unifiedDiff } = require('${entry}');
        const [a, b] = [0, 1].map((i) => require('fs').readFileSync(i + '.txt', 'utf8'));
        const patch = unifiedDiff(a, b);
        console.log(editDistance(a.split('\\n'), b.split('\\n')), applyPatch(a, patch) === b, patch);`,
      ),
    );
    assert.match(main, /^2089 true --- a\n/);
    assert.equal(lite, main);
  });

  for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
    await context.test(`through ${bundler}, the engine gets into no bundle of lite`, async () => {
      const marksFound = [];
      for (const entry of ENTRIES) {
        const program = write('all.mjs', `import * as all from '${entry}'; console.log(all);`);
        await bundle(program, join(project, 'all.cjs'));
        // Properties of the kernel, the wavefront, the choice and the proof, which no minifier renames.
        const marks = /WebAssembly|\.(tryDistance|wantsHandover|stretches)\b/g;
        marksFound.push(new Set(readFileSync(join(project, 'all.cjs'), 'utf8').match(marks)).size);
      }
      assert.deepEqual(marksFound, [4, 0]);
    });
  }
});

for (const [name, source] of Object.entries({ tarball, git: `git+${pathToFileURL(root)}` })) {
  test(`installed from the ${name}, import, require, the types and the command work`, () => {
    const project = install(name, source);
    const use = "console.log(diff('abcabba', 0, 7, 'cbabac', 0, 6))";
    const node = (type, code) =>
      run(project, process.execPath, `--input-type=${type}`, '--eval', code);
    assert.equal(node('module', `import { diff } from 'mba-diff'; ${use}`), '5\n');
    assert.equal(node('commonjs', `const { diff } = require('mba-diff'); ${use}`), '5\n');
    assert.match(
      run(
        project,
        join(project, 'node_modules/.bin/mba-diff'),
        '--json',
        'package.json',
        'package.json',
      ),
      /"distance":0/,
    );

    const programs = ['types.mts', 'types.cts'];
    for (const program of programs) {
      copyFileSync(new URL('types.ts', import.meta.url), join(project, program));
    }
    for (const [module, resolution] of [
      ['node16', 'node16'],
      ['preserve', 'bundler'],
    ]) {
      const flags = [
        '--strict',
        '--exactOptionalPropertyTypes',
        '--noEmit',
        '--declaration',
        '--lib',
        'es2022',
        '--module',
        module,
        '--moduleResolution',
        resolution,
      ];
      assert.equal(run(project, tool('tsc'), ...flags, ...programs), '');
    }
  });
}
