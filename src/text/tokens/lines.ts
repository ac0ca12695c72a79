import { Meter } from '../../base/meter.js';
import { TOKEN_STEPS, Tokens } from './tokens.js';

/** Lines with their `\n`. Nothing else ends a line. */
export function splitLines(text: string, meter: Meter | null): Tokens {
  const lines = new Tokens(text, true);
  for (let end = 0; end < text.length; meter?.spend(TOKEN_STEPS)) {
    end = text.indexOf('\n', end) + 1 || text.length;
    lines.add(end);
  }
  return lines;
}
