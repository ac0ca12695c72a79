// Suggests spellings: node spelling.js recieve /usr/share/dict/words
import { readFileSync } from 'node:fs';
import { diff, workspaceSize } from 'mba-diff';

const [word = 'recieve', file] = process.argv.slice(2);
const dictionary = file
  ? readFileSync(file, 'utf8').match(/\S+/g)
  : ['believe', 'deceive', 'receive', 'receiver', 'recipe', 'relieve', 'review'];

// dmax ends each hopeless comparison early, and one buf serves them all.
const dmax = 4;
const buf = new Int32Array(workspaceSize(word.length, 1000, dmax));

const suggestions = [];
for (const entry of dictionary) {
  const d = diff(word, 0, word.length, entry, 0, entry.length, null, null, null, dmax, null, buf);
  if (d < dmax) suggestions.push({ entry, d });
}
for (const { entry, d } of suggestions.sort((x, y) => x.d - y.d)) console.log(d, entry);
