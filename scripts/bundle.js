import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { buildSync, transformSync } from 'esbuild';

const NUMBER_CONSTANT = /^var ([A-Z][A-Z\d_]+) = ([-+*/<\d. e]+);$/gm;

/**
 * Writes `entry` and all that it imports as one file. Named numbers are written out where they are
 * used, which esbuild does for few of them: that is a twentieth of a gzipped bundle.
 *
 * @param options for esbuild's second pass, which gives the file its format
 */
export function bundle(entry, outfile, { define = {}, ...options }) {
  const { outputFiles, metafile } = buildSync({
    entryPoints: [entry],
    outfile,
    bundle: true,
    format: 'esm',
    platform: options.platform,
    target: 'es2021',
    sourcemap: 'inline',
    metafile: true,
    write: false,
  });
  const [{ exports }] = Object.values(metafile.outputs);
  const numbers = {};
  const rest = outputFiles[0].text.replace(NUMBER_CONSTANT, (line, name, value) => {
    if (exports.includes(name)) return line;
    numbers[name] = String(new Function(`return ${value}`)());
    return '';
  });

  const { code, map } = transformSync(rest, {
    ...options,
    define: { ...define, ...numbers },
    minifySyntax: true,
    target: 'es2021',
  });
  mkdirSync(dirname(outfile), { recursive: true });
  const link = map ? `//# sourceMappingURL=${basename(outfile)}.map\n` : '';
  writeFileSync(outfile, code + link, { mode: code.startsWith('#!') ? 0o755 : 0o644 });
  if (map) writeFileSync(`${outfile}.map`, map);
}
