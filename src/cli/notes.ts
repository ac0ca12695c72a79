import { quoteName } from '../patch/names.js';
import { replaceStrayBytes } from '../text/lossless.js';
import { mapPieces } from '../text/pieces.js';
import { hasBom, isUtf16, type TextFile, withoutBom } from './decode.js';
import { bothNames } from './result.js';
import type { Settings } from './settings.js';

/** What Windows-1252 has at 0x80 to 0x9F. From there on it is Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** What the output alone would not tell about how two files were saved. */
export function savingNotes([a, b]: TextFile[], differ: boolean, settings: Settings): string[] {
  const notes = [a, b].flatMap((file, i) =>
    isUtf16(file)
      ? [
          `${quoteName(settings.labels[i])} is ${file.encoding}, and was decoded and compared as text`,
        ]
      : [],
  );
  const causes = differ ? onlyDifferences(a, b) : [];
  if (causes.length > 0) {
    notes.push(`${bothNames(settings)} differ only in ${causes.join(' and ')}`);
  } else if (notes.length > 0 && a.encoding !== b.encoding) {
    notes.push(`the encodings differ too (${a.encoding} against ${b.encoding})`);
  }
  return notes;
}

/** How two files differ, if it is only in the way that they were saved. */
function onlyDifferences(a: TextFile, b: TextFile): string[] {
  const recoded = a.encoding !== b.encoding;
  const remarked = hasBom(a) !== hasBom(b);
  if (!recoded && !remarked && !a.text.includes('\r') && !b.text.includes('\r')) return [];

  const [aText, bText] = [a, b].map((file) =>
    recoded ? asWindows1252(withoutBom(file)) : withoutBom(file),
  );
  if (withLf(aText) !== withLf(bText)) return [];
  const against = (name: (file: TextFile) => string): string =>
    name(a) === name(b) ? `${name(a)}, at other places` : `${name(a)} against ${name(b)}`;
  const causes: string[] = [];
  if (recoded) {
    causes.push(
      `encoding (${against(({ encoding }) => (encoding === 'not UTF-8' ? 'Latin-1 or Windows-1252' : encoding))})`,
    );
  }
  if (remarked && !isUtf16(a) && !isUtf16(b)) {
    causes.push(`byte-order mark (${against((file) => (hasBom(file) ? 'BOM' : 'none'))})`);
  }
  if (aText !== bText) causes.push(`line ends (${against(lineEnds)})`);
  return causes;
}

function asWindows1252(text: string): string {
  return replaceStrayBytes(text, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte));
}

function withLf(text: string): string {
  return mapPieces(text, (piece) => piece.replace(/\r\n?/g, '\n'));
}

function lineEnds({ text }: TextFile): string {
  const kinds = Object.entries({ CRLF: /\r\n/, LF: /(?<!\r)\n/, CR: /\r(?!\n)/ });
  return kinds
    .flatMap(([name, pattern]) => (pattern.test(text) ? [name] : []))
    .join(' mixed with ');
}
