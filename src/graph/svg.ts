import { describe } from '../base/arguments.js';
import { finished, startLimits } from '../base/limits.js';
import { readInputs, readKeys, type SequenceOptions } from '../sequences/elements.js';
import { splitGraphemes } from '../text/tokens/graphemes.js';
import { type Trace, traceGraph, type TracePoint } from './trace.js';

/** The most elements on a side: beyond this nothing can be made out. */
const MAX_DRAWN = 100;

const CHAR_WIDTH = 9.7;
const LEGEND_WIDTH = 400;
const LEGEND_ROW = 22;

/** The most grapheme clusters of a label. */
const MAX_LABEL = 14;
/** Only so many code units of an element are read for its label. */
const MAX_LABEL_UNITS = 512;
const VISIBLE: Record<string, string> = { ' ': '␣', '\t': '→', '\n': '↵', '\r': '␍' };
/** Control characters, those that steer bidirectional text, lone surrogates, and two that XML bans. */
const FORBIDDEN =
  /[^ -~\xa0-\u{10ffff}]|[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]/u;

const PENS = {
  grid: 'stroke="#d0d4da"',
  kLine: 'stroke="#d9b36c" stroke-dasharray="2 4"',
  match: 'stroke="#56606d" stroke-width="1.5"',
  contour: 'stroke="#9b4fc4" stroke-width="1.5" stroke-dasharray="6 4"',
  snake: 'stroke="#1769c4" stroke-width="3"',
  path: 'stroke="#43c06b" stroke-width="13" stroke-opacity=".5"',
};

const LEGEND: [keyof typeof PENS, string][] = [
  ['match', 'match: equal elements, a free diagonal step'],
  ['kLine', 'k line: the points with x − y = k'],
  ['snake', 'snake: one edit (→ deletes, ↓ inserts), then matches'],
  ['contour', 'd contour: the furthest that d edits reach on each k'],
  ['path', 'the shortest path that the search found'],
];

/** Where the grid lies in the picture. */
interface Frame {
  readonly n: number;
  readonly m: number;
  readonly cell: number;
  readonly left: number;
  readonly top: number;
}

/**
 * Draws the edit graph of two sequences and the search that {@link trace} makes on it, as an SVG
 * document. Each contour is a group whose `data-d` attribute is its d.
 *
 * @throws RangeError if `a` or `b` has more than 100 elements
 */
export function editGraphSvg<A, B = A, K = A | B>(
  a: Iterable<A> | ArrayBufferLike | DataView,
  b: Iterable<B> | ArrayBufferLike | DataView,
  options: SequenceOptions<A | B, K> = {},
): string {
  const inputs = readInputs(a, b, startLimits(options), MAX_DRAWN);
  const [n, m] = [inputs.a.length, inputs.b.length];
  requireDrawable(n, m);
  const keys = readKeys(inputs, options);
  const search = traceGraph(keys, inputs.limits);
  const [aLabels, bLabels] = [inputs.a, inputs.b].map((list) =>
    Array.from({ length: list.length }, (_, i) => labelOf(list[i])),
  );

  const cell = Math.max(n, m) <= 12 ? 56 : 36;
  const slanted = widthOf(aLabels) > cell;
  const left = 64 + Math.ceil(widthOf(bLabels));
  const top = 104 + (slanted ? Math.ceil(0.87 * widthOf(aLabels)) : 0);
  const frame = { n, m, cell, left, top };
  const legendTop = top + m * cell + 64;
  const width = Math.max(LEGEND_WIDTH + 32, left + n * cell + 80);
  const height = legendTop + LEGEND.length * LEGEND_ROW;

  const matches: TracePoint[][] = [];
  for (let x = 0; x < n; x++) {
    for (let y = 0; y < m; y++) {
      if (keys.same(keys.a[x], keys.b[y])) matches.push(segment(x, y, x + 1, y + 1));
    }
  }
  const title = `Edit graph: the distance is ${search.distance}`;
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12" fill="#1c2128" stroke-linecap="round" stroke-linejoin="round">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(16, 26, title, 'font-size="16" font-weight="bold"'),
    ...drawAxes(frame, aLabels, bLabels, slanted),
    ...drawKLines(frame),
    stroke(frame, 'match', matches),
    ...drawSearch(frame, search),
    ...LEGEND.flatMap(([pen, meaning], i) => [
      `<path d="M22 ${legendTop + i * LEGEND_ROW - 4}h28" ${PENS[pen]}/>`,
      text(64, legendTop + i * LEGEND_ROW, meaning),
    ]),
    '</svg>\n',
  ].join('\n');
  return finished(inputs.limits.meter, svg);
}

export function requireDrawable(n: number, m: number): void {
  if (Math.max(n, m) > MAX_DRAWN) {
    throw new RangeError(
      `the sides have ${n} and ${m} elements, and an edit graph takes at most ${MAX_DRAWN} a side`,
    );
  }
}

