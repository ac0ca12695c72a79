import { Meter } from '../../base/meter.js';
import { PatchError } from '../error.js';
import { type FilePatch, HUNK_WEIGHT } from '../model.js';
import { NO_FILE } from '../names.js';
import { whatFollows } from './after-hunk.js';
import { Cursor } from './cursor.js';
import { isBinaryNotice, isFromGit, labelsOfHeaders, needsNoHunk, readHeaders } from './headers.js';
import { atColoredHunk, whyNoPatch } from './hints.js';
import { atHunk, readHunk } from './hunk.js';
import { refuseIndentedHunk } from './indentation.js';
import { atLabelsOfHunk, type Label, labelIn } from './labels.js';
import { readProperties } from './properties.js';

/** The line of the patch at which a file starts, and then each of its hunks, for errors when it is applied. */
export const LINES_READ = /* @__PURE__ */ new WeakMap<FilePatch, number[]>();

interface Manner {
  /** Take CRLF in the hunks as it is, even if the headers have it too. */
  readonly keepsCr: boolean;
  /** Whether the text has had its indentation taken off. */
  readonly wasIndented: boolean;
}

/** Finds the files of a patch among whatever prose surrounds them. */
export class PatchReader {
  /** Whether a file's headers ended in CRLF, so that its lines may have been converted too. */
  sawCrlf = false;
  private readonly cursor: Cursor;
  private readonly files: FilePatch[] = [];
  /** Whether the cursor is between the subject of a mail and its first file. */
  private inMessage = false;
  /** Whether a file had both `---` and `+++`. After that, one alone is more likely a changed line. */
  private sawBothLabels = false;
  /** Where the last file from git starts. */
  private lastStart: number | undefined;

  constructor(
    text: string,
    meter: Meter | null,
    private readonly manner: Manner,
  ) {
    this.cursor = new Cursor(text, meter);
  }

  read(): FilePatch[] {
    const { cursor } = this;
    while (!cursor.done) {
      const { line } = cursor;
      const headers = readHeaders(cursor);
      if (headers.some(isBinaryNotice)) this.addHunkless(headers, line);
      else if (cursor.atLabels) this.readLabelled(headers, line);
      else if (this.atLoneLabel(headers)) this.readHalfLabelled(headers, line);
      else if (headers.length > 0) this.addHunkless(headers, line);
      else if (this.isQuoted()) this.passProse();
      else if (atHunk(cursor)) this.readUnlabelled();
      else if (cursor.startsWith('Property changes on: ')) this.readProperties();
      else this.passProse();
    }
    return this.files;
  }

  /** A mail's message may quote parts of a patch. What shows that is the start of a real file after it. */
  private isQuoted(headers: string[] = []): boolean {
    const { cursor } = this;
    // A binary notice that names no folder or extension reads as a sentence, even without a subject.
    const isSentence = headers.length === 1 && /^Binary [^/.]*$/.test(headers[0]);
    return (
      (this.inMessage || isSentence) &&
      !isFromGit(headers) &&
      cursor.start - 1 <= (this.lastStart ??= cursor.text.lastIndexOf('\ndiff --git '))
    );
  }

  private passProse(): void {
    if (this.manner.wasIndented && !this.isQuoted()) refuseIndentedHunk(this.cursor);
    // Notices of binary files have no colour, and must not pass for the whole patch.
    if (atColoredHunk(this.cursor) && !this.isQuoted()) {
      throw new PatchError(whyNoPatch(this.cursor.text));
    }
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
    const hasHunk = atLabelsOfHunk(cursor);
    const labels = [cursor.take(), cursor.take()].map(labelIn);
    if (!cursor.startsWith('@')) {
      if (this.isQuoted(headers)) return;
      if (hasHunk) cursor.passBlankLines();
      else if (!this.isWholeWithoutHunks(headers)) {
        if (!cursor.done && !labelsOfHeaders(headers)) return;
        throw new PatchError("is missing after a file's --- and +++", 1, cursor.line);
      }
    }
    this.sawBothLabels = true;
    this.readFile(labels, headers, line, crlf);
  }

