import { Meter } from '../../base/meter.js';
import { PatchError } from '../error.js';
import { type FilePatch, HUNK_WEIGHT } from '../hunks.js';
import { NO_FILE } from '../names.js';
import { Cursor } from './cursor.js';
import { labelsOfHeaders, readHeaders } from './headers.js';
import { isHunkHeader, readHunk } from './hunk.js';
import { labelIn } from './labels.js';

/** The line of the patch at which a file starts, and then each of its hunks, for errors when it is applied. */
export const LINES_READ = /* @__PURE__ */ new WeakMap<FilePatch, number[]>();

/** Finds the files of a patch among whatever prose surrounds them. */
export class PatchReader {
  /** Whether a file's headers ended in CRLF, so that its lines may have been converted too. */
  sawCrlf = false;
  private readonly cursor: Cursor;
  private readonly files: FilePatch[] = [];
  /** Whether the cursor is between the subject of a mail and its first file. */
  private inMessage = false;
  /** Where the last file from git starts. */
  private lastStart: number | undefined;

  /** @param keepsCr take CRLF in the hunks as it is, even if the headers have it too */
  constructor(
    text: string,
    meter: Meter | null,
    private readonly keepsCr: boolean,
  ) {
    this.cursor = new Cursor(text, meter);
  }

  read(): FilePatch[] {
    const { cursor } = this;
    while (!cursor.done) {
      const { line } = cursor;
      const headers = readHeaders(cursor);
      if (cursor.atLabels) this.readLabelled(headers, line);
      else if (headers.length > 0) this.addHunkless(headers, line);
      else if (cursor.startsWith('@@ -') && this.atStrayHunk()) this.readUnlabelled();
      else if (cursor.startsWith('Property changes on: ')) this.readProperties();
      else this.passProse();
    }
    return this.files;
  }

  private passProse(): void {
    this.inMessage ||= this.cursor.startsWith('Subject: ');
    this.cursor.advance();
  }

  private addFile([labelA, labelB]: string[], headers: string[], line: number): FilePatch {
    const file = { labelA, labelB, hunks: [], headers };
    this.cursor.keep(2 * HUNK_WEIGHT);
    this.files.push(file);
    this.inMessage = false;
    LINES_READ.set(file, [line]);
    return file;
  }

  private readLabelled(headers: string[], line: number): void {
    const { cursor } = this;
    const crlf = cursor.endsInCrlf;
    const [a, b] = [cursor.take(), cursor.take()].map(labelIn);
    // Only Subversion writes labels without hunks, before a file's properties.
    if (cursor.startsWith('@') || headers[0]?.startsWith('Index: ')) {
      const file = this.addFile([a.name, b.name], headers, line);
      this.readHunks(file, crlf);
      // A side that has lines is a real file, whatever its date.
      if (a.seemsAbsent && file.hunks.every(({ aEnd }) => aEnd === 0)) file.labelA = NO_FILE;
      if (b.seemsAbsent && file.hunks.every(({ bEnd }) => bEnd === 0)) file.labelB = NO_FILE;
    } else if (cursor.done || labelsOfHeaders(headers)) {
      throw new PatchError("is missing after a file's --- and +++", 1, cursor.line);
    }
  }

  private addHunkless(headers: string[], line: number): void {
    const { cursor } = this;
    const labels = labelsOfHeaders(headers);
    if (!labels) return;
    if (/^(?:--- |\+\+\+ |@@ )/.test(cursor.content) || (!cursor.done && !cursor.endsInLf)) {
      throw new PatchError(
        "a file's --- and +++ lines are cut short or damaged",
        undefined,
        cursor.line,
      );
    }
    this.addFile(labels, headers, line);
  }

  private readHunks(file: FilePatch, crlf: boolean): void {
    const { cursor } = this;
    const lines = LINES_READ.get(file) as number[];
    this.sawCrlf ||= crlf;
    while (cursor.startsWith('@@') || (cursor.startsWith('@') && cursor.end === cursor.start + 1)) {
      lines.push(cursor.line);
      file.hunks.push(readHunk(cursor, file.hunks.length + 1, crlf && !this.keepsCr));
      while (!cursor.done && cursor.content === '') cursor.advance();
    }
  }

  /** Whether a hunk starts here, and not just prose that shows a hunk's header. */
  private atStrayHunk(): boolean {
    const { cursor } = this;
    return isHunkHeader(cursor.content) && /^[-+ ]/.test(cursor.text.charAt(cursor.end));
  }

  private readUnlabelled(): void {
    const { cursor, files } = this;
    // A mail's message may quote a hunk. What shows that is the start of a real file after it.
    if (
      this.inMessage &&
      cursor.start < (this.lastStart ??= cursor.text.lastIndexOf('\ndiff --git '))
    ) {
      return cursor.advance();
    }
    if (files.length > 0) {
      const number = files[files.length - 1].hunks.length + 1;
      throw new PatchError(
        'is cut off from its file by lines that are no part of a hunk',
        number,
        cursor.line,
      );
    }
    this.readHunks(this.addFile(['', ''], [], cursor.line), cursor.endsInCrlf);
  }

  /** A property's value can look like a patch, so it is passed by its counts. */
  private readProperties(): void {
    const { cursor, files } = this;
    const { start } = cursor;
    cursor.advance();
    while (/^(?:___|(?:Added|Deleted|Modified): |## | {3})/.test(cursor.content)) {
      const isValue =
        cursor.startsWith('## ') &&
        /^[-+]|^ (?! {2})/.test(cursor.text.slice(cursor.end, cursor.end + 3));
      if (isValue) readHunk(cursor, 1, false);
      else cursor.advance();
    }
    for (const line of cursor.text.slice(start, cursor.start).split(/\r?\n/)) {
      if (line) files[files.length - 1]?.headers.push(line);
    }
  }
}
