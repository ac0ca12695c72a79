#!/usr/bin/env node
import { DiffLimitError, startLimits } from '../base/limits.js';
import { MAX_DELTA_SIZE } from '../delta/format.js';
import { compareBytes } from './compare-bytes.js';
import { compareText } from './compare-text.js';
import { HELP } from './help.js';
import { tell, writeOutput } from './output.js';
import { withProgress } from './progress.js';
import { MAX_BYTE_FILE, MAX_TEXT_FILE, readBoth } from './read.js';
import type { Result } from './result.js';
import { parseSettings, type Settings } from './settings.js';

/** The build fills this in. */
declare const VERSION: string;

// There is no handler for Ctrl-C on purpose: it would have to wait for the diff to end.

function run(args: string[]): Result {
  const settings = parseSettings(args);
  if (settings === 'help') return { differ: false, output: [HELP] };
  if (settings === 'version') return { differ: false, output: [`mba-diff ${VERSION}\n`] };

  const { paths, unit, format } = settings;
  const [compare, limit] =
    unit === 'bytes' ? [compareBytes, MAX_BYTE_FILE] : [compareText, MAX_TEXT_FILE];
  const [a, b] = readBoth(paths, [limit, format === 'apply' ? MAX_DELTA_SIZE : limit]);
  try {
    return withProgress((onProgress) => {
      const options = { ...settings.options, onProgress };
      return compare(a, b, { ...settings, options }, startLimits(options));
    });
  } catch (cause) {
    throw cause instanceof DiffLimitError
      ? new Error(limitMessage(cause, settings), { cause })
      : cause;
  }
}

function limitMessage({ reason }: DiffLimitError, { options }: Settings): string {
  return reason === 'dmax'
    ? `gave up at --dmax: the distance is ${options.dmax} or more`
    : `gave up at --timeout: the comparison takes more than ${options.timeoutMs} ms`;
}

function main(): void {
  try {
    const { differ, output, notes = [] } = run(process.argv.slice(2));
    writeOutput(output);
    notes.forEach(tell);
    process.exitCode = differ ? 1 : 0;
  } catch (error) {
    tell((error as Error).message);
    process.exitCode = 2;
  }
}

main();