function drawAxes(frame: Frame, aLabels: string[], bLabels: string[], slanted: boolean): string[] {
  const { n, m, cell, left, top } = frame;
  const element = 'font-family="monospace" font-size="16" font-weight="bold"';
  const index = 'font-size="10" fill="#69727d" text-anchor="middle"';
  const xs = Array.from({ length: n + 1 }, (_, x) => x);
  const ys = Array.from({ length: m + 1 }, (_, y) => y);
  const grid = [...xs.map((x) => segment(x, 0, x, m)), ...ys.map((y) => segment(0, y, n, y))];
  return [
    stroke(frame, 'grid', grid),
    text(left, 56, 'a, along x →'),
    text(22, top, '← b, along y', `text-anchor="end" transform="rotate(-90 22 ${top})"`),
    ...xs.map((x) => text(left + x * cell, top - 15, `${x}`, index)),
    ...ys.map((y) => text(left - 20, top + y * cell + 4, `${y}`, index)),
    ...aLabels.map((label, i) => {
      const [x, y] = [left + (i + 0.5) * cell, top - 24];
      const placing = slanted ? `transform="rotate(-60 ${x} ${y})"` : 'text-anchor="middle"';
      return text(x, y, label, `${element} ${placing}`);
    }),
    ...bLabels.map((label, i) =>
      text(left - 28, top + (i + 0.5) * cell + 5, label, `${element} text-anchor="end"`),
    ),
  ];
}

/** The diagonals x − y = k. Each extends a little past the grid, to its label. */
function drawKLines(frame: Frame): string[] {
  const { n, m, cell, left, top } = frame;
  return Array.from({ length: n + m + 1 }, (_, i) => i - m).flatMap((k) => {
    const x = Math.min(n, m + k) + 0.25;
    const label = `k=${k < 0 ? '−' : ''}${Math.abs(k)}`;
    return [
      stroke(frame, 'kLine', [segment(Math.max(0, k), Math.max(0, -k), x, x - k)]),
      text(left + x * cell + 1, top + (x - k) * cell + 11, label, 'font-size="10" fill="#8a6410"'),
    ];
  });
}

function drawSearch(frame: Frame, { distance, contours, path }: Trace): string[] {
  const { cell, left, top } = frame;
  const group = (parts: string[], d: number): string => `<g data-d="${d}">${parts.join('')}</g>`;
  const dot = (point: TracePoint, d: number): string => {
    const [x, y] = [left + point.x * cell, top + point.y * cell];
    const font = `font-size="${d < 100 ? 11 : 8}" fill="#fff" text-anchor="middle"`;
    return `<circle cx="${x}" cy="${y}" r="9" fill="#8638b3"/>${text(x, y + 4, `${d}`, font)}`;
  };
  const strokes = contours.map((snakes) => {
    const ends = snakes.map(({ end }) => end);
    const bodies = snakes.map(({ start, mid, end }) => [start, mid, end]);
    return [stroke(frame, 'contour', [ends]), stroke(frame, 'snake', bodies)];
  });
  const dots = contours.map((snakes, d) => snakes.map(({ end }) => dot(end, d)));
  return [
    group([stroke(frame, 'path', [path.flatMap(({ mid, end }) => [mid, end])])], distance),
    ...strokes.map(group),
    // The dots go last, or the next snakes would start on top of them.
    ...dots.map(group),
  ];
}

function segment(fromX: number, fromY: number, x: number, y: number): TracePoint[] {
  const from = { x: fromX, y: fromY };
  return [from, { x, y }];
}

function stroke({ cell, left, top }: Frame, pen: keyof typeof PENS, lines: TracePoint[][]): string {
  const data = lines.map(
    (points) => `M${points.map(({ x, y }) => `${left + x * cell} ${top + y * cell}`).join('L')}`,
  );
  return `<path class="${pen}" d="${data.join('')}" fill="none" ${PENS[pen]}/>`;
}

function text(x: number, y: number, content: string, attributes = ''): string {
  const escaped = content.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
  return `<text x="${x}" y="${y}" ${attributes}>${escaped}</text>`;
}

/** A short label for an element, in characters that are visible and that XML allows. */
function labelOf(element: unknown): string {
  const isObject = typeof element === 'object' || typeof element === 'function';
  const text = isObject ? describe(element) : String(element);
  const start = text.slice(0, MAX_LABEL_UNITS);
  // White space reads better as itself, unless it is all that there would be to see.
  const hasText = /\S/.test(start.slice(0, 2 * MAX_LABEL + 2));
  const shown = hasText ? start.replace(/\n$/, '').replaceAll(' ', '\u00a0') : start;
  const clusters = splitGraphemes(shown, null).toArray();
  // Where the text goes on, the last cluster may be unfinished.
  const isCut = clusters.length > MAX_LABEL || start.length < text.length;
  const kept = isCut ? [...clusters.slice(0, -1).slice(0, MAX_LABEL - 1), '…'] : clusters;
  return Array.from(kept.join(''), spelledOut).join('');
}

function spelledOut(char: string): string {
  const code = char.charCodeAt(0).toString(16).padStart(4, '0');
  return VISIBLE[char] ?? (FORBIDDEN.test(char) ? `\\u${code}` : char);
}

function widthOf(labels: string[]): number {
  // A cluster of several code units, such as an emoji, is taken to be two columns wide.
  const columnsOf = (label: string): number =>
    splitGraphemes(label, null)
      .toArray()
      .reduce((sum, { length }) => sum + Math.min(length, 2), 0);
  return CHAR_WIDTH * Math.max(1, ...labels.map(columnsOf));
}
