import { runNode } from './support/processes.js';

/** Runs `program` on the two built entries, and gives what it returns. */
function withEntries(program, type = 'module') {
  const load = type === 'module' ? 'await import' : 'require';
  const code = `console.log(JSON.stringify((${program})(${load}('mba-diff'), ${load}('mba-diff/lite'))))`;
  const { stdout, stderr } = runNode([`--input-type=${type}`, '--eval', code]);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

test.each(['module', 'commonjs'])('as %s, lite has the exports of the main entry', (type) => {
  const names = (...entries) =>
    entries.map((entry) =>
      Object.entries(entry).map(([key, value]) => key + (value.name ?? value)),
    );
  const [main, lite] = withEntries(names, type);
  expect(lite).toEqual(main);
});

test('lite refuses what needs the engine, and names the entry to import', () => {
  const refusals = withEntries((_, lite) => {
    const texts =
      'diffSequences editScript diffItems listUpdates diffLines diffWords diffChars diffHunks unifiedDiff';
    return [
      ...texts.split(' ').map((name) => () => lite[name]('a', 'a', { minimal: false })),
      () => lite.createDelta(new Uint8Array(0), new Uint8Array(0), { compact: true }),
    ].map((call) => {
      try {
        return call();
      } catch (error) {
        return `${error}`;
      }
    });
  });
  const refusal = (option) =>
    `TypeError: ${option} works only when imported from 'mba-diff' and not from 'mba-diff/lite'`;
  expect(refusals).toEqual([...Array(9).fill(refusal('minimal: false')), refusal('compact: true')]);
});

test("a timeout's advice says which entry can follow it", () => {
  const messages = withEntries((_, lite) => {
    const [a, b] = [1, 2].map((byte) => new Uint8Array(20_000).fill(byte));
    const names = [
      'diffSequences',
      'editDistance',
      'lcs',
      'listUpdates',
      'createDelta',
      'diffChars',
      'unifiedDiff',
    ];
    return names.map((name, i) => {
      try {
        return lite[name](...[a, b].map((side) => (i < 5 ? side : side.join('\n'))), {
          timeoutMs: 0,
        });
      } catch (error) {
        return error.message;
      }
    });
  });
  for (const message of messages) {
    expect(message).toMatch(
      /(minimal: false|compact: true).* when imported from 'mba-diff' and not/,
    );
  }
});

test("one entry takes the other's callbacks, and refuses its SesBuffer with the cause", () => {
  const outcomes = withEntries((...entries) =>
    entries.map((one, i) => {
      const other = entries[1 - i];
      const call = (idx, cmp, ses) => one.diff('abc', 0, 3, 'bcd', 0, 3, idx, cmp, null, 0, ses);
      return [
        call(other.arrayIdx, other.keyCmp(String), new one.SesBuffer()),
        call(other.arrayIdx, other.strictCmp),
        call(null, null, new other.SesBuffer()),
        one.errorMessage(),
      ];
    }),
  );
  const cause = expect.stringMatching(/^ses is the SesBuffer of another entry/);
  expect(outcomes).toEqual(Array(2).fill([2, 2, -1, cause]));
});

test('instanceof holds across the entries and the module formats, and tells other errors apart', () => {
  const program = `
    import { createRequire } from 'node:module';
    const require = createRequire(process.cwd() + '/');
    const names = ['mba-diff', 'mba-diff/lite'];
    const entries = [...names.map(require), ...(await Promise.all(names.map((name) => import(name))))];
    const thrown = async (call) => { try { await call(); } catch (error) { return error; } };
    const comparers = [...entries, require('mba-diff/async'), await import('mba-diff/async')];
    const errors = {
      limits: await Promise.all(comparers.map((entry) => thrown(() => entry.diffLines('a', 'b', { dmax: 1 })))),
      patches: await Promise.all(entries.map((entry) => thrown(() => entry.parsePatch('a')))),
      others: [null, 1, Object.assign(new Error(), { name: 'PatchError' })],
    };
    const counts = (type) => Object.values(errors).map((list) => list.filter((error) => error instanceof type).length);
    console.log(JSON.stringify(entries.map(({ DiffLimitError, PatchError }) => {
      class Own extends PatchError {}
      const isOwn = [Own, PatchError, Error].every((type) => new Own('') instanceof type);
      return [...[DiffLimitError, PatchError, Own].map(counts), isOwn];
    })));`;
  const { stdout, stderr } = runNode(['--input-type=module', '--eval', program]);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual(Array(4).fill([[6, 0, 0], [0, 4, 0], [0, 0, 0], true]));
});
