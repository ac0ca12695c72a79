import * as library from '../../src/index.js';

const { diffSequences } = library;
const [a, b] = [Uint8Array.of(1, 2, 3, 4), Uint8Array.of(1, 5, 3, 4, 6)];
const NAMES =
  'diffSequences editScript editDistance lcs diffItems listUpdates trace editGraphSvg'.split(' ');
const FORMS = Object.entries({
  ArrayBuffer: (bytes) => bytes.slice().buffer,
  DataView: (bytes) => new DataView(Uint8Array.of(9, ...bytes, 9).buffer, 1, bytes.length),
});

describe.each(FORMS)('a %s', (_, formOf) => {
  test.each(NAMES)('is its bytes to %s', (name) => {
    const results = [
      [a, b],
      [formOf(a), formOf(b)],
      [a, formOf(b)],
    ].map((pair) => JSON.stringify(library[name](...pair)));
    expect(new Set(results).size).toBe(1);
  });

  test('gives slices as Uint8Arrays, is patched as its bytes, and may be empty', () => {
    expect(diffSequences(formOf(a), formOf(b))).toStrictEqual(diffSequences(a, b));
    expect(library.patch(formOf(a), library.diffItems(a, b))).toEqual([...b]);
    expect(library.editDistance(formOf(new Uint8Array(0)), b)).toBe(5);
  });
});

test.each([
  ...FORMS,
  ['Uint8Array', (bytes) => bytes.slice()],
  ['Float64Array', (bytes) => Float64Array.from(bytes)],
])('a detached %s is refused by name', (kind, formOf) => {
  const lost = formOf(a);
  structuredClone(lost.buffer ?? lost, { transfer: [lost.buffer ?? lost] });
  const refusal = (name) => new RegExp(`^${name} is an? ${kind} .*detached`);
  for (const name of NAMES) {
    expect(() => library[name](lost, b)).toThrow(refusal('a'));
    expect(() => library[name](a, lost)).toThrow(refusal('b'));
  }
  expect(() => library.patch(lost, [])).toThrow(refusal('list'));
});

describe('slices of a subclass of a typed array', () => {
  const valuesOf = (x, y) => diffSequences(x, y).map(({ value }) => value);
  const memory = new ArrayBuffer(8);

  test.each([
    ['ignores its length', () => [4]],
    ['takes no length', ({ length }) => [length.valueOf()]],
    ['always gives the same memory', () => [memory, 0, 4]],
    ['gives a view of the input', (length) => [memory, 0, length]],
  ])('are right if its constructor %s', (_, argumentsFor) => {
    class Odd extends Uint8Array {
      constructor(given) {
        super(...argumentsFor(given));
      }
    }
    const odd = Object.setPrototypeOf(new Uint8Array(memory, 0, 4), Odd.prototype);
    odd.set(a);
    expect(valuesOf(odd, b).map((value) => [...value])).toEqual([[1], [2], [5], [3, 4], [6]]);
    expect([...odd]).toEqual([...a]);
  });

  test('are right if its species has other elements', () => {
    class Odd extends Uint8Array {
      static get [Symbol.species]() {
        return Int8Array;
      }
    }
    expect(valuesOf(Odd.of(200), Odd.of())).toStrictEqual([Uint8Array.of(200)]);
  });

  test('keep the class if its constructor is sound', () => {
    class Tagged extends Int16Array {
      tag = 'mine';
    }
    expect(valuesOf(Tagged.of(1, -2), Tagged.of(-2))).toStrictEqual([Tagged.of(1), Tagged.of(-2)]);
    expect(valuesOf(Buffer.from('ab'), Buffer.from('b')).map(String)).toEqual(['a', 'b']);
  });
});
