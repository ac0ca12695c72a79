import { parseArgs } from 'node:util';
import { headerLabel } from '../patch/names.js';
import type { UnifiedOptions } from '../patch/unified.js';
import { chooseStyle, type Style } from './style.js';
import { isTerminal } from './terminal.js';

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
  'ignore-encoding': FLAG,
  u: { ...FLAG, short: 'u' },
  minimal: { ...FLAG, short: 'd' },
  unified: { ...VALUE, short: 'U' },
  label: { ...VALUE, multiple: true, short: 'L' },
  color: VALUE,
  brief: { ...FLAG, short: 'q' },
  'no-readable': FLAG,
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
  'ignore-encoding',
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
  /** The labels as a patch has them. */
  readonly headers: string[];
  readonly unit: Unit;
  readonly format: 'view' | (typeof FORMATS)[number];
  /** Null if text goes out as it is. */
  readonly style: Style | null;
  readonly ignoreEncoding: boolean;
  readonly forceText: boolean;
  readonly minimal: boolean;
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
    headers: paths.map((path, i) => (i < label.length ? headerOf(label[i]) : headerLabel(path))),
    unit: format === 'delta' || format === 'apply' ? 'bytes' : (UNITS.find(given) ?? 'lines'),
    format,
    style: chooseStyle(color, isTerminal(1)),
    ignoreEncoding: given('ignore-encoding'),
    forceText: given('text'),
    minimal: given('minimal'),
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
      readable: format === 'view' && !given('no-readable'),
      stripTrailingCr: values['strip-trailing-cr'],
    },
  };
}

/** What follows the first tab of a label is the date field, as Subversion passes it. */
function headerOf(label: string): string {
  const tab = label.indexOf('\t');
  return tab < 0 ? headerLabel(label) : headerLabel(label.slice(0, tab), label.slice(tab + 1));
}

type Config = { options: typeof OPTIONS; allowPositionals: true };

function parse(args: string[]): ReturnType<typeof parseArgs<Config>> {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  try {
    const completed = args.map((arg, i) => (i < end && BARE.get(arg)) || arg);
    return parseArgs({ args: completed, options: OPTIONS, allowPositionals: true });
  } catch (cause) {
    const [firstSentence] = (cause as Error).message.split(/\.\s/);
    const remedy = firstSentence.endsWith('ambiguous') ? joiningAdvice(args) : 'see --help';
    throw new Error(`${firstSentence}; ${remedy}`, { cause });
  }
}

/** Only the long form takes `=`: after a short flag it would be part of the value. */
function joiningAdvice(args: string[]): string {
  const { tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind === 'option' && !token.inlineValue && /^-./.test(token.value ?? '')) {
      return `if that is its value, write --${token.name}=${token.value}`;
    }
  }
  return 'see --help';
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
