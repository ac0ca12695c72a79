import * as library from '../src/index.js';

// Each of these is promised for good: a name may be added here, and never taken away.
const PROMISED = `
  DIFF_DELETE DIFF_INSERT DIFF_MATCH DiffLimitError EINVAL ENOMEM ERANGE PatchError SesBuffer applyDelta applyEdits applyPatch
  arrayIdx createDelta diff diffChars diffHunks diffItems diffLines diffRows diffSequences diffWords editDistance editGraphSvg editScript
  errno errorMessage formatPatch invertEdits keyCmp lcs listNodes listUpdates mapPosition mapRange parsePatch patch strictCmp
  textEdits trace unifiedDiff workspaceSize`;

test('the package exports the promised names and no others', () => {
  expect(Object.keys(library).sort()).toEqual(PROMISED.trim().split(/\s+/));
});
