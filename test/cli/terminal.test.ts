import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { COMMAND, commandLine } from '../support/command.js';
import { testWith } from '../support/processes.js';
import { randomBytes, seeded } from '../support/random.js';

const { folder, write } = commandLine();

/** The arguments of util-linux's `script`, which runs the command on a pseudo-terminal. */
const onTerminal = (args, env = {}) => [
  'script',
  ['--quiet', '--return', '--command', `exec "$NODE" "$COMMAND" ${args}`, '/dev/null'],
  {
    cwd: folder,
    env: { PATH: process.env.PATH, TERM: 'xterm', NODE: process.execPath, COMMAND, ...env },
  },
];
const screen = (...args) =>
  spawnSync(...onTerminal(...args))
    .stdout.toString()
    .replaceAll('\r\n', '\n');

beforeAll(() => {
  write('empty', '');
  write(
    'controls',
    Buffer.concat([Buffer.from('\x1b[2J\x07\x9b\u202e\t'), Buffer.of(0x9b, 13, 10)]),
  );
});

testWith('script').each(['', '--words', '--chars'])(
  'control characters are shown, not executed: %s',
  (flag) => {
    const shown = screen(`${flag} empty controls`, { NO_COLOR: '1' });
    expect(shown).toContain('^[[2J^G<U+009B><U+202E>\t<9b>^M\n');
    expect(shown).not.toContain('\x1b');
  },
);

testWith('script')('colour is automatic, unless it is turned off', () => {
  expect(screen('empty controls')).toContain('\x1b[32m+^[');
  expect(screen('--color=never empty controls')).not.toContain('\x1b');
});

testWith('script')('a delta is not poured onto it', () => {
  expect(screen('--delta empty controls')).toMatch(/^mba-diff: a delta is binary/);
});

testWith('script')('long work shows its progress, and Ctrl-C stops it', async () => {
  const random = seeded(1);
  for (const name of ['x', 'y']) write(name, randomBytes(random, 2_000_000));
  const child = spawn(...onTerminal('--bytes --timeout 50s x y'));
  const [first] = await once(child.stdout, 'data');
  child.stdin.write('\x03');
  const [status] = await once(child, 'close');
  expect(`${first}`).toMatch(/comparing, about \d+% done; --no-minimal is quicker/);
  expect(status).toBe(130);
});
