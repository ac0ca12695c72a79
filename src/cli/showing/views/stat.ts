// The table of --stat, laid out as by `git diff --no-index --stat`.

import { NO_FILE } from '../../../patch/names.js';
import type { FileSide } from '../../reading/paths.js';
import { shownName } from '../names.js';
import type { Style } from '../style.js';

/** What changed between two files. */
export interface FileStat {
  readonly sides: FileSide[];
  readonly deleted: number;
  readonly inserted: number;
  /** For binary files, what stands in place of the bar. */
  readonly binary?: string;
}

/** The spaces and the `|` of a row, and the free column at its end. */
const FRAME_WIDTH = 6;
/** Where names and bars do not both fit, this share of a row is for all but the name. */
const BAR_SHARE = 3 / 8;
const MIN_BAR_WIDTH = 6;
const MIN_NAME_WIDTH = 10;

export function* statView(stats: FileStat[], columns: number, style: Style): Generator<string> {
  const most = (size: (stat: FileStat, i: number) => number): number =>
    stats.reduce((max, stat, i) => Math.max(max, size(stat, i)), 0);
  const names = stats.map(({ sides }) => [...pairName(sides)]);
  const maxCount = most(({ deleted, inserted }) => deleted + inserted);
  const countWidth = most(
    ({ binary }) => `${maxCount}`.padEnd(binary === undefined ? 0 : 3).length,
  );
  const room = Math.max(columns - FRAME_WIDTH - countWidth, MIN_NAME_WIDTH + MIN_BAR_WIDTH);
  const barShare = Math.floor(BAR_SHARE * columns) - FRAME_WIDTH - countWidth;
  const longestBar = most(({ binary = '' }) => Math.max(maxCount, binary.length));
  const nameRoom = room - Math.min(longestBar, Math.max(MIN_BAR_WIDTH, barShare));
  const nameWidth = most((_, i) => Math.min(names[i].length, nameRoom));

  for (const [i, stat] of stats.entries()) {
    const { deleted, inserted, binary } = stat;
    const count = binary === undefined ? `${deleted + inserted}` : 'Bin';
    const bar = binary ?? barOf(stat, room - nameWidth, maxCount, style);
    yield ` ${fitted(names[i], nameWidth)} | ${count.padStart(countWidth)}${bar && ` ${bar}`}\n`;
  }
  const deletions = stats.reduce((sum, { deleted }) => sum + deleted, 0);
  const insertions = stats.reduce((sum, { inserted }) => sum + inserted, 0);
  yield ` ${counted(stats.length, 'file')} changed`;
  if (insertions > 0 || deletions === 0) yield `, ${counted(insertions, 'insertion')}(+)`;
  if (deletions > 0 || insertions === 0) yield `, ${counted(deletions, 'deletion')}(-)`;
  yield '\n';
}

/** `old => new`, with the folders and the name that both have written once: `src/{a => b}/x`. */
function pairName(sides: FileSide[]): string {
  const [a, b] = sides.map(({ path, label, status }) =>
    shownName(label ?? (status ? path : NO_FILE)),
  );
  if (a === b) return a;
  const [aParts, bParts] = [a.split('/'), b.split('/')];
  const shared = a[0] === '"' || b[0] === '"' ? 0 : Math.min(aParts.length, bParts.length);
  let [prefix, suffix] = [0, 0];
  while (prefix < shared - 1 && aParts[prefix] === bParts[prefix]) prefix++;
  while (suffix < shared - (prefix || 1) && aParts.at(-1 - suffix) === bParts.at(-1 - suffix)) {
    suffix++;
  }
  const change = [aParts, bParts]
    .map((parts) => parts.slice(prefix, parts.length - suffix).join('/'))
    .join(' => ');
  if (prefix + suffix === 0) return change;
  return [...aParts.slice(0, prefix), `{${change}}`, ...aParts.slice(aParts.length - suffix)].join(
    '/',
  );
}

/** A name that is too long loses its start, up to a slash if there is one. */
function fitted(name: string[], width: number): string {
  if (name.length <= width) return name.join('') + ' '.repeat(width - name.length);
  const end = name.slice(3 - width);
  return fitted([...'...', ...end.slice(Math.max(0, end.indexOf('/')))], width);
}

/** A sign for each line, scaled down if `maxCount` would not fit. A side that changed keeps one. */
function barOf(
  { deleted, inserted }: FileStat,
  width: number,
  maxCount: number,
  style: Style,
): string {
  const scaled = (count: number): number =>
    count === 0 || maxCount < width ? count : 1 + Math.floor((count * (width - 1)) / maxCount);
  const length = Math.max(scaled(deleted + inserted), deleted && inserted && 2);
  const pluses = inserted < deleted ? scaled(inserted) : length - scaled(deleted);
  return style('inserted', '+'.repeat(pluses)) + style('deleted', '-'.repeat(length - pluses));
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
