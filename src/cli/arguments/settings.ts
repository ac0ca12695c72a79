import type { ApplyOptions } from '../../patch/apply/options.js';
import type { HunkOptions } from '../../patch/inputs.js';
import { chooseStyle, type Style } from '../showing/style.js';
import { isTerminal } from '../system.js';
import { type FlagName, flagOf, parseFlags } from './flags.js';

const UNITS = ['words', 'chars', 'bytes'] as const;
const FORMATS = ['brief', 'stat', 'json', 'graph', 'delta', 'apply'] as const;
const NOT_MINIMAL = ['no-minimal', 'speed-large-files'] as const;
const IGNORING_SPACE = ['ignore-space-change', 'ignore-all-space'] as const;
const IGNORING_OTHER = ['ignore-case', 'strip-trailing-cr', 'ignore-encoding'] as const;

/** No flag on the left may be given with another on the right. */
const CLASHES: [readonly FlagName[], readonly FlagName[]][] = [
  [UNITS, UNITS],
  [FORMATS, FORMATS],
  [['stat', 'delta', 'apply'], UNITS],
  [FORMATS, ['min-match']],
  [['graph'], ['bytes']],
  [['stat'], ['show-c-function']],
  [['bytes', 'graph', 'delta', 'apply'], IGNORING_OTHER],
  [['bytes', 'graph', 'delta'], IGNORING_SPACE],
  [
    ['bytes', 'json', 'graph', 'delta', 'apply'],
    ['u', 'unified'],
  ],
  [
    [...UNITS, 'json', 'graph', 'delta', 'apply'],
    ['show-c-function', 'ignore-blank-lines'],
  ],
  [['json', 'graph', 'delta', 'apply'], ['report-identical-files']],
  [['minimal', 'graph', 'apply'], NOT_MINIMAL],
  [['apply'], ['dmax', 'recursive', 'new-file', 'exclude']],
];

export type Unit = 'lines' | (typeof UNITS)[number];

export interface Settings {
  readonly paths: string[];
  /** The names given with -L. */
  readonly labels: string[];
  readonly unit: Unit;
  readonly format: 'view' | (typeof FORMATS)[number];
  /** Null if the output needs neither colour nor escaping. */
  readonly style: Style | null;
  readonly given: (flag: FlagName) => boolean;
  readonly excluded: string[];
  readonly options: HunkOptions & ApplyOptions;
}

/** Whether the output is for people. Equal files then give none, and binary files are no trouble. */
export function isForPeople({ format }: Settings): boolean {
  return format === 'view' || format === 'brief' || format === 'stat';
}

export function parseSettings(args: string[]): Settings | 'help' | 'version' {
  const { values, positionals: paths } = parseFlags(args);
  if (values.help) return 'help';
  if (values.version) return 'version';

  const given = (name: FlagName): boolean => values[name] !== undefined;
  for (const [left, right] of CLASHES) {
    const one = left.find(given);
    const other = right.find((name) => name !== one && given(name));
    if (one && other) throw new Error(`${flagOf(one)} cannot be used with ${flagOf(other)}`);
  }
  const forApply = (['reverse', 'fuzz', 'recount'] as const).find(given);
  if (forApply && !given('apply')) {
    const hint = forApply === 'fuzz' ? "; -F is patch's, and for GNU diff's there is only -p" : '';
    throw new Error(`--${forApply} needs --apply${hint}`);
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
  // With -B, the placing of changes can decide whether files differ, so -q must place them as the patch does.
  const isArranged = format === 'view' || format === 'stat' || given('ignore-blank-lines');
  const spaceChange = given('ignore-space-change') ? 'change' : undefined;
  return {
    paths,
    labels: label,
    unit: format === 'delta' || format === 'apply' ? 'bytes' : (UNITS.find(given) ?? 'lines'),
    format,
    style: chooseStyle(color, isTerminal(1)),
    given,
    excluded: values.exclude ?? [],
    options: {
      reverse: values.reverse,
      fuzz: wholeNumber('--fuzz', values.fuzz),
      recount: values.recount,
      context: wholeNumber('-U', values.unified),
      dmax: wholeNumber('--dmax', values.dmax),
      timeoutMs: milliseconds(values.timeout),
      ignoreCase: values['ignore-case'],
      ignoreWhitespace: given('ignore-all-space') ? 'all' : spaceChange,
      ignoreBlankLines: values['ignore-blank-lines'],
      readable: isArranged && !given('no-readable'),
      minMatch: wholeNumber('--min-match', values['min-match']),
      minimal: !NOT_MINIMAL.some(given),
      stripTrailingCr: values['strip-trailing-cr'],
    },
  };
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
