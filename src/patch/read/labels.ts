import type { FilePatch } from '../model.js';
import { NO_FILE, quotedEnd, unquoteName } from '../names.js';
import { Cursor } from './cursor.js';

/** A date after spaces, where the date's tab has been replaced: as in ISO 8601, `ctime` or Subversion. */
const SPACED_DATE =
  / (?:\d{4}-\d\d-\d\d[ T]\d\d:\d\d[\d:.]*(?: ?[-+]\d\d:?\d\d)?|\w{3} \w{3} [ \d]?\d \d\d:\d\d:\d\d \d{4}(?: [-+]\d{4})?|\((?:revision \d+|working copy|nonexistent)\))$/;
const LONGEST_DATE = 64;

const CLOCK =
  /^(?:(19\d\d-\d\d-\d\d)[ T]|\w{3} (Jan|Dec) +(\d\d?) )(\d\d:\d\d(?::\d\d)?)(?:\.0+)?(?: (19\d\d))? ?(?:([-+]\d\d):?(\d\d)|(Z|UTC|GMT))?$/;
const MINUTE = 60_000;
const HOUR = 3_600_000;

/** What a `---` or `+++` line says. */
interface Label {
  readonly name: string;
  /** What the label has in place of a true date, as tools write for a file that does not exist. */
  readonly absence: 'mark' | 'epoch' | null;
}

/** Whether a `---` line, a `+++` line or both are here, with only blank lines between them and a hunk. */
export function atLabelsOfHunk(cursor: Cursor): boolean {
  if (!cursor.startsWith('--- ') && !cursor.startsWith('+++ ')) return false;
  const ahead = cursor.next();
  if (cursor.atLabels) ahead.advance();
  if (cursor.atLabels && ahead.startsWith('@@')) return true;
  return ahead.afterBlankLines().startsWith('@@ -');
}

export function labelIn(line: string): Label {
  const field = line.slice('--- '.length);
  const end = nameEnd(field);
  const name = field.slice(0, end);
  const date = field.slice(end).trim();
  return {
    name: field[end] === '\t' ? unquoteName(name) : unquoteName(name.trimEnd()),
    absence: /\((?:nonexistent|revision 0)\)$/.test(date) ? 'mark' : isEpoch(date) ? 'epoch' : null,
  };
}

/** Gives a side the name `/dev/null` if its label says that the side does not exist, and no hunk has lines there. */
export function nameAbsentSides(file: FilePatch, a: Label, b: Label): void {
  // Some builds date every file at the epoch.
  if (a.absence === 'epoch' && b.absence === 'epoch') return;
  if (a.absence && file.hunks.every(({ aEnd }) => aEnd === 0)) file.labelA = NO_FILE;
  if (b.absence && file.hunks.every(({ bEnd }) => bEnd === 0)) file.labelB = NO_FILE;
}

function nameEnd(field: string): number {
  const quoted = quotedEnd(field);
  if (quoted > 0) return quoted;
  if (field.includes('\t')) return field.indexOf('\t');
  return field.length - (SPACED_DATE.exec(field.slice(-LONGEST_DATE))?.[0].length ?? 0);
}

/** Whether a date, as in ISO 8601 or `ctime`, is the start of 1970 in UTC. */
function isEpoch(date: string): boolean {
  const match = CLOCK.exec(date);
  if (!match) return false;
  const [, isoDay, month, day, time, year, zoneHours, zoneMinutes, utc] = match;
  const fullDay = isoDay ?? `${year}-${month === 'Jan' ? '01' : '12'}-${day.padStart(2, '0')}`;
  const zone = zoneHours ? `${zoneHours}:${zoneMinutes}` : 'Z';
  const instant = Date.parse(`${fullDay}T${time}${zone}`);
  // A date without a zone may be from any zone.
  if (!zoneHours && !utc) return instant % (15 * MINUTE) === 0 && Math.abs(instant) <= 14 * HOUR;
  // Liberia's offset had seconds in 1970, which a date leaves out.
  return zoneMinutes === '44' ? Math.abs(instant) < MINUTE : instant === 0;
}
