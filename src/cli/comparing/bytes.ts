import { mergedScript } from '../../base/min-match.js';
import { rearranged } from '../../base/slide.js';
import { spansOf } from '../../base/spans.js';
import { createDelta } from '../../delta/create.js';
import { compareRaw, findScript } from '#engine';
import { PLAIN } from '../showing/style.js';
import { hexView } from '../showing/views/hex.js';
import { jsonView } from '../showing/views/json.js';
import { isTerminal } from '../system.js';
import { briefResult, type Comparing, type Result } from './result.js';

export function compareBytes(a: Buffer, b: Buffer, { sides, settings, limits }: Comparing): Result {
  const { format, options, style, given } = settings;
  const differ = !a.equals(b);
  if (format === 'brief') return briefResult(differ, sides);
  if (format === 'delta') {
    if (isTerminal(1)) {
      throw new Error('a delta is binary: send it to a file, as in > changes.delta');
    }
    return { differ, output: [createDelta(a, b, { ...options, compact: !given('minimal') })] };
  }
  const { meter } = limits;
  const found = findScript(compareRaw(a, b, meter), limits, options);
  if (format === 'json') return { differ, output: jsonView('bytes', found) };
  const placed = options.readable ? rearranged(found, (x, y) => a[x] === b[y], meter) : found;
  const script = mergedScript(placed, options.minMatch ?? 1, meter);
  return { differ, output: differ ? hexView(spansOf(script, null), a, b, style ?? PLAIN) : [] };
}
