import { threeDigits } from './timing.js';

const LEFT = 230;
/** Room between the names and the 1× line, for the bars of rows that are slower. */
const GUTTER = 30;
const DECADE = 120;
const TOP = 56;
const ROW = 22;

/** A bar for each workload: how many times faster than the fastest peer, on a log scale. */
export function chartSvg(rows) {
  const decades = Math.max(1, Math.ceil(Math.log10(Math.max(...rows.map((row) => row.ratio)))));
  const width = LEFT + decades * DECADE + 60;
  const bottom = TOP + rows.length * ROW;
  const at = (ratio) => (LEFT + DECADE * Math.log10(ratio)).toFixed(1);
  const grid = Array.from({ length: decades + 1 }, (_, power) => 10 ** power).map(
    (ratio) =>
      `<path d="M${at(ratio)} ${TOP - 4}V${bottom}" stroke="#ccc"/>` +
      `<text x="${at(ratio)}" y="${bottom + 16}" text-anchor="middle">${threeDigits(ratio)}×</text>`,
  );
  const bars = rows.map(({ name, ratio }, i) => {
    const y = TOP + i * ROW + ROW / 2;
    return (
      `<text x="${LEFT - GUTTER}" y="${y + 4}" text-anchor="end">${name}</text>` +
      `<path d="M${LEFT} ${y}H${at(ratio)}" stroke="#6aa5dc" stroke-width="14"/>` +
      `<text x="${at(Math.max(ratio, 1))}" dx="6" y="${y + 4}">${threeDigits(ratio)}×</text>`
    );
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${bottom + 28}" width="${width}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="12" y="22" font-size="15" font-weight="bold">Times faster than the fastest peer</text>',
    '<text x="12" y="40">Warm, on a log scale.</text>',
    ...grid,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
