import { threeDigits } from './timing.js';

const [LEFT, TOP, STEP_X, STEP_Y] = [76, 44, 110, 44];
const TIMES = [0.01, 0.1, 1, 10, 100, 1000, 10_000, 100_000];
const COLORS = [
  '#1769c4',
  '#c4621a',
  '#c41a4e',
  '#12999e',
  '#56606d',
  '#56606d',
  '#2a8a4a',
  '#8638b3',
];

/** A line for each kind of input, on logarithmic axes. */
export function growthSvg(lines, sizes) {
  const x = (size) => Math.round(LEFT + STEP_X * Math.log10(size / sizes[0]));
  const y = (ms) => Math.round(TOP + STEP_Y * Math.log10(TIMES.at(-1) / ms));
  const [right, bottom] = [x(sizes.at(-1)), y(TIMES[0])];
  const grid = [
    ...sizes.map(
      (size) =>
        `<path d="M${x(size)} ${TOP}V${bottom}" stroke="#ddd"/><text x="${x(size)}" y="${bottom + 16}" text-anchor="middle">${threeDigits(size)}</text>`,
    ),
    ...TIMES.map(
      (ms) =>
        `<path d="M${LEFT} ${y(ms)}H${right}" stroke="#ddd"/><text x="${LEFT - 6}" y="${y(ms) + 4}" text-anchor="end">${threeDigits(ms)}</text>`,
    ),
  ];
  const drawn = lines.map(({ name, points, dashed }, i) => {
    const pen = `fill="none" stroke="${COLORS[i]}" stroke-width="2"${dashed ? ' stroke-dasharray="5 4"' : ''}`;
    const path = points.map(({ size, ms }) => `${x(size)} ${y(ms)}`).join('L');
    const row = TOP + 10 + 22 * i;
    return `<path d="M${path}M${right + 20} ${row}h28" ${pen}/><text x="${right + 56}" y="${row + 4}">${name}</text>`;
  });
  const width = right + 220;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${bottom + 30}" width="${width}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="12" y="22" font-size="15" font-weight="bold">Milliseconds against elements a side</text>',
    ...grid,
    ...drawn,
    '</svg>\n',
  ].join('\n');
}
