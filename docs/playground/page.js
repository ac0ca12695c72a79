import { compare, MAX_GRAPH_TOKENS } from './compare.js';
import { changesView, counted, recordsView, rowsView } from './views.js';

const byId = (id) => document.getElementById(id);
const form = byId('inputs');

let latest = new AbortController();

async function update() {
  latest.abort();
  latest = new AbortController();
  const { signal } = latest;
  if (!byId('dmax').validity.valid) return showFailure('dmax must be a whole number, 0 or more.');
  const dmax = Number(byId('dmax').value);
  byId('status').textContent = 'Comparing…';
  try {
    const result = await compare(byId('a').value, byId('b').value, form.elements.mode.value, {
      readable: byId('readable').checked,
      dmax,
      signal,
      onProgress(fraction) {
        byId('status').textContent = `Comparing… about ${Math.floor(100 * fraction)}%`;
      },
    });
    showResult(result);
  } catch (error) {
    if (signal.aborted) return;
    const stopped = error.reason === 'dmax';
    showFailure(
      stopped ? `Stopped at dmax: the distance is ${dmax} or more.` : `${error.message}.`,
    );
  }
}

function showFailure(message) {
  byId('status').textContent = message;
  byId('result').hidden = true;
}

function showResult({ ms, joinsWords, distance, records, rows, changes, svg }) {
  byId('status').textContent =
    `Distance ${distance.toLocaleString('en')} · ${counted(records.length, 'record')} · ${ms.toFixed(1)} ms`;
  byId('changes').replaceChildren(...(rows ? rowsView(rows) : changesView(changes)));
  byId('records').replaceChildren(...recordsView(records));
  byId('records-note').hidden = !joinsWords;
  byId('graph-note').textContent = svg
    ? "This is Myers' greedy search. Its path is a shortest one, but not always the one above."
    : `The graph is drawn for up to ${MAX_GRAPH_TOKENS} lines, words or characters a side.`;
  byId('graph-panel').hidden = !svg;
  if (svg) showGraph(svg, distance);
  byId('result').hidden = false;
}

function showGraph(svg, distance) {
  const graph = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
  byId('graph').replaceChildren(graph);
  byId('d').max = distance;
  byId('d').value = distance;
  showContours();
}

function showContours() {
  const d = Number(byId('d').value);
  byId('d-value').value = d;
  for (const group of byId('graph').querySelectorAll('[data-d]')) {
    group.setAttribute('display', Number(group.dataset.d) <= d ? 'inline' : 'none');
  }
}

form.addEventListener('input', update);
form.addEventListener('submit', (event) => event.preventDefault());
byId('d').addEventListener('input', showContours);
// After Back, the browser puts the typed texts in again later than this script runs.
addEventListener('pageshow', update);
