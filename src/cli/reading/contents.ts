import type { Meter } from '../../base/meter.js';
import type { Input } from './input.js';
import { PathError, pathName } from './paths.js';

const MIB = 2 ** 20;

/** Each text, and the output made of both, must fit in a string. */
export const MAX_TEXT_FILE = 128 * MIB;
/** Two files together must stay below 2^31 bytes. */
export const MAX_BYTE_FILE = 1000 * MIB;

export class TooLarge extends PathError {
  constructor({ side }: Input, limit: number) {
    const remedy =
      limit < MAX_BYTE_FILE ? ` for text; --bytes takes ${MAX_BYTE_FILE / MIB} MiB` : '';
    super(
      `${pathName(side.path)}: is larger than the limit of ${Math.ceil(limit / MIB)} MiB${remedy}`,
    );
  }
}

/** Loads both inputs. `TooLarge` is returned, not thrown: the caller may still compare in pieces. */
export function readBoth(
  inputs: Input[],
  limits: number[],
  meter: Meter | null,
): Buffer[] | TooLarge {
  const large = inputs.findIndex(({ size }, side) => size > limits[side]);
  if (large >= 0) return new TooLarge(inputs[large], limits[large]);
  const first = inputs[0].whole(limits[0], meter);
  if (!first) return new TooLarge(inputs[0], limits[0]);
  const second = inputs[1] === inputs[0] ? first : inputs[1].whole(limits[1], meter);
  return second ? [first, second] : new TooLarge(inputs[1], limits[1]);
}
