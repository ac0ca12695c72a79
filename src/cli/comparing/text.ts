import { DiffLimitError, type Limits } from '../../base/limits.js';
import { DIFF_MATCH } from '../../base/ops.js';
import { Script } from '../../base/script.js';
import { editGraphSvg, requireDrawable } from '../../graph/svg.js';
import { contextOption } from '../../patch/inputs.js';
import { writePatch } from '../../patch/write/unified.js';
import { alignLines } from '../../text/align.js';
import { TEXT_UNITS, type TextUnit } from '../../text/changes.js';
import { decodeLossless } from '../../text/lossless.js';
import { ignoresAnything } from '../../text/options.js';
import { splitLines } from '../../text/tokens/lines.js';
import type { Settings } from '../arguments/settings.js';
import { asUtf8, isUtf16, textFileOf, withoutBom } from '../reading/text-file.js';
import { headerOf } from '../showing/names.js';
import { PLAIN } from '../showing/style.js';
import { functionFinder } from '../showing/views/function-line.js';
import { inlineView } from '../showing/views/inline.js';
import { jsonView } from '../showing/views/json.js';
import { patchView } from '../showing/views/patch.js';
import { encodingAndLineEndNotes } from './notes.js';
import { binaryResult, briefResult, type Comparing, EQUAL, type Result } from './result.js';
import { statResult } from './stat.js';

/** Compares two files as text, unless one is binary, and adds notes on encodings and line ends. */
export function compareText(a: Buffer, b: Buffer, comparing: Comparing): Result {
  const { sides, settings, limits } = comparing;
  const { format, given } = settings;
  const forPrograms = format === 'json' || format === 'graph';
  const identical = a.equals(b);
  if (identical && !forPrograms) return EQUAL;

  const files = [a, b].map(textFileOf);
  if (!identical && !given('text') && files.some(({ bytes }) => bytes.includes(0))) {
    return binaryResult(comparing, [a.length, b.length]);
  }

  // A BOM stays in the first line, so that the patch rebuilds the file. No patch of UTF-16 can, so there it goes.
  const hasUtf16 = files.some(isUtf16);
  const texts = files.map((file) => {
    if (given('ignore-encoding')) return asUtf8(file, limits.meter);
    return hasUtf16 ? withoutBom(file) : file.bytes;
  });
  const encodingsDiffer =
    hasUtf16 && !given('ignore-encoding') && files[0].encoding !== files[1].encoding;
  const result =
    format === 'brief'
      ? briefResult(differAtAll(texts, settings, limits) || encodingsDiffer, sides)
      : showTexts(texts, comparing);
  const differ = result.differ || encodingsDiffer;
  return { ...result, differ, notes: encodingAndLineEndNotes(files, differ, comparing) };
}

/** Compares two texts in the chosen unit, and gives the chosen view of them. */
function showTexts(texts: Buffer[], comparing: Comparing): Result {
  const { sides, settings, limits } = comparing;
  const { format, options, style } = settings;
  const unit = settings.unit as TextUnit;
  if (format === 'stat') return statResult(texts, comparing);
  if (format === 'json') {
    const script = scriptOf(texts, settings, limits);
    return { differ: script.edits() > 0, output: jsonView(unit, script) };
  }
  if (format === 'view' && unit === 'lines') {
    const headingOf = settings.given('show-c-function') ? functionFinder() : undefined;
    const patch = writePatch<Uint8Array>(texts, sides.map(headerOf), options, limits, headingOf);
    return { differ: patch.length > 0, output: style ? patchView(patch, style, options) : [patch] };
  }

  const [a, b] = texts.map((bytes) => decodeLossless(bytes, limits.meter));
  if (format === 'graph') return { differ: a !== b, output: [graphOf(a, b, unit, settings)] };
  const changes = TEXT_UNITS[unit].changes(a, b, options, limits);
  const differ = changes.some(({ op }) => op !== DIFF_MATCH);
  return {
    differ,
    output: differ ? inlineView(changes, a, b, contextOption(options), style ?? PLAIN) : [],
  };
}

/** Lines are compared as bytes; words and characters need the decoded text. */
function scriptOf(texts: Buffer[], { unit, options }: Settings, limits: Limits): Script {
  if (unit === 'lines') {
    const sides = texts.map((bytes) => splitLines(bytes, limits.meter));
    return alignLines(sides, options, limits);
  }
  const [a, b] = texts.map((bytes) => decodeLossless(bytes, limits.meter));
  const changes = TEXT_UNITS[unit as TextUnit].changes(a, b, options, limits);
  const script = new Script();
  for (const { op, count } of changes) script.append(op, count);
  return script;
}

function differAtAll(texts: Buffer[], settings: Settings, limits: Limits): boolean {
  if (settings.options.ignoreBlankLines) {
    // Only the whole diff shows whether every change is of blank lines, so --dmax does not apply.
    const bare = { ...settings.options, context: 0 };
    return writePatch<Uint8Array>(texts, ['', ''], bare, { ...limits, dmax: 0 }).length > 0;
  }
  if (!ignoresAnything(settings.options)) return !texts[0].equals(texts[1]);
  try {
    scriptOf(texts, settings, { ...limits, dmax: 1 });
    return false;
  } catch (error) {
    if (error instanceof DiffLimitError && error.reason === 'dmax') return true;
    throw error;
  }
}

function graphOf(a: string, b: string, unit: TextUnit, { options }: Settings): string {
  // One line against another would be a graph of one cell.
  const oneLine = unit === 'lines' && [a, b].every((text) => !text.slice(0, -1).includes('\n'));
  const [aTokens, bTokens] = [a, b].map((text) =>
    TEXT_UNITS[oneLine ? 'chars' : unit].split(text, null),
  );
  requireDrawable(aTokens.length, bTokens.length);
  return editGraphSvg(aTokens.toArray(), bTokens.toArray(), options);
}
