/**
 * A test for a Unicode pattern, which is compiled on first use. As literals, the patterns with
 * `\p` would take milliseconds of every start.
 */
export function lazyTest(source: string): (text: string) => boolean {
  let pattern: RegExp | undefined;
  return (text) => (pattern ??= new RegExp(source, 'u')).test(text);
}