  /** Subversion writes labels before a file's properties, and some tools do for an empty file. */
  private isWholeWithoutHunks(headers: string[]): boolean {
    if (whatFollows(this.cursor) === 'change') return false;
    if (headers[0]?.startsWith('Index: ')) return true;
    return needsNoHunk(headers) && !/^(?:\+|-(?!- ?$))/.test(this.cursor.content);
  }

  private atLoneLabel(headers: string[]): boolean {
    if (headers.length > 0 ? isFromGit(headers) : this.sawBothLabels) return false;
    return atLabelsOfHunk(this.cursor) && !this.isQuoted();
  }

  private readHalfLabelled(headers: string[], line: number): void {
    const { cursor } = this;
    const crlf = cursor.endsInCrlf;
    const isOld = cursor.startsWith('-');
    const label = labelIn(cursor.take());
    const other = { name: label.name === NO_FILE ? '' : label.name, absence: null };
    cursor.passBlankLines();
    this.readFile(isOld ? [label, other] : [other, label], headers, line, crlf);
  }

  private readFile([a, b]: Label[], headers: string[], line: number, crlf: boolean): void {
    const file = this.addFile([a.name, b.name], headers, line);
    this.readHunks(file, crlf);
    // Some builds date every file so.
    if (a.absence === 'epoch' && b.absence === 'epoch') return;
    // A side that has lines is a real file, whatever its date.
    if (a.absence && file.hunks.every(({ aEnd }) => aEnd === 0)) file.labelA = NO_FILE;
    if (b.absence && file.hunks.every(({ bEnd }) => bEnd === 0)) file.labelB = NO_FILE;
  }

  private addHunkless(headers: string[], line: number): void {
    const { cursor } = this;
    const labels = labelsOfHeaders(headers);
    if (!labels || this.isQuoted(headers)) return;
    const isCut =
      /^(?:--- |\+\+\+ |@@ )/.test(cursor.content) || (!cursor.done && !cursor.endsInLf);
    if (!headers.some(isBinaryNotice)) {
      const fault = (part: string): PatchError =>
        new PatchError(`a file's ${part} cut short or damaged`, undefined, cursor.line);
      if (/^(?:Binary files? |GIT binary)/.test(cursor.content)) throw fault('binary notice is');
      const hasBody =
        headers.some((header) => header.startsWith('index ')) && whatFollows(cursor) === 'change';
      if (isCut || hasBody) throw fault('--- and +++ lines are');
    }
    this.addFile(labels, headers, line);
  }

  private readHunks(file: FilePatch, crlf: boolean): void {
    const { cursor } = this;
    const lines = LINES_READ.get(file) as number[];
    this.sawCrlf ||= crlf;
    let [aShift, bShift] = [0, 0];
    while (cursor.startsWith('@@') || (cursor.startsWith('@') && cursor.end === cursor.start + 1)) {
      lines.push(cursor.line);
      const header = cursor.content;
      const hunk = readHunk(cursor, file.hunks.length + 1, crlf && !this.manner.keepsCr);
      file.hunks.push(hunk);
      hunk.aStart += aShift;
      hunk.aEnd += aShift;
      hunk.bStart += bShift;
      hunk.bEnd += bShift;
      // Lines that start at 0 are found one line on, and GNU patch carries that offset forward.
      if (/^@@ -0\b(?!,0 )/.test(header)) aShift = 1;
      if (/^@@ \S+ \+0\b(?!,0 )/.test(header)) bShift = 1;
      while (!cursor.done && cursor.content === '') cursor.advance();
    }
  }

  private readUnlabelled(): void {
    const { cursor, files } = this;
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

  private readProperties(): void {
    const headers = this.files[this.files.length - 1]?.headers;
    for (const line of readProperties(this.cursor)) headers?.push(line);
  }
}
