import { bytePieces } from '../../text/lossless.js';
import type { Settings } from '../arguments/settings.js';
import { differenceOf, lineEndsOf } from '../reading/line-ends.js';
import {
  fitsAnyEncoding,
  hasBom,
  isUtf16,
  type TextFile,
  utf8Pieces,
  withoutBom,
} from '../reading/text-file.js';
import { bothNames, nameOf } from '../showing/names.js';
import type { Comparing } from './result.js';

/** A way in which two files were saved differently, and the flag that ignores it, if there is one. */
interface Cause {
  readonly text: string;
  readonly flag?: string | undefined;
}

/** Notes for standard error on encodings, BOMs and line ends, which are hard to see in a diff. */
export function encodingAndLineEndNotes(
  files: TextFile[],
  differ: boolean,
  { sides, settings, limits: { meter } }: Comparing,
): string[] {
  const notes = files.flatMap((file, i) =>
    isUtf16(file)
      ? [`${nameOf(sides[i])} is ${file.encoding}, and was decoded and compared as text`]
      : [],
  );
  if (!differ) return notes;

  const [a, b] = files;
  const ends = files.map(({ bytes }) => lineEndsOf(bytes));
  const encodingsDiffer = a.encoding !== b.encoding;
  if (!encodingsDiffer && hasBom(a) === hasBom(b) && !ends.some((kinds) => kinds.includes('CR'))) {
    return notes;
  }
  const [aPieces, bPieces] = files.map((file) =>
    encodingsDiffer ? utf8Pieces(file, meter) : bytePieces(withoutBom(file)),
  );
  const difference = differenceOf(aPieces, bPieces);
  const isSameText = difference !== 'text';

  const causes = settings.given('ignore-encoding') ? [] : encodingCauses(a, b, isSameText);
  if (isSameText ? difference === 'line ends' : ends[0] !== ends[1] && !ends.includes('')) {
    causes.push(...lineEndCauses(ends, settings));
  }
  if (causes.length === 0) return notes;
  const list = causes.map(({ text }) => text).join(' and ');
  notes.push(`${bothNames(sides)} ${isSameText ? 'differ only' : 'also differ'} in ${list}`);
  const flags = new Set(causes.flatMap(({ flag }) => flag ?? []));
  if (flags.size > 0 && settings.format !== 'graph') {
    notes.push(`to ignore that, add ${[...flags].join(' ')}`);
  }
  return notes;
}

/** @param isSameText whether the decoded texts are equal, which confirms the guess of Windows-1252 */
function encodingCauses(a: TextFile, b: TextFile, isSameText: boolean): Cause[] {
  const flag = '--ignore-encoding';
  const causes: Cause[] = [];
  const hasUtf16 = isUtf16(a) || isUtf16(b);
  if (a.encoding !== b.encoding && (hasUtf16 || ![a, b].some(fitsAnyEncoding))) {
    const names = [a, b].map(({ encoding }) =>
      isSameText && encoding === 'not UTF-8' ? 'Latin-1 or Windows-1252' : encoding,
    );
    causes.push({ text: `encoding (${names.join(' against ')})`, flag });
  }
  if (hasBom(a) !== hasBom(b) && !hasUtf16) {
    const names = [a, b].map((file) => (hasBom(file) ? 'BOM' : 'none'));
    causes.push({ text: `byte-order mark (${names.join(' against ')})`, flag });
  }
  return causes;
}

function lineEndCauses([a, b]: string[], { options }: Settings): Cause[] {
  const text = `line ends (${a === b ? `${a}, at other places` : `${a} against ${b}`})`;
  // A lone CR ends no line, so no flag helps.
  if (a.endsWith('CR') !== b.endsWith('CR')) return [{ text }];
  return options.stripTrailingCr || options.ignoreWhitespace
    ? []
    : [{ text, flag: '--strip-trailing-cr' }];
}
