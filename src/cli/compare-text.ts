import type { Limits } from '../base/limits.js';
import { savingNotes } from './notes.js';
import { bothNames, briefResult, type Result } from './result.js';
import type { Settings } from './settings.js';
import { showTexts } from './show-texts.js';
import { asUtf8, isUtf16, textFileOf, withoutBom } from './text-file.js';

/** Compares two files as text, unless one is binary, and notes how they were saved. */
export function compareText(a: Buffer, b: Buffer, settings: Settings, limits: Limits): Result {
  const { format, ignoreEncoding } = settings;
  const forPrograms = format === 'json' || format === 'graph';
  const identical = a.equals(b);
  if (identical && !forPrograms) return { differ: false, output: [] };

  const files = [a, b].map(textFileOf);
  if (!identical && !settings.forceText && files.some(({ bytes }) => bytes.includes(0))) {
    if (format === 'brief') return briefResult(true, settings);
    const line = `Binary files ${bothNames(settings)} differ; use --bytes to see how`;
    if (forPrograms) throw new Error(line);
    return { differ: true, output: [`${line}\n`] };
  }

  // A BOM is part of the first line, so that the patch is exact. With UTF-16 it cannot be anyway.
  const inexact = files.some(isUtf16);
  const texts = files.map((file) => {
    if (ignoreEncoding) return asUtf8(file, limits.meter);
    return inexact ? withoutBom(file) : file.bytes;
  });
  const result = showTexts(texts, settings, limits);
  const recoded = inexact && !ignoreEncoding && files[0].encoding !== files[1].encoding;
  const differ = result.differ || recoded;
  const { output } = format === 'brief' ? briefResult(differ, settings) : result;
  return { differ, output, notes: savingNotes(files, differ, settings, limits.meter) };
}
