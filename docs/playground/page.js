import { compare, MAX_GRAPH_TOKENS } from './compare.js';

const OPS = { 1: ['span', 'MATCH'], 2: ['del', 'DELETE'], 3: ['ins', 'INSERT'] };
/** A wider graph scrolls, since it could not be read if it were shrunk to fit. */
const MAX_FITTED_WIDTH = 700;

const byId = (id) => document.getElementById(id);
const form = byId('inputs');
const count = (number) => number.toLocaleString('en');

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

/** Strings become text nodes, so pasted markup stays text. */
function element(tag, ...children) {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

function omission(what) {
  return Object.assign(element('span', ` … ${what} not shown … `), { className: 'omitted' });
}

function showResult({ ms, distance, records, total, pieces, svg }) {
  byId('status').textContent =
    `Distance ${count(distance)} · ${count(total)} ${total === 1 ? 'record' : 'records'} · ${ms.toFixed(1)} ms`;
  const rest = () =>
    total > records.length ? [omission(`${count(total - records.length)} more`)] : [];
  byId('changes').className = form.elements.mode.value;
  byId('changes').replaceChildren(
    ...pieces.map(({ op, head, omitted, tail }) =>
      element(
        OPS[op][0],
        head,
        ...(omitted ? [omission(`${count(omitted)} characters`), tail] : []),
      ),
    ),
    ...rest(),
  );
  byId('records').replaceChildren(
    records.map(({ op, off, len }) => `${OPS[op][1].padEnd(6)} off ${off} len ${len}\n`).join(''),
    ...rest(),
  );
  byId('graph-note').textContent = svg
    ? "This is Myers' greedy search. Its path is a shortest one, but not always the one above."
    : `The graph is drawn for up to ${MAX_GRAPH_TOKENS} lines, words or characters a side.`;
  byId('graph-panel').hidden = !svg;
  if (svg) showGraph(svg);
  byId('result').hidden = false;
}

function showGraph(svg) {
  const graph = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
  graph.classList.toggle('fitted', Number(graph.getAttribute('width')) <= MAX_FITTED_WIDTH);
  byId('graph').replaceChildren(graph);
  // Readable words count white space in another way, so the graph has a distance of its own.
  const distance = Math.max(
    ...[...graph.querySelectorAll('[data-d]')].map(({ dataset }) => dataset.d),
  );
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
update();
