import { PatchError, TRY_RECOUNT } from '../error.js';
import {
  createsOrDeletes,
  INDEX_START,
  isBinaryNotice,
  isFromGit,
  promisesHunks,
  PROPERTIES_START,
} from '../headers.js';
import { lineEndOf, withoutCr } from '../line-ends.js';
import { type FilePatch, HUNK_WEIGHT, LINE_READ } from '../model.js';
import { NO_FILE } from '../names.js';
import { Cursor } from './cursor.js';
import { FencedBlocks } from './fences.js';
import { damagedPart, namesInHeaders, readHeaders } from './headers.js';
import { readHunk } from './hunk.js';
import {
  atDotsOfHunk,
  atHeaderOfChanges,
  atHunk,
  atHunkHeader,
  doubtfulBody,
} from './hunk-header.js';
import { refuseIndentedHunk } from './indentation.js';
import { atLabelsOfHunk, labelIn, nameAbsentSides } from './labels.js';
import { afterContext, afterTail, changeFollows } from './tail.js';

/** Finds the files of a patch among whatever prose surrounds them. */
export class PatchReader {
  private readonly files: FilePatch[] = [];
  /** Whether the cursor is between the subject of a mail and its first file. */
  private inMessage = false;
  /** Whether a file had both `---` and `+++`. After such a file, a lone label is likelier a changed line. */
  private sawBothLabels = false;
  /** Where the last file from git starts. */
  private lastStart: number | undefined;
  /** The doubtful hunks above the first file. */
  private readonly above: Pick<FilePatch, 'skipped'> = {};
  private hasLabels: boolean | undefined;
  private readonly fences = new FencedBlocks();

  /** @param wasIndented whether the text has had its indentation taken off */
  constructor(
    private readonly cursor: Cursor,
    private readonly recount: boolean,
    private readonly wasIndented: boolean,
  ) {}

  read(): FilePatch[] {
    const { cursor } = this;
    while (!cursor.done) {
      const { line } = cursor;
      const headers = readHeaders(cursor);
      if (headers.some(isBinaryNotice)) this.addHunkless(headers, line);
      else if (cursor.atLabels || this.atLoneLabel(headers)) this.readLabelled(headers, line);
      else if (headers.length > 0) this.addHunkless(headers, line);
      else if (this.isQuoted()) cursor.advance();
      else if (atHunk(cursor) || this.atFirstBareHunk()) this.readUnlabelled();
      else if (cursor.startsWith(PROPERTIES_START)) this.readProperties();
      else this.passProse();
    }
    const lostLine = this.fences.finish();
    if (lostLine !== undefined && this.files.length > 0) {
      const problem = 'is cut off or has no line numbers: this line of a fenced diff would be lost';
      throw this.faultOfNextHunk(problem, lostLine);
    }
    return this.files;
  }

  /** A mail's message may quote parts of a patch. A later file from git shows such a part to be a quotation. */
  private isQuoted(headers: string[] = []): boolean {
    const { start, text } = this.cursor;
    if (!this.inMessage || isFromGit(headers)) return false;
    return start - 1 <= (this.lastStart ??= text.lastIndexOf('\ndiff --git '));
  }

  /** In a text without labels, a first hunk may have wrong counts, unless prose parts it from the next. */
  private atFirstBareHunk(): boolean {
    const { cursor, files } = this;
    if (files.length > 0 || !cursor.startsWith('@@ -')) return false;
    const { length } = doubtfulBody(cursor);
    const next = cursor.text.indexOf('\n@@ -', cursor.start) + 1;
    this.hasLabels ??= /^--- .*\r?\n\+\+\+ /m.test(cursor.text);
    return length > 0 && !this.hasLabels && (next === 0 || next === cursor.end + length);
  }

  private passProse(): void {
    const body = doubtfulBody(this.cursor);
    const owner = this.files[this.files.length - 1] ?? this.above;
    if (body) owner.skipped = (owner.skipped ?? '') + body;
    if (this.wasIndented) refuseIndentedHunk(this.cursor);
    this.fences.passLine(this.cursor);
    this.inMessage ||= this.cursor.startsWith('Subject: ');
    this.cursor.advance();
  }

  private addFile([labelA, labelB]: string[], headers: string[], line: number): FilePatch {
    const file = { labelA, labelB, hunks: [], headers, ...(this.files.length === 0 && this.above) };
    this.cursor.keep(2 * HUNK_WEIGHT);
    this.files.push(file);
    this.inMessage = false;
    this.fences.startPatch(labelA !== '' || labelB !== '');
    LINE_READ.set(file, line);
    return file;
  }

  private atLoneLabel(headers: string[]): boolean {
    if (headers.length > 0 ? isFromGit(headers) : this.sawBothLabels) return false;
    return atLabelsOfHunk(this.cursor) && !this.isQuoted();
  }

