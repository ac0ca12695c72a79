// Lines as objects in containers, seen only through callbacks.
import { arrayIdx, diff, keyCmp, listNodes, strictCmp } from '../../dist/esm/index.js';
import { jestBy, ses } from '../baselines/contenders.js';
import { editedPair, FILES, readText } from '../inputs/samples.js';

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

function ringBuffer(file) {
  const [a, b] = linesOf(file).map((lines) => {
    const head = lines.length >> 1;
    const slots = [...lines.slice(-head), ...lines.slice(0, -head)].map((text) => ({ text }));
    return { slots, head, length: lines.length };
  });
  return {
    'mba-diff': () => call(a, b, (ring, i) => slotAt(ring, i).text, strictCmp),
    jest: () => jestBy(a.length, b.length, (x, y) => slotAt(a, x).text === slotAt(b, y).text),
  };
}

const sameText = (x, y) => (x.text === y.text ? 0 : 1);

function againstPlainCmp(length, edits, inRing) {
  const [a, b] = editedPair(length, 2 ** 30, edits).map((ids) => {
    const slots = Array.from(ids, (id) => ({ text: `row ${id}` }));
    return inRing ? { slots, head: 0, length: slots.length } : slots;
  });
  const idx = inRing ? slotAt : arrayIdx;
  return {
    'mba-diff': () => call(a, b, idx, byText),
    'plain cmp': () => call(a, b, idx, sameText),
  };
}

/** Short or nearly equal: the length, the edits, and whether it is a ring buffer. */
const LIGHT_LISTS = [
  [20, 3, false],
  [100, 5, false],
  [100, 5, true],
  [100, 30, false],
  [10_000, 0, false],
  [10_000, 0, true],
  [100_000, 10, false],
  [100_000, 1000, true],
];

const row = (name, make) => ({ name, prepare: () => ({ contenders: make() }) });

export const CONTAINER_WORKLOADS = [
  ...['lodash', 'three'].flatMap((file) => [
    { ...row(`keyCmp: ${file}, linked list`, () => linkedList(file)), charted: true },
    row(`strictCmp: ${file}, ring buffer`, () => ringBuffer(file)),
  ]),
  ...LIGHT_LISTS.map(([length, edits, inRing]) => {
    const name = `${inRing ? 'ring' : 'array'} of ${length.toLocaleString('en-US')}`;
    return row(`keyCmp: ${name}, ${edits} edits`, () => againstPlainCmp(length, edits, inRing));
  }),
];
