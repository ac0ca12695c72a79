// Lines as objects in containers, seen only through callbacks.
import { arrayIdx, diff, keyCmp, listNodes, listUpdates, strictCmp } from '../dist/esm/index.js';
import { jestBy, ses } from './contenders.js';
import { editedPair, FILES, readText, seeded } from './samples.js';

const linesOf = (file) => FILES[file].map((name) => readText(name).split(/(?<=\n)/));
const byText = keyCmp((node) => node.text);
const call = (a, b, idx, cmp) => diff(a, 0, a.length, b, 0, b.length, idx, cmp, null, 0, ses);

function linkedList(file) {
  const heads = linesOf(file).map((lines) =>
    lines.reduceRight((next, text) => ({ text, next }), null),
  );
  const walk = () => heads.map((head) => listNodes(head, (node) => node.next));
  return {
    'mba-diff': () => call(...walk(), arrayIdx, byText),
    jest: () => {
      const [a, b] = walk();
      return jestBy(a.length, b.length, (x, y) => a[x].text === b[y].text);
    },
  };
}

const slotAt = (ring, i) => ring.slots[(ring.head + i) % ring.length];

function ringBuffer(file, idx, cmp) {
  const [a, b] = linesOf(file).map((lines) => {
    const head = lines.length >> 1;
    const slots = [...lines.slice(-head), ...lines.slice(0, -head)].map((text) => ({ text }));
    return { slots, head, length: lines.length };
  });
  return {
    'mba-diff': () => call(a, b, idx, cmp),
    jest: () => jestBy(a.length, b.length, (x, y) => slotAt(a, x).text === slotAt(b, y).text),
  };
}

function againstPlainCmp(length, edits) {
  const [a, b] = editedPair(length, 2 ** 30, edits).map((ids) =>
    Array.from(ids, (id) => ({ text: `row ${id}` })),
  );
  const plain = (x, y) => (x.text === y.text ? 0 : 1);
  return {
    'mba-diff': () => call(a, b, arrayIdx, byText),
    'plain cmp': () => call(a, b, arrayIdx, plain),
  };
}

function shuffled(length) {
  const random = seeded(length);
  const a = Array.from({ length }, (_, id) => ({ id }));
  const b = [...a];
  for (let i = length - 1; i > 0; i--) {
    const j = random(i + 1);
    [b[i], b[j]] = [b[j], b[i]];
  }
  const key = ({ id }) => id;
  return {
    'mba-diff': () => listUpdates(a, b, { key }).length,
    jest: () => jestBy(length, length, (x, y) => a[x].id === b[y].id) / 2,
  };
}

const row = (name, target, make) => ({ name, target, prepare: () => ({ contenders: make() }) });

export const CONTAINER_WORKLOADS = [
  ...Object.entries({ lodash: 30, three: 15 }).flatMap(([file, target]) => [
    row(`keyCmp: ${file}, linked list`, target, () => linkedList(file)),
    row(`keyCmp: ${file}, ring buffer`, target, () => ringBuffer(file, slotAt, byText)),
    row(`strictCmp: ${file}, ring buffer`, target, () =>
      ringBuffer(file, (ring, i) => slotAt(ring, i).text, strictCmp),
    ),
  ]),
  row('keyCmp: 20 elements, 3 edits', 1, () => againstPlainCmp(20, 3)),
  row('keyCmp: 100,000 elements, 10 edits', 1, () => againstPlainCmp(100_000, 10)),
  {
    ...row('listUpdates: 100,000 shuffled', undefined, () => shuffled(100_000)),
    capOf: () => 5000,
  },
];
