// Pairs Markdown's code fences, and judges each fenced block as a whole. A list among prose is no change,
// but every `+` or `-` line of a block that looks like a diff is one, and must belong to a hunk.

import type { Cursor } from './cursor.js';
import { DOTS } from './hunk-header.js';

/** The indentation, the fence and the language. A line that is indented further is quoted code. */
const FENCE = /^( {0,3})(`{3,}(?!.*`)|~{3,})[ \t]*(\S*)/;
/** Dashes alone are a rule, or the line above a signature. */
const CHANGE = /^(?:\+|-(?!-+\s*$))/;
/** Signs that follow each other in a hunk, but not in a list or a shell's trace. A dot stands for dots. */
const SIGNS_OF_HUNK = /@|[-. ]\+|\+[-.]|\. *-/;

interface Block {
  readonly indentation: number;
  readonly fence: string;
  readonly isNamedDiff: boolean;
  /** The first character of each line up to the block's first prose, without empty lines. */
  signs: string;
  hasProse: boolean;
  hasPatch: boolean;
  /** The number of the first `+` or `-` line that no hunk took. */
  lostLine?: number | undefined;
  /** Where the first paragraph of prose starts. A block that is never closed ends there. */
  paragraphLine?: number;
}

/** Follows the reader of a patch, which shows it every line that it passes over. */
export class FencedBlocks {
  private block: Block | null = null;
  private lostLine: number | undefined;

  passLine(cursor: Cursor): void {
    const { block } = this;
    const [, indentation = '', fence, language] = FENCE.exec(cursor.content) ?? [];
    // In a block, another kind of fence is text, and one that is indented further is a hunk's context.
    const isText =
      block && (!fence?.startsWith(block.fence) || indentation.length > block.indentation);
    if (isText) this.passText(block, cursor);
    else if (block && !language) this.endBlock(true);
    else if (fence) {
      this.endBlock(false);
      this.block = {
        indentation: indentation.length,
        fence,
        isNamedDiff: /^(?:u?diff|patch)\b/i.test(language),
        signs: '',
        hasProse: false,
        hasPatch: false,
      };
    }
  }

  /** The reader has come to a file or to a first hunk. */
  startPatch(hasLabels: boolean): void {
    const { block } = this;
    if (!block) return;
    // Prose above the labels is a commit's message, which may have a list.
    if (hasLabels && block.hasProse && block.signs === '') block.lostLine = undefined;
    block.signs += '@';
    block.hasPatch = true;
  }

  /** At the end of the text: the number of the first line with a change that would be lost, if there is one. */
  finish(): number | undefined {
    this.endBlock(false);
    return this.lostLine;
  }

  private passText(block: Block, { content, line, followsEmptyLine }: Cursor): void {
    const text = content.slice(Math.min(block.indentation, content.search(/[^ ]|$/)));
    const isChange = CHANGE.test(text);
    if (isChange) block.lostLine ??= line;
    if (text.trim() === '' || (!isChange && /^[-\\]/.test(text))) return;
    const sign = text.startsWith('@@') ? '@' : DOTS.test(text) ? '.' : /^[-+ \t]/.exec(text)?.[0];
    block.hasProse ||= !sign;
    if (!block.hasProse) block.signs += sign;
    if (!sign && followsEmptyLine) block.paragraphLine ??= line;
  }

  private endBlock(isClosed: boolean): void {
    const { block } = this;
    this.block = null;
    if (block?.lostLine === undefined) return;
    const { isNamedDiff, hasPatch, lostLine, paragraphLine = Infinity } = block;
    // A bare fence without a partner, above a whole patch, may be any line of a mail.
    if (!isClosed && (lostLine > paragraphLine || (hasPatch && !isNamedDiff))) return;
    if (isNamedDiff || SIGNS_OF_HUNK.test(block.signs)) this.lostLine ??= lostLine;
  }
}
