import type { Limits } from '../base/limits.js';
import { applyDelta } from '../delta/apply.js';
import { createDelta } from '../delta/create.js';
import { findScript, rawComparison, spansOf } from '../engine/index.js';
import { bytePieces, decodeLossless } from '../text/lossless.js';
import { briefResult, type Result } from './result.js';
import type { Settings } from './settings.js';
import { PLAIN, visible } from './style.js';
import { isTerminal } from './terminal.js';
import { hexView } from './views/hex.js';
import { countsOf, jsonView } from './views/json.js';

export function compareBytes(a: Buffer, b: Buffer, settings: Settings, limits: Limits): Result {
  const { format, options, style } = settings;
  if (format === 'apply') {
    const target = applyDelta(a, b, options);
    return { differ: false, output: isTerminal(1) ? spelledOut(target) : [target] };
  }

  const differ = !a.equals(b);
  if (format === 'brief') return briefResult(differ, settings);
  if (format === 'delta') {
    if (isTerminal(1)) {
      throw new Error('a delta is binary: send it to a file, as in > changes.delta');
    }
    return { differ, output: [createDelta(a, b, { ...options, compact: !settings.minimal })] };
  }
  const script = findScript(rawComparison(a, b, limits), limits);
  if (format === 'json') return { differ, output: jsonView('bytes', countsOf(script)) };
  return { differ, output: differ ? hexView(spansOf(script, null), a, b, style ?? PLAIN) : [] };
}

function* spelledOut(bytes: Uint8Array): Generator<string> {
  for (const piece of bytePieces(bytes)) yield visible(decodeLossless(piece, null));
}
