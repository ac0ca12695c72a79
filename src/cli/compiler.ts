/** Smaller files are done before V8 optimizes much, and loading `node:v8` takes 4 ms. */
const MIN_BYTES = 1 << 18;

/** The V8 of Node 24. Older ones have no quick middle tier, and later ones may lack the flags. */
const TUNED_VERSION = '13.';
const FLAGS = [
  '--invocation-count-for-maglev=2500',
  '--invocation-count-for-turbofan=100000',
  '--invocation-count-for-osr=200000',
  '--no-maglev-inlining',
];

let tuned = false;

/**
 * Keeps V8's compilers for the code that runs longest. By default they start on dozens of loops
 * that end within milliseconds, which costs a diff of source files a fifth of its time.
 */
export function tuneCompilerFor(bytes: number): void {
  if (tuned || bytes < MIN_BYTES || !process.versions.v8?.startsWith(TUNED_VERSION)) return;
  tuned = true;
  try {
    process.getBuiltinModule('node:v8').setFlagsFromString(FLAGS.join(' '));
  } catch {
    // A runtime that only poses as Node may refuse, and is merely slower for it.
  }
}
