import { runInNewContext } from 'node:vm';
import {
  arrayIdx,
  diff,
  DIFF_DELETE,
  DIFF_INSERT,
  DIFF_MATCH,
  SesBuffer,
  strictCmp,
  workspaceSize,
} from '../../src/index.js';
import { callDiff, flat } from '../support/calls.js';
import { modelScript } from '../support/model.js';
import { randomPair, seeded } from '../support/random.js';

describe('raw input', () => {
  const expected = { d: 5, ses: modelScript('abcabba', 'cbabac') };
  const codes = (text) => [...Buffer.from(text)];

  test('needs no argument after m', () => expect(diff('abcabba', 0, 7, 'cbabac', 0, 6)).toBe(5));

  test('may be any mix of the byte types', () => {
    const forms = (text) => {
      const shared = new SharedArrayBuffer(text.length);
      new Uint8Array(shared).set(codes(text));
      const padded = Uint8Array.from(codes(`!${text}!`));
      const view = new DataView(padded.buffer, 1, text.length);
      return [shared, Buffer.from(text), padded.subarray(1, -1), view, padded.buffer.slice(1, -1)];
    };
    for (const a of forms('abcabba')) {
      for (const b of forms('cbabac')) expect(callDiff(a, b)).toEqual(expected);
    }
  });

  test.each([
    'Uint8Array.from(c)',
    'Uint8Array.from(c).buffer',
    'Int32Array.from(c)',
    'Uint16Array.from([0, ...c]).subarray(1)',
  ])('may come from another realm: %s', (source) => {
    const [a, b] = ['abcabba', 'cbabac'].map((text) => runInNewContext(source, { c: codes(text) }));
    expect(callDiff(a, b, { buf: runInNewContext('new Int32Array(50)') })).toEqual(expected);
  });

  test('is read only inside the ranges', () => {
    const text = 'ab'.repeat(200);
    for (const input of [text, Buffer.from(text), Int16Array.from(codes(text))]) {
      expect(diff(input, 2, 150, input, 5, 201)).toBe(51);
    }
  });

  test('may share its memory with buf, outside the ranges', () => {
    const heap = new Uint8Array(256);
    heap.set(codes('abcabbacbabac'));
    expect(
      diff(heap, 0, 7, heap, 7, 6, null, null, null, 0, null, new Int32Array(heap.buffer, 16)),
    ).toBe(5);
  });

  test('may be empty because its buffer was transferred', () => {
    const gone = new Uint16Array(4);
    structuredClone(gone.buffer, { transfer: [gone.buffer] });
    expect(callDiff(gone, new Uint16Array(2))).toEqual({ d: 2, ses: [3, 0, 2] });
  });

  test('is UTF-16 code units for strings', () => {
    expect(callDiff('🙋', '🙌').ses).toEqual([1, 0, 1, 2, 1, 1, 3, 1, 1]);
  });
});

describe('buf', () => {
  test('may be dirty and of any length', () => {
    const random = seeded(1);
    for (let i = 0; i < 600; i++) {
      const [a, b] = randomPair(random, random(100));
      const length = random(i % 2 ? 40 : 2 * workspaceSize(a.length, b.length, 0));
      const buf = new Int32Array(length).map(() => random(2 ** 32) >> random(32));
      expect(callDiff(Int32Array.from(a), Int32Array.from(b), { buf }).ses).toEqual(
        modelScript(a, b),
      );
    }
  });

  test('of workspaceSize, with a warm ses, spares every allocation', () => {
    const random = seeded(2);
    const ses = new SesBuffer();
    const names = ['Int32Array', 'Uint8Array', 'DataView', 'ArrayBuffer'];
    for (let i = 0; i < 600; i++) {
      const raw = i % 2 === 0;
      const lists = randomPair(random, random(raw ? 70 : 700));
      const [a, b] = raw ? lists.map((list) => Uint8Array.from(list.slice(0, 64))) : lists;
      const [idx, cmp] = raw ? [] : [arrayIdx, strictCmp];
      const dmax = random(2) * random(60);
      const buf = new Int32Array(workspaceSize(a.length, b.length, dmax));
      const call = () => diff(a, 0, a.length, b, 0, b.length, idx, cmp, null, dmax, ses, buf);
      call();
      const made = [];
      const real = names.map((name) => globalThis[name]);
      const construct = (Type, args) => (made.push(Type.name), new Type(...args));
      names.forEach((name, at) => (globalThis[name] = new Proxy(real[at], { construct })));
      try {
        call();
      } finally {
        names.forEach((name, at) => (globalThis[name] = real[at]));
      }
      expect(made).toEqual([]);
    }
  });

  test('is small under a small dmax', () => {
    expect(workspaceSize(1e9, 1e9, 4)).toBeLessThan(20);
    expect(() => workspaceSize(-1, 0, 0)).toThrow(/n is -1/);
  });
});

describe('SesBuffer', () => {
  const ses = new SesBuffer();
  const records = [
    { op: DIFF_MATCH, off: 1, len: 1 },
    { op: DIFF_DELETE, off: 2, len: 1 },
    { op: DIFF_INSERT, off: 3, len: 2 },
  ];
  beforeEach(() => diff('.ab', 1, 2, '..acd', 2, 3, null, null, null, 0, ses));

  test('gives its records in every way', () => {
    expect([ses.length, ses.op(2), ses.off(2), ses.len(2)]).toEqual([3, 3, 3, 2]);
    expect(ses.get(1)).toEqual(records[1]);
    expect([...ses]).toEqual(records);
    expect(JSON.stringify(ses)).toBe(JSON.stringify(records));
  });

  test.each([-1, 3, 0.5, NaN, '1', undefined])('refuses the index %s', (i) => {
    for (const method of ['get', 'op', 'off', 'len']) {
      expect(() => ses[method](i)).toThrow(RangeError);
    }
  });

  test('is replaced by each call, and emptied by clear and by dmax', () => {
    diff('a', 0, 1, 'a', 0, 1, null, null, null, 0, ses);
    expect(flat(ses)).toEqual([1, 0, 1]);
    ses.clear();
    expect(ses.length).toBe(0);
    expect(diff('xxab', 0, 4, 'xxcd', 0, 4, null, null, null, 2, ses)).toBe(2);
    expect(ses.length).toBe(0);
  });
});
