import { basename } from 'node:path';
import type { Settings } from '../arguments/settings.js';
import { PathError, statusOf } from '../reading/contents.js';
import { compareFiles } from './files.js';
import { type Entry, FolderWalk, inFolder, type Outcome } from './folders.js';

/** Compares what the command line names: two files, a file and a folder, or two folders. */
export function compareOperands(settings: Settings): Iterable<Outcome> {
  const { paths, format, labels } = settings;
  let entries = entriesAt(paths, settings);
  const isFolder = entries.map(({ status }) => Boolean(status?.isDirectory()));
  if (format === 'apply' || !isFolder.includes(true)) return [compareFiles(entries, settings)];

  const file = entries.findIndex(({ absent }, side) => !absent && !isFolder[side]);
  if (file >= 0) {
    if (paths[file] === '-') throw new Error('standard input has no name to look for in a folder');
    entries = entriesAt(
      paths.map((path, side) => (side === file ? path : inFolder(path, basename(paths[file])))),
      settings,
    );
    return [compareFiles(entries, settings)];
  }

  if (format !== 'view' && format !== 'brief') {
    throw new Error(`--${format} cannot take two folders: give two files`);
  }
  if (labels.length > 0) throw new Error('-L names one file, so it cannot take two folders');
  return new FolderWalk(settings).compare(entries);
}

/** With -N, one of the two may be missing. */
function entriesAt(paths: string[], { labels, newFile }: Settings): Entry[] {
  let missing = 0;
  return paths.map((path, side) => {
    try {
      return { path, label: labels[side], absent: false, status: statusOf(path) };
    } catch (error) {
      const { code } = (error as PathError).cause as NodeJS.ErrnoException;
      if (!newFile || code !== 'ENOENT' || ++missing === 2) throw error;
      return { path, label: labels[side], absent: true, status: null };
    }
  });
}
