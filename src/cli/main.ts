#!/usr/bin/env node
import { HELP } from './arguments/help.js';
import { parseSettings } from './arguments/settings.js';
import type { Outcome } from './comparing/folders.js';
import { compareOperands } from './comparing/operands.js';
import { withStatTable } from './comparing/stat.js';
import { tell, writeOutput } from './showing/output.js';

/** The build fills this in. */
declare const VERSION: string;

// Ctrl-C has no handler on purpose: a handler could not run until the diff had ended.

const [EQUAL, DIFFERENT, TROUBLE] = [0, 1, 2];

function outcomesOf(args: string[]): Iterable<Outcome> {
  const settings = parseSettings(args);
  if (settings === 'help') return [{ differ: false, output: [HELP] }];
  if (settings === 'version') return [{ differ: false, output: [`mba-diff ${VERSION}\n`] }];
  return withStatTable(compareOperands(settings), settings);
}

/** Reports each outcome as it comes, and returns the exit status. */
function report(outcomes: Iterable<Outcome>): number {
  let status = EQUAL;
  let hasReader = true;
  for (const outcome of outcomes) {
    if (outcome instanceof Error) {
      tell(outcome.message);
      status = TROUBLE;
    } else {
      if (outcome.differ) status = Math.max(status, DIFFERENT);
      hasReader &&= writeOutput(outcome.output);
      outcome.notes?.forEach(tell);
    }
    // Once the output's reader has left, only the status matters, and the first difference settles it.
    if (!hasReader && status !== EQUAL) break;
  }
  return status;
}

try {
  process.exitCode = report(outcomesOf(process.argv.slice(2)));
} catch (error) {
  tell((error as Error).message);
  process.exitCode = TROUBLE;
}
// Exiting now saves Node 5 ms of cleanup. A Windows console may still have output to write.
if (process.platform !== 'win32') process.exit();
