// The body of a program that uses every export. package.js puts an import or a require of `library`
// before it. Its input is large enough to reach the kernel and the proof.
/* global library */

let state = 1;
const random = (below) => (state = (state * 48271) % 0x7fffffff) % below;
const noise = (length, alphabet) => Uint8Array.from({ length }, () => 97 + random(alphabet));

function show(name, result) {
  const json = JSON.stringify(result);
  let digest = 0;
  for (let i = 0; i < json.length; i++) digest = (Math.imul(digest, 31) + json.charCodeAt(i)) | 0;
  console.log(name, json.length > 200 ? `${json.length} ${digest}` : json);
}

function thrownBy(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
}

function records(a, b, idx = null, cmp = null) {
  const ses = new library.SesBuffer();
  const buf = new Int32Array(library.workspaceSize(100, 100));
  return [library.diff(a, 0, a.length, b, 0, b.length, idx, cmp, null, 0, ses, buf), ses];
}

const digits = (k) =>
  Array.from({ length: 2000 }, (_, i) => i * i * k)
    .join('')
    .slice(0, 6000);
show('digits', library.diff(digits(3), 0, 6000, digits(7), 0, 6000));
show('unrelated', records(noise(12_000, 20), noise(12_000, 20)));
const large = noise(600_000, 150);
const similar = large.filter(() => random(200) > 0).map((byte) => (random(200) ? byte : 0));
show('similar', records(large, similar));
show('short', records('abcabba', 'cbabac'));
show('ops', [library.DIFF_MATCH, library.DIFF_DELETE, library.DIFF_INSERT]);
show('codes', [library.EINVAL, library.ENOMEM, library.ERANGE]);
show('failure', [library.diff('a', 0, 2, 'b', 0, 1), library.errno(), library.errorMessage()]);

const [oldIds, newIds] = [[...noise(900, 50)], [...noise(900, 50)]];
const [oldRows, newRows] = [oldIds, newIds].map((ids) =>
  library.listNodes(
    ids.reduceRight((next, id) => ({ id, next, toJSON: () => id }), null),
    (node) => node.next,
  ),
);
const key = (row) => row.id;
show('keyCmp', records(oldRows, newRows, library.arrayIdx, library.keyCmp(key)));
show('strictCmp', records(oldIds, newIds, library.arrayIdx, library.strictCmp));
show('sequences', library.diffSequences(oldRows, newRows, { key }));
show('script', library.editScript(oldRows, newRows, { key, readable: true }));
show(
  'near-minimal',
  library
    .diffSequences(noise(180_000, 9), noise(180_000, 9), { minimal: false })
    .map(({ aEnd }) => aEnd),
);
show('distance', library.editDistance(oldIds, newIds, { equals: (x, y) => x === y }));
show('lcs', library.lcs(oldIds, newIds, { timeoutMs: 60_000 }));
show('items', library.patch(oldIds, library.diffItems(oldIds, newIds)));
show('updates', library.listUpdates(oldRows, newRows, { key }));
const limit = thrownBy(() => library.lcs('ab', 'cd', { dmax: 1 }));
show('limit', [limit instanceof library.DiffLimitError, limit.name, limit.message]);

const [oldText, newText] = [oldIds, newIds].map((ids) => `${ids.join(' café 👩‍👩‍👧\n')} 日本語です`);
show('lines', library.diffLines(oldText, newText, { readable: true }));
show('words', library.diffWords(oldText, newText, { ignoreCase: true }));
show('chars', library.diffChars(oldText, newText));
show('position', library.mapPosition(library.diffChars(oldText, newText), 100));
const edits = library.textEdits(oldText, newText, { by: 'words' });
show('edits', [library.applyEdits(oldText, edits), library.invertEdits(oldText, edits)]);
show('range', library.mapRange(edits, 100, 200));
show('rows', library.diffRows(oldText, newText, { context: 1 }));
show('hunks', library.diffHunks(oldText, newText));
const unified = library.unifiedDiff(oldText, newText);
show('patch', [unified, library.parsePatch(unified), library.applyPatch(oldText, unified)]);
show('formatted', library.formatPatch(library.parsePatch(unified, { recount: true })));
const misfit = thrownBy(() => library.applyPatch('other\n', unified));
show('misfit', [misfit instanceof library.PatchError, misfit.name, misfit.message]);

const delta = library.createDelta(large, similar, { compact: true });
show('delta', [delta.join(), library.applyDelta(large, delta).join() === similar.join()]);
show('graph', [library.trace('ABCABBA', 'CBABAC'), library.editGraphSvg('AB\0<', 'CBA')]);
