// Compiled, never run, against the installed package: what the types infer and what they reject.
import {
  applyPatch,
  arrayIdx,
  type CmpFn,
  createDelta,
  diff,
  diffItems,
  diffSequences,
  editScript,
  formatPatch,
  keyCmp,
  lcs,
  type ListUpdate,
  listUpdates,
  mapPosition,
  parsePatch,
  patch,
  type SequenceOptions,
  SesBuffer,
  strictCmp,
  unifiedDiff,
} from 'mba-diff';
import * as lite from 'mba-diff/lite';
import * as inWorker from 'mba-diff/async';

const rows = [{ id: 1 }];
const ses = new SesBuffer();

diff('a', 0, 1, 'b', 0, 1);
diff(new Uint8Array(1), 0, 1, new ArrayBuffer(1), 0, 1, null, undefined, null, 0, ses, null);
diff(rows, 0, 1, rows, 0, 1, arrayIdx, strictCmp, null, 0, ses);
diff('a', 0, 1, 'b', 0, 1, arrayIdx, strictCmp);
diff(rows, 0, 1, rows, 0, 1, arrayIdx, (x, y) => x.id - y.id);
diff([1], 0, 1, new Uint8Array(1), 0, 1, arrayIdx, (x, y) => x - y);
diff(
  rows,
  0,
  1,
  rows,
  0,
  1,
  (s, i, c) => s[i].id * c.scale,
  (x, y, c) => x - y + c.scale,
  { scale: 2 },
);

// This works, and has the type of a call whose cmp needs its context. So neither can be an error.
const ignoresContext: CmpFn<number, { scale: number }> = (x, y) => x - y;
diff([1], 0, 1, [2], 0, 1, arrayIdx, ignoresContext);

// @ts-expect-error: idx without cmp
diff('a', 0, 1, 'b', 0, 1, arrayIdx, null);
// @ts-expect-error: cmp without idx
diff('a', 0, 1, 'b', 0, 1, null, strictCmp);
// @ts-expect-error: a plain array without callbacks
diff([1], 0, 1, [1], 0, 1);
// @ts-expect-error: a cmp that returns a boolean
diff(rows, 0, 1, rows, 0, 1, arrayIdx, (x, y) => x === y);
// @ts-expect-error: the elements have no such field
diff(rows, 0, 1, rows, 0, 1, arrayIdx, (x, y) => x.name - y.name);

export const text: string = diffSequences('a', 'b')[0].value + unifiedDiff('a', 'b');
diffSequences(rows, rows, { key: (row) => row.id, readable: true, minMatch: 2 });
unifiedDiff('a', 'b', { minMatch: 2 });
// @ts-expect-error: it is a number
diffSequences('a', 'b', { minMatch: true });
export const bytes: Uint8Array<ArrayBuffer>[] = [
  diffSequences(new Uint8Array(1), new Uint8Array(1))[0].value,
  unifiedDiff(new Uint8Array(1), new Uint8Array(1)),
];
export const lists: { id: number }[][] = [
  diffSequences(rows, new Set(rows), { key: (row) => row.id, equals: (x, y) => x > y })[0].value,
  lcs(rows, rows, { equals: (x, y) => x.id === y.id }),
  lcs(rows, [{ name: '', id: 2, more: true }], { key: (row) => row.id, timeoutMs: undefined }),
  patch(rows, diffItems(rows, rows)),
];

// @ts-expect-error: without a key, equals gets the elements
lcs([1], [2], { equals: (x: string, y: string) => x === y });
// @ts-expect-error: the same
diffSequences([1], [2], { equals: (x: string, y: string) => x === y });
// @ts-expect-error: the same
patch([1], [], { equals: (x: string, y: string) => x === y });
lcs([1], [2], { key: String, equals: (x: string, y: string) => x === y });
lcs([1], [2], { equals: (x: unknown, y: unknown) => x === y });
const named: SequenceOptions<{ id: number }, number> = { key: (row) => row.id };
lcs(rows, rows, named);
export function generic<T>(list: T[], equals: (x: T, y: T) => boolean): T[] {
  return lcs(list, list, { equals });
}

const letters: Iterable<string> = 'ab';
export const either: string | string[] = diffSequences(letters, letters)[0].value;
// @ts-expect-error: it may be a string
export const array: string[] = diffSequences<Iterable<string>, Iterable<string>>(
  letters,
  letters,
)[0].value;

