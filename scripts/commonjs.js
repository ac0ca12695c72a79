// CommonJS can load on demand. So the everyday layer is a file of its own, which a program that only
// calls `diff` never parses: that halves its time to load.
import { writeFileSync } from 'node:fs';
import { emit, link, SHORTENED } from './bundle.js';

const indexOf = (coreNames, allNames) => `'use strict';
const core = require('./core.js');
const coreNames = ${JSON.stringify(coreNames)};
let everyday;
Object.defineProperty(exports, '__esModule', { value: true });
for (const name of ${JSON.stringify(allNames)}) {
  const get = coreNames.includes(name)
    ? () => core[name]
    : () => (everyday ??= require('./everyday.js'))[name];
  Object.defineProperty(exports, name, { get, enumerable: true });
}
// This is how \`import\` learns the names.
0 && (module.exports = { ${allNames.join(', ')} });
`;

/** esbuild's own conversion calls a getter at each use of an import. No export here ever changes. */
function asCommonJs(module) {
  // The quotes keep these names from being shortened, and the lines stay where the map has them.
  const quoted = (list) => {
    if (list.includes(' as ')) throw new Error(`${module.path} renames an import or export`);
    return list.replace(/\w+/g, '"$&": $&');
  };
  const text = module.text
    .replace(
      /^import (\{[^}]*\}) from (".*");/m,
      (_, list, path) => `const ${quoted(list)} = require(${path});`,
    )
    .replace(/^export (\{[^}]*\});/m, (_, list) => `module.exports = ${quoted(list)};`);
  return { ...module, text };
}

/** @param options must fix the short names of all properties, so that the two files agree */
export function bundleCommonJs(outdir, options) {
  const modules = link({
    entryPoints: { everyday: 'src/index.ts', names: 'scripts/core.js' },
    outdir,
    splitting: true,
    chunkNames: 'core',
  });
  const [core, everyday, names] = ['core', 'everyday', 'names'].map((name) =>
    modules.find(({ path }) => path === `${outdir}/${name}.js`),
  );

  for (const module of [core, everyday]) emit(asCommonJs(module), { ...options, ...SHORTENED });
  writeFileSync(`${outdir}/index.js`, indexOf(names.exports, everyday.exports));
}
