import { requireOptional } from '../../base/arguments.js';
import { CR, isAsciiSpace, LF, type Text, Tokens, unitAt } from '../../text/tokens/tokens.js';
import type { HunkOptions } from '../inputs.js';

/** Whether the lines from `start` up to `end` are all blank. */
export type BlankTest = (lines: Tokens<Text>, start: number, end: number) => boolean;

/** Null without `ignoreBlankLines`. A line is blank if it is empty but for what the options ignore. */
export function blankTestOf(options: HunkOptions): BlankTest | null {
  const { ignoreBlankLines, ignoreWhitespace, stripTrailingCr } = options;
  requireOptional('ignoreBlankLines', ignoreBlankLines, 'boolean');
  if (!ignoreBlankLines) return null;
  return ({ text, bounds }, start, end) => {
    for (let at = bounds[start]; at < bounds[end]; at++) {
      const unit = unitAt(text, at);
      if (unit === LF || (ignoreWhitespace && isAsciiSpace(unit))) continue;
      if (!stripTrailingCr || unit !== CR || unitAt(text, at + 1) !== LF) return false;
    }
    return true;
  };
}
