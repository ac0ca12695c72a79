import {
  arrayIdx,
  diff,
  EINVAL,
  errno,
  errorMessage,
  listNodes,
  SesBuffer,
  strictCmp,
  workspaceSize,
} from '../../src/index.js';
import { callDiff, flat, plainCmp } from '../support/calls.js';
import { editsIn, modelScript, plainDistance } from '../support/model.js';
import { randomList, randomPair, seeded } from '../support/random.js';

const plain = { idx: arrayIdx, cmp: plainCmp };

function forPairs(seed, check) {
  const random = seeded(seed);
  for (let i = 0; i < 200; i++) check(...randomPair(random, random(80)), random);
}

test.each([
  ['a plain cmp', plainCmp],
  ['strictCmp', strictCmp],
])('with %s, idx is called only inside the ranges, up to index 2^31 − 1', (_, cmp) => {
  forPairs(1, (a, b) => {
    const aoff = 2 ** 31 - 1 - a.length;
    const boff = 2 ** 31 - 9 - b.length;
    const idx = (side, i) => {
      const [list, offset] = side === 'a' ? [a, aoff] : [b, boff];
      if (!(i - offset in list)) throw new Error(`${side}[${i}]`);
      return list[i - offset];
    };
    const ses = new SesBuffer();
    diff('a', aoff, a.length, 'b', boff, b.length, idx, cmp, null, 0, ses);
    const expected = modelScript(a, b);
    const shift = (value, i) =>
      i % 3 === 1 ? value + (expected[i - 1] === 3 ? boff : aoff) : value;
    expect(flat(ses)).toEqual(expected.map(shift));
  });
});

test('a and b are never inspected, and the context reaches both callbacks', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const context = { a: 'abc', b: 'axc', ignored: 'x' };
  const idx = (s, i, c) => (s === proxy ? c.a : c.b)[i];
  const cmp = (x, y, c) => (x === y || y === c.ignored ? 0 : -1);
  expect(diff(proxy, 0, 3, null, 0, 3, idx, cmp, context, 0, null, new Int32Array(99))).toBe(0);
});

test('cmp may be neither symmetric nor transitive', () => {
  const random = seeded(2);
  const equal = (x, y) => (x * 7 + y * 3 + x * y) % 5 === 0;
  for (let i = 0; i < 500; i++) {
    const [a, b] = [0, 1].map(() => randomList(random, random(30), 9));
    const result = callDiff(a, b, { idx: arrayIdx, cmp: (x, y) => (equal(x, y) ? -0 : NaN) });
    expect(result).toEqual({ d: plainDistance(a, b, equal), ses: modelScript(a, b, equal) });
  }
});

test('idx may hand out one scratch object for each sequence', () => {
  forPairs(3, (a, b) => {
    const scratch = new Map([
      [a, {}],
      [b, {}],
    ]);
    const idx = (s, i) => Object.assign(scratch.get(s), { value: s[i] });
    expect(callDiff(a, b, { idx, cmp: (x, y) => x.value - y.value }).ses).toEqual(
      modelScript(a, b),
    );
  });
});

test('cmp may call diff, even with the same ses and buf', () => {
  const ses = new SesBuffer();
  const buf = new Int32Array(workspaceSize(100, 100, 0));
  const cmp = (x, y) => {
    const [p, q] = [`x${x}yz`, `zy${y}x`];
    expect(diff(p, 0, p.length, q, 0, q.length, null, null, null, 0, ses, buf)).toBe(
      editsIn(flat(ses)),
    );
    return x - y;
  };
  const random = seeded(4);
  for (let i = 0; i < 20; i++) {
    const [a, b] = randomPair(random, 20);
    diff(a, 0, a.length, b, 0, b.length, arrayIdx, cmp, null, 0, ses, buf);
    expect(flat(ses)).toEqual(modelScript(a, b));
  }
});

