import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND, commandLine } from '../support/command.js';
import { testWith } from '../support/processes.js';

const { folder, write, run } = commandLine();
const OVER_THE_LIMIT = 2 ** 27 + 2;

function writeSparse(name, ending) {
  truncateSync(write(name, ''), OVER_THE_LIMIT);
  appendFileSync(join(folder, name), ending);
}

beforeAll(() => {
  for (const root of ['a', 'b']) {
    mkdirSync(join(folder, root));
    writeSparse(`${root}/same`, 'x');
    writeSparse(`${root}/other`, root);
  }
  write('small', 'x\n');
  write('text', Buffer.alloc(OVER_THE_LIMIT, 'line\n'));
  write('wide', Buffer.alloc(OVER_THE_LIMIT, '\ufeffline\n', 'utf16le'));
});

test.each([
  ['-rq a b', 1, 'Files a/other and b/other differ\n'],
  ['-r a b', 1, 'Binary files a/other and b/other differ; use --bytes to see how\n'],
  ['--words a/same b/same', 0, ''],
  ['-q text small', 1, 'Files text and small differ\n'],
  ['-qi small a/same', 1, 'Files small and a/same differ\n'],
  ['-qN none a/same', 1, 'Files none and a/same differ\n'],
])('%s needs no limit', (args, status, stdout) => {
  expect(run(args.split(' '))).toEqual({ status, stdout, stderr: '' });
});

test.each(['text small', '-qi text small', 'wide small', '--json a/same b/same'])(
  '%s needs the text',
  (args) => {
    expect(run(args.split(' '))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching('limit of 128 MiB'),
    });
  },
);

test.each(['-q a/same b/same', 'a/other b/other', '--bytes a/same b/same', '--delta a/same small'])(
  '--timeout is heeded while files are read, where no flag is quicker: %s',
  (args) => {
    expect(run(['--timeout=0', ...args.split(' ')])).toEqual({
      status: 2,
      stdout: '',
      stderr: 'mba-diff: gave up at --timeout: the comparison takes more than 0 ms\n',
    });
  },
);

testWith('bash')('a pipe is compared to its end too, unless it has none', () => {
  const piped = (source, ...args) =>
    spawnSync('bash', ['-c', `${source} | "$@"`, '', process.execPath, COMMAND, ...args], {
      cwd: folder,
    }).status;
  expect(piped('cat a/other', '-q', '-', 'a/other')).toBe(0);
  expect(piped('cat a/other', '-q', 'b/other', '-')).toBe(1);
  expect(piped('yes', 'small', '-')).toBe(2);
});
