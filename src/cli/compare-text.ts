import { DiffLimitError, startLimits } from '../base/limits.js';
import { DIFF_MATCH } from '../base/ops.js';
import { editGraphSvg, requireDrawable } from '../graph/svg.js';
import { DEFAULT_CONTEXT, unifiedDiff } from '../patch/unified.js';
import { ignoresAnything } from '../text/options.js';
import { TEXT_UNITS, type TextUnit } from '../text/units.js';
import { decodeFile, isUtf16, withoutBom } from './decode.js';
import { savingNotes } from './notes.js';
import { bothNames, briefResult, type Result } from './result.js';
import type { Settings } from './settings.js';
import { PLAIN, type Style } from './style.js';
import { inlineView } from './views/inline.js';
import { jsonView } from './views/json.js';
import { patchView } from './views/patch.js';

export function compareText(
  aBytes: Buffer,
  bBytes: Buffer,
  settings: Settings,
  style: Style | null,
): Result {
  const { format, options } = settings;
  const forPrograms = format === 'json' || format === 'graph';
  const identical = aBytes.equals(bBytes);
  if (identical && !forPrograms) return { differ: false, output: [] };

  const start = performance.now();
  const { meter } = startLimits(options);
  const files = [decodeFile(aBytes, meter), decodeFile(bBytes, meter)];
  if (!identical && !settings.forceText && files.some(({ text }) => text.includes('\0'))) {
    if (format === 'brief') return briefResult(true, settings);
    const line = `Binary files ${bothNames(settings)} differ; use --bytes to see how`;
    if (forPrograms) throw new Error(line);
    return { differ: true, output: [`${line}\n`] };
  }

  // A BOM is part of the first line, so that the patch is exact. With UTF-16 it cannot be anyway.
  const decoded = files.some(isUtf16);
  const [a, b] = files.map((file) => (decoded ? withoutBom(file) : file.text));
  const timeoutMs = Math.max(0, (options.timeoutMs ?? Infinity) - (performance.now() - start));
  const result = compareStrings(a, b, { ...settings, options: { ...options, timeoutMs } }, style);
  const differ = result.differ || (decoded && files[0].encoding !== files[1].encoding);
  const { output } = format === 'brief' ? briefResult(differ, settings) : result;
  return { differ, output, notes: savingNotes(files, differ, settings) };
}

function compareStrings(a: string, b: string, settings: Settings, style: Style | null): Result {
  const { format, labels, options } = settings;
  const unit = settings.unit as TextUnit;
  if (format === 'brief') return { differ: differAtAll(a, b, unit, settings), output: [] };
  if (format === 'graph') return { differ: a !== b, output: [graphOf(a, b, unit, settings)] };
  if (format === 'view' && unit === 'lines') {
    const patch = unifiedDiff(a, b, { ...options, labelA: labels[0], labelB: labels[1] });
    return { differ: patch !== '', output: style ? patchView(patch, style) : [patch] };
  }

  const changes = TEXT_UNITS[unit].diff(a, b, options);
  const differ = changes.some(({ op }) => op !== DIFF_MATCH);
  if (format === 'json') return { differ, output: jsonView(unit, changes) };
  return {
    differ,
    output: differ
      ? inlineView(changes, a, b, options.context ?? DEFAULT_CONTEXT, style ?? PLAIN)
      : [],
  };
}

function differAtAll(a: string, b: string, unit: TextUnit, { options }: Settings): boolean {
  if (!ignoresAnything(options)) return a !== b;
  try {
    TEXT_UNITS[unit].diff(a, b, { ...options, dmax: 1 });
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
