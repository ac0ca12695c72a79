import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const linesOf = (text) => text.split(/(?<=\n)/).filter(Boolean);

/** A file of an installed package, as lines. */
export const realLines = (path) => linesOf(readFileSync(join('node_modules', path), 'utf8'));

const WORD = /[A-Za-z_]\w*/g;

/**
 * Edits source at random, in bursts: words are replaced, lines dropped and added, and blocks wrapped
 * and indented. `origins` has, for each new line, the index of the old one that it was, or −1.
 */
export function withKnownEdits(random, lines, spare) {
  const vocabulary = lines.join('').match(WORD);
  const pick = (list) => list[random(list.length)];
  const [edited, origins] = [[], []];
  const add = (line, origin = -1) => {
    edited.push(line);
    origins.push(origin);
  };
  const reworded = (line) => {
    const words = [...line.matchAll(WORD)];
    if (words.length === 0) return line;
    const { index, 0: word } = pick(words);
    return line.slice(0, index) + pick(vocabulary) + line.slice(index + word.length);
  };
  for (let i = 0; i < lines.length;) {
    if (random(12) > 0) {
      add(lines[i], i++);
      continue;
    }
    const [indent] = /^[ \t]*/.exec(lines[i]);
    const extra = random(4) === 0 ? '  ' : '';
    if (extra) add(`${indent}if (${pick(vocabulary)}) {\n`);
    for (const end = Math.min(lines.length, i + 1 + random(12)); i < end; i++) {
      if (random(6) === 0) add(indent + pick(spare).trimStart().replace(/^$/, '\n'));
      if (random(6) === 0) continue;
      const line = random(2) ? reworded(lines[i]) : lines[i];
      add(line.trim() ? extra + line : line, i);
    }
    if (extra) add(`${indent}}\n`);
  }
  return { edited, origins };
}

/** Counts the edited lines that have a word, those that face their later self, and wrong pairs. */
export function tally(rows, lines, { edited, origins }) {
  const isEdited = (y) =>
    origins[y] >= 0 && edited[y] !== lines[origins[y]] && /\w/.test(edited[y]);
  const pairs = rows.filter(({ kind }) => kind === 'changed');
  // Of two lines with the same text, either will do.
  const right = pairs.filter(({ a, b }) => a.text === lines[origins[b.number - 1]]);
  return {
    edited: edited.filter((_, y) => isEdited(y)).length,
    found: right.filter(({ b }) => isEdited(b.number - 1)).length,
    pairs: pairs.length,
    wrong: pairs.length - right.length,
  };
}
