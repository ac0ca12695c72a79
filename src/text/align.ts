import { wrongType } from '../base/arguments.js';
import { intern, type Keyed } from '../base/intern.js';
import type { Limits } from '../base/limits.js';
import { Meter } from '../base/meter.js';
import type { Span } from '../base/ops.js';
import { findSpans, FORWARD, rawComparison } from '../engine/index.js';
import { checkTextOptions, ignoresAnything, normalize, type TextOptions } from './options.js';
import { Tokens } from './tokens/tokens.js';

export type Splitter = (text: string, meter: Meter | null) => Tokens;

/** Two texts as tokens, and their script, whose offsets count tokens. */
export interface Alignment {
  readonly a: Tokens;
  readonly b: Tokens;
  readonly spans: Span[];
}

export function checkTexts(a: unknown, b: unknown, options: TextOptions): void {
  if (typeof a !== 'string') throw wrongType('a', a, 'a string');
  if (typeof b !== 'string') throw wrongType('b', b, 'a string');
  checkTextOptions(options);
}

export function alignTexts(
  aText: string,
  bText: string,
  split: Splitter,
  options: TextOptions,
  limits: Limits,
): Alignment {
  const { meter } = limits;
  const a = split(aText, meter);
  const b = split(bText, meter);
  const normalizes = ignoresAnything(options);

  const keyed = (tokens: Tokens): Keyed => ({
    length: tokens.length,
    keyAt(i) {
      const token = tokens.at(i);
      meter?.spend(token.length);
      const key = normalizes ? normalize(token, tokens.areLines, options, meter) : token;
      // Numbers are quicker to look up.
      return key.length === 1 ? key.charCodeAt(0) : key;
    },
  });

  // Comparing the texts in bulk is much quicker than looking up each token of an unchanged stretch.
  const { pair } = rawComparison(aText, bText, limits);
  const knownEqual = (i: number, j: number): number => {
    const x = a.bounds[i];
    const y = b.bounds[j];
    const run = pair.run(x, y, Math.min(aText.length - x, bText.length - y), FORWARD);
    const most = Math.min(a.length - i, b.length - j);
    let count = 0;
    for (; count < most; count++) {
      const length = a.bounds[i + count + 1] - x;
      if (length > run || length !== b.bounds[j + count + 1] - y) break;
    }
    return count;
  };

  const [aIds, bIds] = intern(keyed(a), keyed(b), meter, knownEqual);
  return { a, b, spans: findSpans(rawComparison(aIds, bIds, limits), limits) };
}
