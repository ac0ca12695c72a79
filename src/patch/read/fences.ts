// Pairs Markdown's code fences, and judges each fenced block as a whole. A list among prose is no change,
// but every `+` or `-` line of a block that looks like a diff is one, and must belong to a hunk.

import type { Cursor } from './cursor.js';
import { DOTS } from './hunk-header.js';

/** The indentation, the fence and the language. A line that is indented further is quoted code. */
const FENCE = /^( {0,3})(`{3,}(?=[^`]*$)|~{3,})[ \t]*(\S*)/;
/** Dashes alone are a rule, or the line above a signature. */
const CHANGE = /^(?:\+|-(?!-+\s*$))/;

// A block is judged by its shape, which has a character for each run of like lines: see `shapeOf`.

/** A header, an addition beside dots, or a start with an addition below other lines of a hunk. */
const DIFF_IN_ANY_LANGUAGE = /@|\. *\+|\+\.|^\.[. ]*p|^[-. ]+\+/;
/** Without a language, the start may also have only deletions, or a space after each sign. */
const DIFF_IN_NO_LANGUAGE = /^[-m. ]+[+p]|^[. ]+[-m]|^\++-/;

/** The lines between two fences: a fenced block, or prose if `fence` is empty. */
interface Block {
  readonly indentation: number;
  readonly fence: string;
  readonly language: string;
  shape: string;
  lastShape?: string;
  hasPatch?: boolean;
  /** The number of the first `+` or `-` line that no hunk took. */
  lostLine?: number | undefined;
  /** Where the first paragraph of prose starts. A block that is never closed ends there. */
  paragraphLine?: number;
}

/** Follows the reader of a patch, which shows it every line that it passes over. */
export class FencedBlocks {
  private block: Block = { indentation: 0, fence: '', language: '', shape: 'x' };
  private lostLine: number | undefined;
  /** If a fence has no partner, the pairs may be wrong, and what seemed prose between two fences may be a block. */
  private hasLoneFence = false;
  private lostLineInProse: number | undefined;

  passLine(cursor: Cursor): void {
    const { block } = this;
    const [, { length: indentation } = '', fence, language] = FENCE.exec(cursor.content) ?? [];
    const isContext = block.fence && indentation > block.indentation && !block.hasPatch;
    if (!fence || isContext || (!language && !fence.startsWith(block.fence))) {
      return passText(block, cursor);
    }
    const closes = block.fence !== '' && !language;
    if (block.fence) this.endBlock(closes);
    else if (/^\.[. ]*[+p]/.test(block.shape)) this.lostLineInProse ??= block.lostLine;
    this.block = { indentation, fence: closes ? '' : fence, language, shape: '' };
  }

  /** The reader has come to a file or to a first hunk. */
  startPatch(hasLabels: boolean): void {
    const { block } = this;
    // What stands above the first labels is a commit's message, which may have a list.
    if (hasLabels && !block.hasPatch && /^[xm]/.test(block.shape)) block.lostLine = undefined;
    block.shape += block.lastShape = '@';
    block.hasPatch = true;
  }

  /** At the end of the text: the number of the first line with a change that would be lost, if there is one. */
  finish(): number | undefined {
    if (this.block.fence) this.endBlock(false);
    return this.lostLine ?? (this.hasLoneFence ? this.lostLineInProse : undefined);
  }

  private endBlock(isClosed: boolean): void {
    const { language, shape, hasPatch, lostLine, paragraphLine = Infinity } = this.block;
    this.hasLoneFence ||= !isClosed;
    if (lostLine === undefined) return;
    // A bare fence without a partner, above a whole patch, may be any line of a mail.
    if (!isClosed && (lostLine > paragraphLine || (hasPatch && !language))) return;
    const isDiff = language
      ? /^(?:u?diff|patch)\b/i.test(language)
      : DIFF_IN_NO_LANGUAGE.test(shape);
    if (isDiff || DIFF_IN_ANY_LANGUAGE.test(shape)) this.lostLine ??= lostLine;
  }
}

function passText(block: Block, { content, line, followsEmptyLine }: Cursor): void {
  const text = content.slice(Math.min(block.indentation, content.search(/[^ ]|$/)));
  const shape = shapeOf(text);
  if (shape && shape !== block.lastShape) block.shape += block.lastShape = shape;
  if (CHANGE.test(text)) block.lostLine ??= line;
  if (shape === 'x' && followsEmptyLine) block.paragraphLine ??= line;
}

/**
 * `+`, `-` or a space for a line of a hunk, `@` for a header, `.` for dots, `x` for prose, and nothing for a blank
 * line. `p` and `m` are a plus and a minus with one space after them, as in a list or a shell's trace.
 */
function shapeOf(text: string): string {
  if (text.trim() === '') return '';
  if (text.startsWith('@@')) return '@';
  if (DOTS.test(text)) return '.';
  if (/^[-+] \S/.test(text)) return text[0] === '+' ? 'p' : 'm';
  return CHANGE.test(text) ? text[0] : /^\s/.test(text) ? ' ' : 'x';
}
