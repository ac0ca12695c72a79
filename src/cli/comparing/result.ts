import type { Limits } from '../../base/limits.js';
import type { Settings } from '../arguments/settings.js';
import type { FileSide } from '../reading/paths.js';
import { bothNames } from '../showing/names.js';
import type { Output } from '../showing/output.js';
import type { FileStat } from '../showing/views/stat.js';

/** What the comparison of two files needs, besides their contents. */
export interface Comparing {
  readonly sides: FileSide[];
  readonly settings: Settings;
  readonly limits: Limits;
}

export interface Result {
  readonly differ: boolean;
  readonly output: Output;
  /** Whether the output names the files itself, so that a comparison of folders adds no heading. */
  readonly named?: boolean | undefined;
  /** Lines for standard error. */
  readonly notes?: string[];
  /** With --stat, the files' row in the table. */
  readonly stat?: FileStat;
}

export function briefResult(differ: boolean, sides: FileSide[]): Result {
  return { differ, output: differ ? [`Files ${bothNames(sides)} differ\n`] : [], named: true };
}

export const EQUAL: Result = { differ: false, output: [] };

/** For two files that differ, of which one is binary. The sizes of large pipes are not known. */
export function binaryResult(
  { sides, settings: { format } }: Comparing,
  sizes: number[] | null,
): Result {
  if (format === 'brief') return briefResult(true, sides);
  if (format === 'stat') {
    const binary = sizes ? `${sizes.join(' -> ')} bytes` : '';
    return {
      differ: true,
      output: [],
      named: true,
      stat: { sides, deleted: 0, inserted: 0, binary },
    };
  }
  const line = `Binary files ${bothNames(sides)} differ; use --bytes to see how`;
  if (format !== 'view') throw new Error(line);
  return { differ: true, output: [`${line}\n`], named: true };
}

/** With -s, equal files get a line too. */
export function withIdenticalNotice(
  result: Result,
  sides: FileSide[],
  { given }: Settings,
): Result {
  if (result.differ || !given('report-identical-files')) return result;
  return { ...result, output: [`Files ${bothNames(sides)} are identical\n`] };
}
