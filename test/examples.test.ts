import { runNode, scratchFolder } from './support/processes.js';

const { write } = scratchFolder();

test.each([
  ['print-script', [], 'd=5 sn=7\nDEL ab\nMAT c\nDEL a\nMAT b\nINS a\nMAT ba\nINS c\n'],
  ['linked-lists', [], 'dropped market\nadded museum\n'],
  [
    'records',
    [],
    'within 0 degrees: 4 edits\nwithin 0.5 degrees: 2 edits\nwithin 5 degrees: 0 edits\n',
  ],
  ['spelling', [], '2 receive\n2 relieve\n3 receiver\n3 recipe\n'],
  ['spelling', ['cta', write('words', 'cat\r\nhorse\r\n')], '2 cat\n'],
  [
    'byte-diff',
    [write('old', 'abc'), write('new', 'bcd')],
    '- at 0: 61\n+ at 2: 64\n2 bytes deleted or inserted\n',
  ],
])('the example %s runs on the built package', (name, args, stdout) => {
  expect(runNode([`include-docs/examples/${name}.js`, ...args])).toMatchObject({
    stdout,
    stderr: '',
    status: 0,
  });
});
