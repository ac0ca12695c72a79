import { Meter } from '../../src/base/meter.js';
import { Kernel } from '../../src/engine/bit-parallel/kernel.js';
import { callEngine } from '../support/calls.js';
import { editsIn, modelScript } from '../support/model.js';
import { runNode } from '../support/processes.js';
import { edited, randomBytes, randomList, seeded } from '../support/random.js';

afterEach(() => jest.restoreAllMocks());

const around = (sizes) => sizes.flatMap((size) => [size - 1, size, size + 1]);

test('the kernel and the JavaScript loop give the model at the edges of words and lanes', () => {
  const used = jest.spyOn(Kernel.prototype, 'addColumns');
  const random = seeded(1);
  for (const rows of around([192, 224, 256, 288, 320, 384, 512])) {
    for (const columns of [4, 5, 7, 8, 63, 64, 65, 130, rows]) {
      const alphabet = [1, 2, 4, 26, 300][random(5)];
      const a = randomList(random, rows, alphabet);
      const b =
        columns === rows
          ? edited(random, a, 200, alphabet)
          : randomList(random, columns, alphabet + 1);
      const ses = modelScript(a, b);
      for (const method of ['kernel', 'bit-parallel']) {
        expect(callEngine(Int32Array.from(a), Int32Array.from(b), method)).toEqual({
          d: editsIn(ses),
          ses,
        });
      }
    }
  }
  expect(used.mock.calls.length).toBeGreaterThan(100);
});

test.each(around([32_768, 65_536]))('carries cross the lanes and tiles of %i rows', (rows) => {
  const random = seeded(rows);
  // A letter that is seldom there sends its carry a long way down.
  const a = Uint8Array.from({ length: rows }, () => (random(20_000) ? random(2) : 2));
  const b = Uint8Array.from(randomList(random, 150, 4));
  expect(callEngine(a, b, 'kernel')).toEqual(callEngine(a, b, 'wavefront'));
  expect(callEngine(b, a, 'kernel')).toEqual(callEngine(b, a, 'wavefront'));
});

test('rare symbols go between the runs of frequent ones', () => {
  const random = seeded(2);
  const [a, b] = [0, 1].map(() =>
    Int32Array.from({ length: 3000 }, () => (random(20) ? random(9) : random(900))),
  );
  expect(callEngine(a, b, 'kernel')).toEqual(callEngine(a, b, 'wavefront'));
});

describe('in a new copy of the library', () => {
  const [a, b] = [3, 4].map((seed) => randomBytes(seeded(seed), 9000).map((byte) => byte & 15));
  const expected = callEngine(a, b, 'wavefront');
  const refusing = function () {
    throw new RangeError('refused');
  };

  function newCopy() {
    let calls;
    jest.isolateModules(() => (calls = jest.requireActual('../support/calls.js')));
    return calls;
  }

  test.each([
    ['is missing', undefined],
    ['cannot compile', { Module: refusing }],
    ['has no memory', { Module: WebAssembly.Module, Memory: refusing }],
  ])('the records are the same if WebAssembly %s', (_, stub) => {
    jest.replaceProperty(globalThis, 'WebAssembly', stub);
    for (const method of ['auto', 'kernel']) {
      expect(newCopy().callEngine(a, b, method)).toEqual(expected);
    }
  });

  test('memory that was refused once is not asked for again', () => {
    const Memory = jest.fn(refusing);
    jest.replaceProperty(globalThis, 'WebAssembly', { Module: WebAssembly.Module, Memory });
    const copy = newCopy();
    for (let i = 0; i < 3; i++) expect(copy.callDiff(a, b)).toEqual(expected);
    expect(Memory).toHaveBeenCalledTimes(1);
  });

  test('a big-endian machine uses the JavaScript loop', () => {
    const Module = jest.fn();
    jest.replaceProperty(globalThis, 'WebAssembly', { Module });
    jest.doMock('../../src/base/host.js', () => ({ IS_LITTLE_ENDIAN: false }));
    const copy = newCopy();
    jest.dontMock('../../src/base/host.js');
    for (const method of ['auto', 'kernel']) {
      expect(copy.callEngine(a, b, method)).toEqual(expected);
    }
    expect(Module).not.toHaveBeenCalled();
  });

  test('a nested call does not disturb the memory of the outer one', () => {
    const copy = newCopy();
    let polls = 0;
    const meter = new Meter(() => ++polls % 20 || copy.callEngine(b.subarray(0, 900), a, 'kernel'));
    expect(copy.callEngine(a, b, 'kernel', { meter })).toEqual(expected);
    expect(polls).toBeGreaterThan(20);
  });

  test('it is compiled once, and only for a large box', () => {
    const Module = jest.fn((bytes) => new real.Module(bytes));
    const real = WebAssembly;
    jest.replaceProperty(globalThis, 'WebAssembly', {
      Module,
      Memory: real.Memory,
      Instance: real.Instance,
    });
    const copy = newCopy();
    copy.callEngine(a.subarray(0, 500), b.subarray(0, 500), 'bit-parallel');
    expect(Module).not.toHaveBeenCalled();
    for (let i = 0; i < 2; i++) expect(copy.callDiff(a, b)).toEqual(expected);
    expect(Module).toHaveBeenCalledTimes(1);
  });
});

test('its memory can be collected after the call', () => {
  const program = `
    const { Memory } = WebAssembly;
    const made = [];
    WebAssembly.Memory = function (limits) {
      const memory = new Memory(limits);
      made.push(new WeakRef(memory));
      return memory;
    };
    const [a, b] = [7, 28].map((step) => new Uint8Array(20000).map((_, i) => (i * i * step) % 251));
    require('mba-diff').diff(a, 0, 20000, b, 0, 20000);
    setTimeout(() => {
      gc();
      console.log(made.length > 0, made.some((memory) => memory.deref()));
    }, 200);`;
  expect(runNode(['--expose-gc', '--input-type=commonjs', '--eval', program]).stdout).toBe(
    'true false\n',
  );
});

test('its memory can be collected even before the program yields', () => {
  const program = `
    const { editDistance } = require('mba-diff');
    const noise = (length) => new Uint8Array(require('crypto').createHash('shake256', { outputLength: length }).update(String(length)).digest());
    const [small, other, large] = [8000, 8001, 300000].map(noise);
    const held = () => (gc(), gc(), process.memoryUsage().external / 2 ** 20);
    const before = held();
    for (let i = 0; i < 6; i++) {
      editDistance(small, other);
      editDistance(noise(20000), large);
    }
    console.log(held() - before);`;
  const { stdout } = runNode(['--expose-gc', '--input-type=commonjs', '--eval', program]);
  expect(Number.parseFloat(stdout)).toBeLessThan(5);
});
