import { asUtf8, isUtf16, textFileOf, withoutBom } from '../reading/text-file.js';
import { savingNotes } from './notes.js';
import { binaryResult, briefResult, type Comparing, EQUAL, type Result } from './result.js';
import { showTexts } from './show-texts.js';

/** Compares two files as text, unless one is binary, and notes how they were saved. */
export function compareText(a: Buffer, b: Buffer, comparing: Comparing): Result {
  const { sides, settings, limits } = comparing;
  const { format, given } = settings;
  const forPrograms = format === 'json' || format === 'graph';
  const identical = a.equals(b);
  if (identical && !forPrograms) return EQUAL;

  const files = [a, b].map(textFileOf);
  if (!identical && !given('text') && files.some(({ bytes }) => bytes.includes(0))) {
    return binaryResult(comparing);
  }

  // A BOM is part of the first line, so that the patch is exact. With UTF-16 it cannot be anyway.
  const inexact = files.some(isUtf16);
  const texts = files.map((file) => {
    if (given('ignore-encoding')) return asUtf8(file, limits.meter);
    return inexact ? withoutBom(file) : file.bytes;
  });
  const result = showTexts(texts, comparing);
  const recoded = inexact && !given('ignore-encoding') && files[0].encoding !== files[1].encoding;
  const differ = result.differ || recoded;
  const { output, named } = format === 'brief' ? briefResult(differ, sides) : result;
  return { differ, output, named, notes: savingNotes(files, differ, comparing) };
}
