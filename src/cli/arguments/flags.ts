import { parseArgs } from 'node:util';
import { notOffered } from './not-offered.js';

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
  'ignore-blank-lines': { ...FLAG, short: 'B' },
  'strip-trailing-cr': FLAG,
  'ignore-encoding': FLAG,
  u: { ...FLAG, short: 'u' },
  minimal: { ...FLAG, short: 'd' },
  'no-minimal': FLAG,
  'speed-large-files': { ...FLAG, short: 'H' },
  unified: { ...VALUE, short: 'U' },
  label: { ...VALUE, multiple: true, short: 'L' },
  color: VALUE,
  brief: { ...FLAG, short: 'q' },
  'show-c-function': { ...FLAG, short: 'p' },
  'report-identical-files': { ...FLAG, short: 's' },
  'no-readable': FLAG,
  'min-match': VALUE,
  stat: FLAG,
  json: FLAG,
  graph: FLAG,
  delta: FLAG,
  apply: FLAG,
  reverse: { ...FLAG, short: 'R' },
  fuzz: { ...VALUE, short: 'F' },
  recount: FLAG,
  recursive: { ...FLAG, short: 'r' },
  'new-file': { ...FLAG, short: 'N' },
  exclude: { ...VALUE, multiple: true, short: 'x' },
  dmax: VALUE,
  timeout: VALUE,
  help: { ...FLAG, short: 'h' },
  version: { ...FLAG, short: 'v' },
} as const;
export type FlagName = keyof typeof OPTIONS;

/** Flags whose value is optional. parseArgs has no such thing, so they are rewritten first. */
const BARE = new Map([
  ['--color', '--color=always'],
  ['--unified', '-u'],
]);

type Config = { options: typeof OPTIONS; allowPositionals: true };

export function parseFlags(args: string[]): ReturnType<typeof parseArgs<Config>> {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const completed = args.map((arg, i) => (i < end && BARE.get(arg)) || arg);
  try {
    return parseArgs({ args: completed, options: OPTIONS, allowPositionals: true });
  } catch (cause) {
    const foreign = foreignFlagMessage(completed);
    if (foreign) throw new Error(foreign, { cause });
    const [firstSentence] = (cause as Error).message.split(/\.\s/);
    const remedy = firstSentence.endsWith('ambiguous') ? joiningAdvice(args) : 'see --help';
    throw new Error(`${firstSentence}; ${remedy}`, { cause });
  }
}

function foreignFlagMessage(args: string[]): string | null {
  const { tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  const unknown = tokens.find(
    (token) => token.kind === 'option' && !Object.hasOwn(OPTIONS, token.name),
  );
  return unknown?.kind === 'option' ? notOffered(unknown.rawName, args[unknown.index]) : null;
}

/** Advice for a value that starts with `-`. It names the long flag, since only that takes `=`. */
function joiningAdvice(args: string[]): string {
  const { tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  const apart = tokens
    .filter((token) => token.kind === 'option')
    .find(({ inlineValue, value }) => !inlineValue && /^-./.test(value ?? ''));
  return apart ? `if that is its value, write --${apart.name}=${apart.value}` : 'see --help';
}

export function flagOf(name: FlagName): string {
  const option = OPTIONS[name];
  return 'short' in option ? `-${option.short}` : `--${name}`;
}
