import { type BigIntStats, readdirSync } from 'node:fs';
import { decodeLossless } from '../../text/lossless.js';
import type { Settings } from '../arguments/settings.js';
import { type FileSide, isSameFile, onPath, PathError, statusOf } from '../reading/paths.js';
import { bothNames, shownName } from '../showing/names.js';
import { PLAIN } from '../showing/style.js';
import { compareFiles } from './files.js';
import { globTest } from './glob.js';
import { EQUAL, type Result, withIdenticalNotice } from './result.js';

/** A name in one of the two folders, before its status is read. */
interface Entry {
  readonly path: string;
  /** Whether only the other folder has it. */
  readonly absent: boolean;
}

/** The result of one comparison, or its error, which does not stop the others. */
export type Outcome = Result | Error;

export function inFolder(folder: string, name: string): string {
  return folder.endsWith('/') ? folder + name : `${folder}/${name}`;
}

/** Compares two folders name by name, in the order of the names' bytes. */
export class FolderWalk {
  private readonly exclusions: ((name: string) => boolean)[];

  constructor(private readonly settings: Settings) {
    this.exclusions = settings.excluded.map(globTest);
  }

  /** @param ancestors the pairs of folders above these, to detect links that loop */
  *compare(folders: FileSide[], ancestors: FileSide[][] = []): Generator<Outcome> {
    if (areSameTarget(folders)) return;
    // A link that loops on one side only is harmless: the walk ends with the other side's folders.
    const loops = folders.map(
      ({ status }, side) =>
        !status ||
        ancestors.some((pair) => pair[side].status && isSameFile(pair[side].status, status)),
    );
    if (loops[0] && loops[1]) {
      throw new PathError(
        `${shownName(folders[folders[0].status ? 0 : 1].path)}: a link loops back to a folder above it`,
      );
    }

    const listings = folders.map(({ path, status }) => new Set(status ? namesIn(path) : []));
    for (const latin1 of [...new Set([...listings[0], ...listings[1]])].sort()) {
      const name = decodeLossless(Buffer.from(latin1, 'latin1'), null);
      if (this.exclusions.some((excludes) => excludes(name))) continue;
      const entries = folders.map(({ path }, side) => ({
        path: inFolder(path, name),
        absent: !listings[side].has(latin1),
      }));
      try {
        yield* this.compareName(name, entries, [...ancestors, folders]);
      } catch (cause) {
        yield cause instanceof PathError
          ? cause
          : new Error(`${bothNames(entries)}: ${(cause as Error).message}`, { cause });
      }
    }
  }

  private *compareName(
    name: string,
    entries: Entry[],
    ancestors: FileSide[][],
  ): Generator<Outcome> {
    const { given } = this.settings;
    const lone = entries.findIndex((_, side) => entries[1 - side].absent);
    const onlyIn = (): Result =>
      notice(
        true,
        `Only in ${shownName(ancestors[ancestors.length - 1][lone].path)}: ${shownName(name)}`,
      );
    if (lone >= 0 && !given('new-file')) return yield onlyIn();

    const sides = entries.map(({ path, absent }) => ({
      path,
      status: absent ? null : statusOf(path),
    }));
    const kinds = sides.flatMap(({ status }) => (status ? [kindOf(status)] : []));
    if (kinds.every((kind) => kind === 'directory')) {
      if (given('recursive')) yield* this.compare(sides, ancestors);
      else if (!areSameTarget(sides)) {
        yield notice(false, `Common subdirectories: ${bothNames(sides)}`);
      }
    } else if (kinds.every((kind) => kind === 'regular file')) {
      yield this.withHeading(compareFiles(sides, this.settings), sides);
    } else if (lone >= 0) yield onlyIn();
    else if (areSameTarget(sides)) yield withIdenticalNotice(EQUAL, sides, this.settings);
    else {
      const [a, b] = sides.map(({ path }, side) => `${shownName(path)} is a ${kinds[side]}`);
      yield notice(true, `File ${a} while file ${b}`);
    }
  }

  private withHeading(result: Result, sides: FileSide[]): Result {
    if (!result.differ || result.named) return result;
    const { unit, style } = this.settings;
    const heading = `diff ${unit === 'lines' ? '-u' : `--${unit}`} ${sides.map(({ path }) => shownName(path)).join(' ')}\n`;
    function* output(): Generator<string | Uint8Array> {
      yield (style ?? PLAIN)('header', heading);
      yield* result.output;
    }
    return { ...result, output: output() };
  }
}

/** Whether two names lead to one file, or to one device. */
function areSameTarget([{ status: a }, { status: b }]: FileSide[]): boolean {
  if (!a || !b) return false;
  const isDevice = a.isBlockDevice() || a.isCharacterDevice();
  return isSameFile(a, b) || (isDevice && kindOf(a) === kindOf(b) && a.rdev === b.rdev);
}

/** The names as Latin-1, one character a byte, so that they sort by their bytes. */
function namesIn(folder: string): string[] {
  return onPath(folder, (bytes) => readdirSync(bytes, 'latin1'));
}

/** In the words of GNU diff, which scripts look for. */
function kindOf(status: BigIntStats): string {
  if (status.isFile()) return 'regular file';
  if (status.isDirectory()) return 'directory';
  if (status.isFIFO()) return 'fifo';
  if (status.isSocket()) return 'socket';
  return status.isBlockDevice() ? 'block special file' : 'character special file';
}

function notice(differ: boolean, line: string): Result {
  return { differ, output: [`${line}\n`] };
}
