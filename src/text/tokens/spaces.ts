import { Meter } from '../../base/meter.js';
import { TOKEN_STEPS, Tokens } from './tokens.js';
import { isWhiteSpace } from './words.js';

/**
 * Makes each run of white space one token, or, to ignore it altogether, a part of the token before
 * it. For that, every text starts with an extra token, empty but for its leading white space.
 */
export function joinSpaces(tokens: Tokens, mode: 'change' | 'all', meter: Meter | null): Tokens {
  const joined = new Tokens(tokens.text);
  if (mode === 'all') joined.add(0);
  for (let i = 0, afterSpace = false; i < tokens.length; i++) {
    const space = isWhiteSpace(tokens.at(i));
    if (space && (afterSpace || mode === 'all')) joined.extend(tokens.bounds[i + 1]);
    else joined.add(tokens.bounds[i + 1]);
    afterSpace = space;
    meter?.spend(TOKEN_STEPS);
  }
  return joined;
}
