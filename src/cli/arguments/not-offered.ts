const UNIFIED = 'the output is a unified patch, and -U N sets its context';

/** GNU diff's flags that are not here, each with the nearest alternative, if any. */
const NOT_OFFERED: [flags: string, advice?: string][] = [
  ['-c -C --context --normal -e --ed -n --rcs', UNIFIED],
  [
    '-y --side-by-side -W --width --left-column --suppress-common-lines',
    '--words shows the changes in place',
  ],
  ['-Z --ignore-trailing-space', '-b ignores white space at line ends, and its amount elsewhere'],
  ['-E --ignore-tab-expansion', '-b takes all runs of white space for equal'],
  ['-X --exclude-from', 'give each pattern with -x'],
  ['--show-function-line', '-p shows the last line that starts like a name'],
  ['-P --unidirectional-new-file', '-N takes a file that either side lacks for empty'],
  ['-I --ignore-matching-lines -t --expand-tabs -T --initial-tab --tabsize'],
  ['-D --ifdef -l --paginate -S --starting-file --from-file --to-file --no-dereference'],
  ['--ignore-file-name-case --no-ignore-file-name-case --suppress-blank-empty'],
  ['--horizon-lines --palette --binary'],
  ['--line-format --old-line-format --new-line-format --unchanged-line-format'],
  ['--old-group-format --new-group-format --changed-group-format --unchanged-group-format'],
];

/**
 * The message for a flag of GNU diff or patch that this command lacks; null for any other.
 *
 * @param argument the whole argument that contains the flag, such as `-ru3`
 */
export function notOffered(flag: string, argument: string): string | null {
  if (/^-\d$/.test(flag)) {
    const [, letter, count] = /([up]?)(\d+)/.exec(argument) ?? [];
    const advice = letter === 'p' ? '--apply opens no path that a patch names' : `write -U${count}`;
    return `-${letter}${count} is not offered; ${advice}`;
  }
  const entry = NOT_OFFERED.find(([flags]) => flags.split(' ').includes(flag));
  if (!entry) return null;
  return `GNU diff's ${flag} is not offered${entry[1] ? `; ${entry[1]}` : ''}`;
}
