import { parseArgs } from 'node:util';
import type { UnifiedOptions } from '../patch/unified.js';

const FLAG = { type: 'boolean' } as const;
const VALUE = { type: 'string' } as const;
const OPTIONS = {
  words: FLAG,
  chars: FLAG,
  bytes: FLAG,
  text: { ...FLAG, short: 'a' },
  'ignore-case': { ...FLAG, short: 'i' },
  'ignore-space-change': { ...FLAG, short: 'b' },
  'ignore-all-space': { ...FLAG, short: 'w' },
  'strip-trailing-cr': FLAG,
  u: { ...FLAG, short: 'u' },
  minimal: { ...FLAG, short: 'd' },
  unified: { ...VALUE, short: 'U' },
  label: { ...VALUE, multiple: true, short: 'L' },
  color: VALUE,
  brief: { ...FLAG, short: 'q' },
  json: FLAG,
  graph: FLAG,
  delta: FLAG,
  apply: FLAG,
  dmax: VALUE,
  timeout: VALUE,
  help: { ...FLAG, short: 'h' },
  version: { ...FLAG, short: 'v' },
} as const;
type Name = keyof typeof OPTIONS;

const UNITS = ['words', 'chars', 'bytes'] as const;
const FORMATS = ['brief', 'json', 'graph', 'delta', 'apply'] as const;
const IGNORING: Name[] = [
  'ignore-case',
  'ignore-space-change',
  'ignore-all-space',
  'strip-trailing-cr',
];

/** No flag on the left may be given with another on the right. */
const CLASHES: [readonly Name[], readonly Name[]][] = [
  [UNITS, UNITS],
  [FORMATS, FORMATS],
  [['delta', 'apply'], UNITS],
  [['graph'], ['bytes']],
  [['bytes', 'graph', 'delta', 'apply'], IGNORING],
  [
    ['bytes', 'json', 'graph', 'delta', 'apply'],
    ['u', 'unified'],
  ],
  [['apply'], ['dmax']],
];

/** parseArgs has no optional values, so these get theirs beforehand. */
const BARE = new Map([
  ['--color', '--color=always'],
  ['--unified', '-u'],
]);

export type Unit = 'lines' | (typeof UNITS)[number];

export interface Settings {
  readonly paths: string[];
  readonly labels: string[];
  readonly unit: Unit;
  readonly format: 'view' | (typeof FORMATS)[number];
  readonly color: 'always' | 'never' | 'auto';
  readonly forceText: boolean;
  readonly options: UnifiedOptions;
}

export function parseSettings(args: string[]): Settings | 'help' | 'version' {
  const { values, positionals: paths } = parse(args);
  if (values.help) return 'help';
  if (values.version) return 'version';

  const given = (name: Name): boolean => values[name] !== undefined;
  for (const [left, right] of CLASHES) {
    const one = left.find(given);
    const other = right.find((name) => name !== one && given(name));
    if (one && other) throw new Error(`${flagOf(one)} cannot be used with ${flagOf(other)}`);
  }
  if (paths.length !== 2) {
    const remedy =
      args.includes('--color') && paths.length === 3 ? 'write --color=WHEN with =' : 'see --help';
    throw new Error(`two files are needed, not ${paths.length}; ${remedy}`);
  }
  const { label = [], color = 'auto' } = values;
  if (label.length > 2) throw new Error('--label can be given twice at most');
  if (color !== 'always' && color !== 'never' && color !== 'auto') {
    throw new Error(`--color takes always, never or auto, not '${color}'`);
  }

  const format = FORMATS.find(given) ?? 'view';
  return {
    paths,
    labels: paths.map((path, i) => label[i] ?? path),
    unit: format === 'delta' || format === 'apply' ? 'bytes' : (UNITS.find(given) ?? 'lines'),
    format,
    color,
    forceText: given('text'),
    options: {
      context: wholeNumber('-U', values.unified),
      dmax: wholeNumber('--dmax', values.dmax),
      timeoutMs: milliseconds(values.timeout),
      ignoreCase: values['ignore-case'],
      ignoreWhitespace: values['ignore-all-space']
        ? 'all'
        : values['ignore-space-change']
          ? 'change'
          : undefined,
      stripTrailingCr: values['strip-trailing-cr'],
    },
  };
}

type Config = { options: typeof OPTIONS; allowPositionals: true };

function parse(args: string[]): ReturnType<typeof parseArgs<Config>> {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  try {
    const completed = args.map((arg, i) => (i < end && BARE.get(arg)) || arg);
    return parseArgs({ args: completed, options: OPTIONS, allowPositionals: true });
  } catch (cause) {
    const [firstSentence] = (cause as Error).message.split(/\.\s/);
    const remedy = firstSentence.endsWith('ambiguous')
      ? 'join a value that starts with - to it with ='
      : 'see --help';
    throw new Error(`${firstSentence}; ${remedy}`, { cause });
  }
}

function flagOf(name: Name): string {
  const option = OPTIONS[name];
  return 'short' in option ? `-${option.short}` : `--${name}`;
}

function wholeNumber(flag: string, value: string | undefined): number | undefined {
  if (value === undefined) return undefined;
  if (/^\d{1,15}$/.test(value)) return Number(value);
  throw new Error(`${flag} takes a whole number, not '${value}'`);
}

function milliseconds(value: string | undefined): number | undefined {
  if (value === undefined) return undefined;
  const match = /^(\d+(?:\.\d+)?)(ms|s)?$/.exec(value);
  if (match) return Number(match[1]) * (match[2] === 's' ? 1000 : 1);
  throw new Error(`--timeout takes milliseconds, or seconds as in 5s, not '${value}'`);
}
