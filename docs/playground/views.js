// Turns results into DOM nodes. What is unchanged, or too much at once, waits behind a button.
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../../dist/esm/index.js';

const OP_NAMES = { [DIFF_MATCH]: 'MATCH', [DIFF_DELETE]: 'DELETE', [DIFF_INSERT]: 'INSERT' };
/** The rows, changes or records that are added at once. More would make typing slow. */
const BATCH = 5000;
/** Of a long unchanged text, about this many code units stay in view at each end. */
const ENDS = 200;

export const counted = (count, noun) =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** Strings become text nodes, so pasted markup stays text. */
function element(tag, className, children) {
  const node = Object.assign(document.createElement(tag), { className });
  for (const child of children) node.append(child);
  return node;
}

/** A button, inside whatever `wrap` makes, that gives way to the nodes of `reveal()`. */
function fold(label, reveal, wrap = (button) => button) {
  const button = element('button', 'fold', [`Show ${label}`]);
  const holder = wrap(button);
  button.addEventListener('click', () => {
    const nodes = reveal();
    holder.replaceWith(...nodes);
    // The keyboard goes on from where the button was.
    Object.assign(nodes[0], { tabIndex: -1 }).focus({ preventScroll: true });
  });
  return holder;
}

function inBatches(items, render, wrap) {
  const nodes = items.slice(0, BATCH).map(render);
  if (items.length <= BATCH) return nodes;
  const label = `more (${(items.length - BATCH).toLocaleString('en')} left)`;
  return [...nodes, fold(label, () => inBatches(items.slice(BATCH), render, wrap), wrap)];
}

/** Deleted or inserted text, with a sign for each line break. */
function changedText(tag, text) {
  const pieces = text.split(/(?=\n)/);
  const signed = (piece) => (piece[0] === '\n' ? [element('span', 'break', ['↵']), piece] : piece);
  return element(tag, '', pieces.flatMap(signed));
}

export function rowsView(rows) {
  return [element('table', 'rows', inBatches(rows, rowView, wideRow))];
}

function wideRow(content) {
  return element('tr', 'wide', [element('td', '', [content])]);
}

function rowView({ kind, a, b, rows }) {
  if (kind !== 'folded') {
    return element('tr', kind, [...lineCells(a, 'del', kind), ...lineCells(b, 'ins', kind)]);
  }
  const reveal = () => inBatches(rows, rowView, wideRow);
  return fold(counted(rows.length, 'unchanged line'), reveal, wideRow);
}

function lineCells(line, tag, kind) {
  if (!line) return [element('td', 'number none', []), element('td', 'none', [])];
  const { number, text, marks } = line;
  const pieces = marks.flatMap(({ from, to }, i) => [
    text.slice(marks[i - 1]?.to ?? 0, from),
    changedText(tag, text.slice(from, to)),
  ]);
  pieces.push(text.slice(marks.at(-1)?.to ?? 0));
  const isAlone = kind === 'deleted' || kind === 'inserted';
  return [
    element('td', `number ${tag}`, [number]),
    element('td', tag, isAlone ? [element(tag, '', pieces)] : pieces),
  ];
}

export function changesView(changes) {
  return inBatches(changes, ({ op, value }) =>
    op === DIFF_MATCH
      ? unchangedText(value)
      : changedText(op === DIFF_DELETE ? 'del' : 'ins', value),
  );
}

function unchangedText(text) {
  if (text.length <= 3 * ENDS) return element('span', '', [text]);
  // The fold starts and ends between two characters, as a reader sees them.
  const clusters = new Intl.Segmenter().segment(text);
  const [from, to] = [ENDS, text.length - ENDS].map((at) => clusters.containing(at).index);
  const middle = fold('unchanged text', () => [element('span', '', [text.slice(from, to)])]);
  return element('span', '', [text.slice(0, from), middle, text.slice(to)]);
}

export function recordsView(records) {
  return inBatches(records, ({ op, off, len }) =>
    element('span', '', [`${OP_NAMES[op].padEnd(6)} off ${off} len ${len}\n`]),
  );
}