diff(
  rows,
  0,
  1,
  rows,
  0,
  1,
  arrayIdx,
  keyCmp((row) => row.id),
);
const byId = keyCmp((row: { id: number }) => row.id);
diff(rows, 0, 1, rows, 0, 1, arrayIdx, byId, null, 0, ses);
export const moved: number[] = listUpdates(rows, [{ id: 2, more: true }], {
  key: (row) => row.id,
}).map((step) => (step.op === 'move' ? step.to : step.pos) + step.elem.id);

// Without `changed` there are three kinds of step, so a switch over those stays exhaustive.
export const ops: ('del' | 'ins' | 'move')[] = [
  ...listUpdates(rows, rows, { pin: 0, readable: true }).map(({ op }) => op),
  ...([] as ListUpdate<string>[]).map(({ op }) => op),
  ...([] as ReturnType<typeof listUpdates>).map(({ op }) => op),
];
export const wanted: string[] = listUpdates(rows, [{ id: 1, text: '' }], {
  key: (row) => row.id,
  changed: (old, next) => old.id > next.text.length,
}).flatMap((step) => (step.op === 'update' ? [step.wanted.text] : []));
// @ts-expect-error: it has to say yes or no
listUpdates(rows, rows, { changed: () => 1 });
export const undone: { id: number }[] = patch(rows, diffItems(rows, rows), { reverse: true });

listUpdates<{ id: number }, { id: number }, boolean>(rows, rows, { changed: () => true });

const buffer = new ArrayBuffer(1);
export const slice: Uint8Array<ArrayBuffer> = diffSequences(buffer, new DataView(buffer))[0].value;
export const common: number[] = lcs(buffer, buffer, { key: (byte: number) => byte >> 4 });
export const rebuilt: number[] = patch(buffer, diffItems<number>(buffer, new Uint8Array(1)));

// Untyped input, and the functions as values.
const parsed = JSON.parse('[]');
diffItems(parsed, parsed).map(({ elem }) => elem as string);
export const parsedSteps: ListUpdate<number>[] = listUpdates([1], [2], parsed);
export const spy: typeof listUpdates = (a, b, options) => listUpdates(a, b, options);
declare function timed<P extends unknown[], R>(run: (...args: P) => R): (...args: P) => R;
export const timedSteps: ListUpdate<string>[] = timed(listUpdates)(['a'], ['b']);
export const timedItems = timed(diffItems);

export const place: number = mapPosition(lite.diffChars('a', 'b'), 0, 'after');
export const sameTypes: typeof diffSequences = lite.diffSequences;

const files = parsePatch(unifiedDiff('a', 'b', { ignoreBlankLines: true }), { recount: true });
export const formatted: string = formatPatch(files) + formatPatch(files[0]);
applyPatch('a', files[0], { recount: true, ignoreWhitespace: 'change' });
// @ts-expect-error: there are two ways to ignore it
applyPatch('a', files[0], { ignoreWhitespace: true });

export const script: SesBuffer = editScript(rows, rows, { key: (row) => row.id, minimal: false });
createDelta(new Uint8ClampedArray(1), new Int8Array(1));
// @ts-expect-error: these are not bytes
createDelta(new Uint16Array(1), new Uint16Array(1));

export async function later(): Promise<[SesBuffer, string, Uint8Array<ArrayBuffer>[], number]> {
  const [{ value }] = await inWorker.diffSequences(rows, new Set(rows), { key: (row) => row.id });
  await inWorker.editDistance<{ id: number }>(rows, rows);
  await inWorker.editDistance(rows, rows, { key: (row) => row.id });
  // @ts-expect-error: equals cannot cross to a worker
  await inWorker.editDistance([1], [2], { equals: Object.is });
  // @ts-expect-error: it is no signal
  await inWorker.diffLines('a', 'b', { signal: true });
  return [
    await inWorker.editScript('a', 'b', { signal: undefined }),
    (await inWorker.diffSequences('a', 'b'))[0].value + (await inWorker.unifiedDiff('a', 'b')),
    [
      (await inWorker.diffSequences(new ArrayBuffer(1), new DataView(new ArrayBuffer(1))))[0].value,
      await inWorker.unifiedDiff(new Uint8Array(1), new Uint8Array(1)),
      await inWorker.createDelta(new ArrayBuffer(1), new Int8Array(1), { compact: true }),
    ],
    value[0].id,
  ];
}
