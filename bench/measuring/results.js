// The tables of results.md. Each command prints its own, and with --write puts them into that file.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';

const FILE = new URL('../results.md', import.meta.url);
const WRITES = process.argv.includes('--write');

const markdownRow = (cells) => `| ${cells.join(' | ')} |`;

/**
 * Prints a table, each row as soon as it is measured.
 *
 * @param rows an iterable of the rows' cells
 */
export function report({ title, about, titles }, rows) {
  const lines = [];
  const print = (...more) => {
    lines.push(...more);
    console.log(more.join('\n'));
  };
  const machine = `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}.`;
  print(`## ${title}`, '', about.replace(/\s+/g, ' '), '', machine, '');
  print(markdownRow(titles), markdownRow(titles.map((_, i) => (i > 0 ? '--:' : '---'))));
  for (const cells of rows) print(markdownRow(cells));
  print('');
  if (WRITES) replaceSection(lines[0], `${lines.join('\n')}\n`);
}

function replaceSection(heading, text) {
  const sections = readFileSync(FILE, 'utf8').split(/^(?=## )/m);
  const index = sections.findIndex((section) => section.startsWith(`${heading}\n`));
  sections[index < 0 ? sections.length : index] = text;
  writeFileSync(FILE, sections.join(''));
}

/** With --write, replaces one of the manual's pictures. */
export function redraw(name, svg) {
  if (WRITES) writeFileSync(new URL(`../../docs/${name}`, import.meta.url), svg);
}
