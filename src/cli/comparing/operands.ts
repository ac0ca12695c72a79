import { basename } from 'node:path';
import { isForPeople, type Settings } from '../arguments/settings.js';
import { type FileSide, PathError, statusOf } from '../reading/paths.js';
import { compareFiles } from './files.js';
import { FolderWalk, inFolder, type Outcome } from './folders.js';

/** Compares what the command line names: two files, a file and a folder, or two folders. */
export function compareOperands(settings: Settings): Iterable<Outcome> {
  const { paths, format, labels, given } = settings;
  const newFile = given('new-file');
  // With -N, one of the two may be missing.
  const first = sideAt(paths[0], labels[0], newFile);
  const sides = [first, sideAt(paths[1], labels[1], newFile && first.status !== null)];
  const isFolder = sides.map(({ status }) => Boolean(status?.isDirectory()));
  if (format === 'apply' || !isFolder.includes(true)) return [compareFiles(sides, settings)];

  const file = sides.findIndex(({ status }, side) => status && !isFolder[side]);
  if (file >= 0) {
    if (paths[file] === '-') throw new Error('standard input has no name to look for in a folder');
    const sameName = inFolder(paths[1 - file], basename(paths[file]));
    sides[1 - file] = sideAt(sameName, labels[1 - file], newFile);
    return [compareFiles(sides, settings)];
  }

  if (!isForPeople(settings)) {
    throw new Error(`--${format} cannot take two folders: give two files`);
  }
  if (labels.length > 0) throw new Error('-L names one file, so it cannot take two folders');
  return new FolderWalk(settings).compare(sides);
}

function sideAt(path: string, label: string | undefined, mayBeMissing: boolean): FileSide {
  try {
    return { path, label, status: statusOf(path) };
  } catch (error) {
    const { code } = (error as PathError).cause as NodeJS.ErrnoException;
    if (!mayBeMissing || code !== 'ENOENT') throw error;
    return { path, label, status: null };
  }
}
