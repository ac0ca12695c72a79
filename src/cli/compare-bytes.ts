import { startLimits } from '../base/limits.js';
import { lengthOf } from '../base/ops.js';
import { applyDelta } from '../delta/apply.js';
import { createDelta } from '../delta/create.js';
import { findSpans, rawComparison } from '../engine/index.js';
import { decodeLossless } from '../text/lossless.js';
import { briefResult, type Result } from './result.js';
import type { Settings } from './settings.js';
import { PLAIN, type Style, visible } from './style.js';
import { hexView } from './views/hex.js';
import { jsonView } from './views/json.js';

export function compareBytes(
  a: Buffer,
  b: Buffer,
  settings: Settings,
  style: Style | null,
): Result {
  const { format, options } = settings;
  if (format === 'apply') {
    const target = applyDelta(a, b, options);
    return {
      differ: false,
      output: [process.stdout.isTTY ? visible(decodeLossless(target, null)) : target],
    };
  }

  const differ = !a.equals(b);
  if (format === 'brief') return briefResult(differ, settings);
  if (format === 'delta') {
    if (process.stdout.isTTY) {
      throw new Error('a delta is binary: send it to a file, as in > changes.delta');
    }
    return { differ, output: [createDelta(a, b, options)] };
  }
  const limits = startLimits(options);
  const spans = findSpans(rawComparison(a, b, limits), limits);
  if (format === 'json') {
    return {
      differ,
      output: jsonView(
        'bytes',
        spans.map((span) => ({ op: span.op, count: lengthOf(span) })),
      ),
    };
  }
  return { differ, output: differ ? hexView(spans, a, b, style ?? PLAIN) : [] };
}
