import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { buildSync, transformSync } from 'esbuild';

const NUMBER_CONSTANT = /^var ([A-Z][A-Z\d_]+) = ([-+*/<\d. e]+);$/gm;
/** Each gets a variable: that is shorter, and quicker in code that V8 has yet to optimize. */
const MATH_ALIASES = ['min', 'max', 'imul', 'abs', 'ceil', 'clz32'].map((name) => [
  `Math.${name}`,
  `$${name}`,
]);
const PRELUDE = `"use strict";const ${MATH_ALIASES.map(([call, alias]) => `${alias} = ${call}`).join(', ')};`;
const TARGET = 'es2021';

/** Less to parse. While no format is given, esbuild keeps the names of functions and classes. */
export const SHORTENED = { minifyWhitespace: true, minifyIdentifiers: true, lineLimit: 120 };

/** Joins the source into modules, in memory. Each has its `path`, `text` and `exports`. */
export function link(options) {
  const { outputFiles, metafile } = buildSync({
    format: 'esm',
    ...options,
    bundle: true,
    target: TARGET,
    sourcemap: 'inline',
    metafile: true,
    write: false,
  });
  return Object.entries(metafile.outputs).map(([path, { exports }], i) => ({
    path,
    exports,
    text: outputFiles[i].text,
  }));
}

/**
 * Writes a linked module. Named numbers are written out where they are used, which esbuild does for
 * few of them: that is a twentieth of a gzipped bundle.
 *
 * @param options for esbuild's second pass
 * @returns the short names of the properties, if `options` have a `mangleCache`
 */
export function emit({ path, text, exports }, { define = {}, ...options }) {
  const numbers = {};
  const rest = text.replace(NUMBER_CONSTANT, (line, name, value) => {
    if (exports.includes(name)) return line;
    numbers[name] = String(new Function(`return ${value}`)());
    return '';
  });

  const { code, map, mangleCache } = transformSync(rest, {
    ...options,
    banner: PRELUDE,
    define: { ...define, ...numbers, ...Object.fromEntries(MATH_ALIASES) },
    minifySyntax: true,
    target: TARGET,
  });
  mkdirSync(dirname(path), { recursive: true });
  const mapLink = map ? `//# sourceMappingURL=${basename(path)}.map\n` : '';
  writeFileSync(path, code + mapLink, { mode: code.startsWith('#!') ? 0o755 : 0o644 });
  if (map) writeFileSync(`${path}.map`, map);
  return mangleCache;
}
