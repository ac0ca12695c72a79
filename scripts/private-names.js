// The engine's property names are a tenth of a gzipped bundle, and no user's minifier can shorten
// them. The build does, for those that nothing outside the library can know.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const languageTypes = dirname(createRequire(import.meta.url).resolve('typescript'));

function codeIn(folder, names) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => names.test(name))
    .map((name) => readFileSync(join(folder, name), 'utf8').replace(/\/\*[^]*?\*\/|\/\/ .*/g, ''))
    .join('\n');
}

const wordsIn = (code) => new Set(code.match(/\b[a-z]\w{2,}/g));
/** In declarations, each member has a line of its own. */
const membersIn = (declarations) => declarations.match(/^\s+(?:readonly |get )?\w+\??[(<:]/gm);

/** A pattern for the names to shorten. `types` is the folder of the published declarations. */
export function privateNames(types) {
  const known = [
    ...membersIn(codeIn(types, /^(?!engine|base.meter).*\.d\.ts$/)),
    ...membersIn(codeIn(languageTypes, /^lib\.es(?:5|201\d|202[0-2])\..*ts$/)),
    // What the source declares of its host, what it names in quotes, and the kernel's own names.
    ...codeIn('src', /\.ts$/).match(/^declare [^]*?\n\n/gm),
    ...codeIn('src', /^(?!engine|mba|cli).*\.ts$/).match(/'\w+'(?!>)/g),
    ...codeIn('src', /\.wat$/).match(/"\w+"/g),
  ];
  const reserved = wordsIn(known.join(' '));
  const names = [...wordsIn(codeIn('src/engine', /\.ts$/))].filter((word) => !reserved.has(word));
  return new RegExp(`^(${names.join('|')})$`);
}
