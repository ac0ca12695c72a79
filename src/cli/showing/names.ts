import { headerLabel, NO_FILE, quoteName } from '../../patch/names.js';
import { visible } from './style.js';

/** One of two files to compare. */
export interface FileSide {
  readonly path: string;
  /** Whether it does not exist, and counts as empty. */
  readonly absent: boolean;
  /** What -L calls it. */
  readonly label?: string | undefined;
}

export function nameOf({ path, label }: FileSide): string {
  return shownName(label ?? path);
}

/** A name that is safe to show. */
export function shownName(name: string): string {
  return visible(quoteName(name));
}

/** "OLD and NEW" */
export function bothNames(sides: FileSide[]): string {
  return sides.map(nameOf).join(' and ');
}

/** What follows `---` or `+++`. After a label's first tab comes the date field, as Subversion passes it. */
export function headerOf({ path, absent, label }: FileSide): string {
  if (label === undefined) return absent ? NO_FILE : headerLabel(path);
  const tab = label.indexOf('\t');
  return tab < 0 ? headerLabel(label) : headerLabel(label.slice(0, tab), label.slice(tab + 1));
}