  private readLabelled(headers: string[], line: number): void {
    const { cursor } = this;
    const { atLabels, endsInCrlf } = cursor;
    const startsWithOld = cursor.startsWith('-');
    const hasHunk = atLabelsOfHunk(cursor);
    const first = labelIn(cursor.take());
    const second = atLabels
      ? labelIn(cursor.take())
      : { name: first.name === NO_FILE ? '' : first.name, absence: null };
    if (!(cursor.startsWith('@') && atHunkHeader(cursor)) && this.isQuoted(headers)) return;
    if (hasHunk) cursor.advanceTo(cursor.afterBlankLines());
    if (!atHunkHeader(cursor) && (hasHunk || !this.isWholeWithoutHunks(headers))) {
      const isProse = !hasHunk && !cursor.done && !namesInHeaders(headers, cursor);
      if (isProse && !doubtfulBody(cursor)) return;
      throw new PatchError("is missing after a file's --- and +++", 1, cursor.line);
    }
    this.sawBothLabels ||= atLabels;
    const [a, b] = startsWithOld ? [first, second] : [second, first];
    const file = this.addFile([a.name, b.name], headers, line);
    this.readHunks(file, endsInCrlf);
    nameAbsentSides(file, a, b);
  }

  /** Subversion writes labels before a file's properties, and some tools write labels for an empty file. */
  private isWholeWithoutHunks(headers: string[]): boolean {
    const isEmpty = createsOrDeletes(headers) && !promisesHunks(headers);
    return (isEmpty || headers[0]?.startsWith(INDEX_START)) && !changeFollows(this.cursor);
  }

  private addHunkless(headers: string[], line: number): void {
    const { cursor } = this;
    const names = namesInHeaders(headers, cursor);
    if (!names || this.isQuoted(headers)) return;
    const part = damagedPart(headers, cursor);
    if (part) throw new PatchError(`a file's ${part} cut short or damaged`, undefined, cursor.line);
    this.addFile(names, headers, line);
  }

  private readHunks(file: FilePatch, labelsHaveCr: boolean): void {
    const { cursor } = this;
    let [aShift, bShift] = [0, 0];
    while (atHunkHeader(cursor)) {
      const header = cursor.content;
      const hunk = readHunk(cursor, file.hunks, this.recount);
      file.hunks.push(hunk);
      hunk.aStart += aShift;
      hunk.aEnd += aShift;
      hunk.bStart += bShift;
      hunk.bEnd += bShift;
      // Lines that start at 0 are found one line on, and GNU patch carries that offset forward.
      if (/^@@ -0\b/.test(header) && hunk.aEnd > hunk.aStart) aShift = 1;
      if (/^@@ \S+ \+0\b/.test(header) && hunk.bEnd > hunk.bStart) bShift = 1;
      while (!cursor.done && cursor.content === '') cursor.advance();
      if (cursor.startsWith('@')) continue;
      if (hunk.skipped) break;
      // A tail without changes is nothing, so the next hunk may come after it.
      const next = afterContext(cursor, true);
      if (atHeaderOfChanges(next)) cursor.advanceTo(next);
      else if (atDotsOfHunk(afterTail(next))) cursor.advanceTo(afterTail(next));
    }
    if (labelsHaveCr) noteCrlf(file);
  }

  private readUnlabelled(): void {
    const { cursor, files } = this;
    if (files.length === 0) {
      return this.readHunks(this.addFile(['', ''], [], cursor.line), cursor.endsInCrlf);
    }
    const problem = 'is cut off from its file by lines that are no part of a hunk';
    throw this.faultOfNextHunk(problem, cursor.line);
  }

  /** For changes at `line` that would be one more hunk of the file above them. */
  private faultOfNextHunk(problem: string, line: number): PatchError {
    const above = this.files.filter((file) => (LINE_READ.get(file) ?? 0) < line);
    const hunks = above.pop()?.hunks ?? [];
    const hint = hunks[hunks.length - 1]?.tail ? `; ${TRY_RECOUNT}` : '';
    return new PatchError(problem + hint, hunks.length + 1, line);
  }

  /** Subversion's "Property changes". A value can look like a patch, so a value is passed by its counts. */
  private readProperties(): void {
    const { cursor, files } = this;
    const { start, text } = cursor;
    cursor.advance();
    while (/^(?:___|(?:Added|Deleted|Modified): |## | {3})/.test(cursor.content)) {
      const valueFollows = /^[-+]|^ (?! {2})/.test(text.slice(cursor.end, cursor.end + 3));
      if (cursor.startsWith('## ') && valueFollows) readHunk(cursor, []);
      else cursor.advance();
    }
    const lines = text.slice(start, cursor.start).split(/\r?\n/).filter(Boolean);
    for (const line of lines) files[files.length - 1]?.headers.push(line);
  }
}

/** For labels that end in CRLF. Only the file to be patched can tell whether the lines' CRs are its own. */
function noteCrlf(file: FilePatch): void {
  const has = (lineEnd: string): boolean =>
    file.hunks.some(({ lines }) => lines.some(({ text }) => lineEndOf(text) === lineEnd));
  if (!has('\r\n')) return;
  file.crlf = has('\n') ? 'partly' : 'throughout';
  if (file.crlf === 'partly') return;
  for (const { lines, tail = [] } of file.hunks) {
    for (const line of lines.concat(tail)) line.text = withoutCr(line.text);
  }
}
