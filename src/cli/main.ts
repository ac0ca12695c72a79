#!/usr/bin/env node
import { DiffLimitError } from '../base/limits.js';
import { compareBytes } from './compare-bytes.js';
import { compareText } from './compare-text.js';
import { HELP } from './help.js';
import { tell, writeOutput } from './output.js';
import { withProgress } from './progress.js';
import { MAX_BYTE_FILE, MAX_TEXT_FILE, readInput } from './read.js';
import type { Result } from './result.js';
import { parseSettings, type Settings } from './settings.js';
import { chooseStyle } from './style.js';

/** The build fills this in. */
declare const VERSION: string;

// There is no handler for Ctrl-C on purpose: it would have to wait for the diff to end.

async function run(args: string[]): Promise<Result> {
  const settings = parseSettings(args);
  if (settings === 'help') return { differ: false, output: [HELP] };
  if (settings === 'version') return { differ: false, output: [`mba-diff ${VERSION}\n`] };

  const { paths, unit } = settings;
  const [compare, limit] =
    unit === 'bytes' ? [compareBytes, MAX_BYTE_FILE] : [compareText, MAX_TEXT_FILE];
  const a = await readInput(paths[0], limit);
  const b = paths[1] === paths[0] ? a : await readInput(paths[1], limit);
  const style = chooseStyle(settings.color, process.stdout.isTTY);
  try {
    return withProgress((onProgress) =>
      compare(a, b, { ...settings, options: { ...settings.options, onProgress } }, style),
    );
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

async function main(): Promise<void> {
  try {
    const { differ, output, notes = [] } = await run(process.argv.slice(2));
    await writeOutput(output);
    notes.forEach(tell);
    process.exitCode = differ ? 1 : 0;
  } catch (error) {
    tell((error as Error).message);
    process.exitCode = 2;
  }
}

void main();
