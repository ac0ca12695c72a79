import { headerLabel, NO_FILE, quoteName } from '../../patch/names.js';
import type { FileSide } from '../reading/paths.js';
import { visible } from './style.js';

type Named = Pick<FileSide, 'path' | 'label'>;

export function nameOf({ path, label }: Named): string {
  return shownName(label ?? path);
}

/** A name that is safe to show. */
export function shownName(name: string): string {
  return visible(quoteName(name));
}

/** "OLD and NEW" */
export function bothNames(sides: Named[]): string {
  return sides.map(nameOf).join(' and ');
}

/** What follows `---` or `+++`. After a label's first tab comes the date field, as Subversion passes it. */
export function headerOf({ path, status, label }: FileSide): string {
  if (label === undefined) return status ? headerLabel(path) : NO_FILE;
  const tab = label.indexOf('\t');
  return tab < 0 ? headerLabel(label) : headerLabel(label.slice(0, tab), label.slice(tab + 1));
}