test('what a callback throws passes through, and ses and buf stay usable', () => {
  const ses = new SesBuffer();
  const buf = new Int32Array(200);
  const [a, b] = ['xxabcabba', 'xxcbabac'];
  const call = (cmp) => diff(a, 0, 9, b, 0, 8, arrayIdx, cmp, null, 0, ses, buf);
  let calls = 0;
  call((x, y) => (calls++, strictCmp(x, y)));
  for (let failAt = 0; failAt < calls; failAt++) {
    const error = new RangeError('mine');
    let left = failAt;
    const cmp = (x, y) => {
      if (left-- === 0) throw error;
      return strictCmp(x, y);
    };
    expect(() => call(cmp)).toThrow(error);
    expect(ses.length).toBe(0);
    expect(call(strictCmp)).toBe(5);
    expect(flat(ses)).toEqual(modelScript(a, b));
  }
});

test('a cmp that changes its mind gets a script that spans both ranges, or EINVAL', () => {
  let refused = 0;
  forPairs(5, (a, b, random) => {
    const idx = (s, i) => (i in s ? s[i] : expect(i).toBe('in range'));
    const { d, ses } = callDiff(a, b, { idx, cmp: () => random(3) });
    if (d < 0) {
      refused++;
      expect([errno(), ses]).toEqual([EINVAL, []]);
      expect(errorMessage()).toMatch(/equal and as unequal/);
    } else {
      const total = (skip) =>
        ses.reduce((sum, len, i) => sum + (i % 3 === 2 && ses[i - 2] !== skip ? len : 0), 0);
      expect([total(3), total(2), editsIn(ses)]).toEqual([a.length, b.length, d]);
    }
  });
  expect(refused).toBeGreaterThan(0);
});

test.each([
  ['arrayIdx', arrayIdx],
  ['its own idx', (s, i) => s[i]],
])('long searches with %s, which retrace their paths, give the same script', (_, idx) => {
  const random = seeded(6);
  for (let i = 0; i < 40; i++) {
    const [a, b] = randomPair(random, 300 + random(1200));
    const buf = i % 2 ? new Int32Array(workspaceSize(a.length, b.length, 0)).fill(-7) : null;
    expect(callDiff(a, b, { idx, cmp: plainCmp, buf }).ses).toEqual(modelScript(a, b));
  }
});

test('a cmp that changes its mind late in a long search is never taken out of range', () => {
  const random = seeded(7);
  for (let i = 0; i < 60; i++) {
    const [a, b] = [0, 1].map(() => randomList(random, 400, 20));
    const idx = (s, at) => (at in s ? s[at] : expect(at).toBe('in range'));
    let steady = 60_000 + random(30_000);
    const { d } = callDiff(a, b, { idx, cmp: (x, y) => (steady-- > 0 ? x - y : random(9)) });
    expect(d === -1 ? errorMessage() : 'as unequal').toMatch('as unequal');
  }
});

test('dmax ends the search early', () => {
  let calls = 0;
  const cmp = () => ++calls;
  expect(diff(null, 0, 1e9, null, 0, 1e9, () => 0, cmp, null, 10)).toBe(10);
  expect(calls).toBeLessThan(50);
  expect(callDiff('abc', 'abcdefg', { ...plain, dmax: 2 })).toEqual({ d: 2, ses: [] });
});

describe('listNodes', () => {
  const chain = (length) => {
    const nodes = Array.from({ length }, () => ({ next: null }));
    nodes.forEach((node, i) => (node.next = nodes[i + 1]));
    return nodes;
  };

  test('walks a list once', () => {
    const nodes = chain(50);
    const next = jest.fn((node) => node.next);
    expect(listNodes(nodes[0], next).map((node) => nodes.indexOf(node))).toEqual([...nodes.keys()]);
    expect(next).toHaveBeenCalledTimes(50);
    expect(listNodes(null, next)).toEqual([]);
  });

  test('takes 0 as a node, for lists that are linked by index', () => {
    expect(listNodes(2, (i) => [1, null, 0][i])).toEqual([2, 0, 1]);
  });

  test('refuses every loop', () => {
    for (let length = 1; length < 20; length++) {
      for (let target = 0; target < length; target++) {
        const nodes = chain(length);
        nodes[length - 1].next = nodes[target];
        expect(() => listNodes(nodes[0], (node) => node.next)).toThrow(/loops back/);
      }
    }
  });
});
