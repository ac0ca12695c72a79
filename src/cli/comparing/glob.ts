const CLASSES: Record<string, string | undefined> = {
  alpha: '\\p{L}',
  digit: '0-9',
  alnum: '\\p{L}0-9',
  upper: '\\p{Lu}',
  lower: '\\p{Ll}',
  xdigit: '0-9A-Fa-f',
  punct: '\\p{P}\\p{S}',
  cntrl: '\\p{Cc}',
  graph: '^\\p{C}\\s',
  print: '^\\p{C}',
  blank: ' \\t',
  space: '\\s',
};

/** A star, or a test for one character. */
type Part = '*' | ((char: string) => boolean);

/** Matches whole names against a shell pattern. It backtracks only to the last `*`, so it is never exponential. */
export function globTest(pattern: string): (name: string) => boolean {
  const parts = (pattern.match(/\[[!^]?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]|\\?./gsu) ?? []).map(partOf);
  return (name) => {
    const chars = [...name];
    let part = 0;
    // The last star, and the first character that it has not taken yet.
    let star = -1;
    let resume = 0;
    for (let at = 0; at < chars.length;) {
      const next = parts[part];
      if (next === '*') [star, resume] = [part++, at];
      else if (next?.(chars[at])) [part, at] = [part + 1, at + 1];
      else if (star < 0) return false;
      else [part, at] = [star + 1, ++resume];
    }
    return parts.slice(part).every((rest) => rest === '*');
  };
}

function partOf(source: string): Part {
  if (source === '*') return '*';
  if (source === '?') return () => true;
  if (source.length > 2 && source.startsWith('[')) return setTest(source.slice(1, -1));
  const literal = source.length > 1 && source.startsWith('\\') ? source.slice(1) : source;
  return (char) => char === literal;
}

function setTest(set: string): (char: string) => boolean {
  const negated = /^[!^]./su.test(set);
  const members = [...set.slice(negated ? 1 : 0).matchAll(/\[:(\w+):\]|\\?(.)(?:-\\?(.))?/gsu)];
  const tests = members.map(([, name, low, high = low]) => {
    if (!name) return (char: string) => low <= char && char <= high;
    if (!Object.hasOwn(CLASSES, name)) throw new Error(`-x does not know the class [:${name}:]`);
    const pattern = new RegExp(`[${CLASSES[name]}]`, 'u');
    return (char: string) => pattern.test(char);
  });
  return (char) => tests.some((test) => test(char)) !== negated;
}
