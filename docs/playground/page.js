const OPS = { 1: ['span', 'MATCH'], 2: ['del', 'DELETE'], 3: ['ins', 'INSERT'] };
/** A wider graph scrolls, since it could not be read if it were shrunk to fit. */
const MAX_FITTED_WIDTH = 700;

const byId = (id) => document.getElementById(id);
const form = byId('inputs');
const count = (number) => number.toLocaleString('en');

let worker = null;
let busy = false;

function compare() {
  // A diff cannot be interrupted, so a busy worker is replaced.
  if (busy) stopWorker();
  if (!byId('dmax').validity.valid) return showFailure('dmax must be a whole number, 0 or more.');
  worker ??= startWorker();
  busy = true;
  byId('status').textContent = 'Comparing…';
  worker.postMessage({
    a: byId('a').value,
    b: byId('b').value,
    mode: form.elements.mode.value,
    readable: byId('readable').checked,
    dmax: Number(byId('dmax').value),
  });
}

function startWorker() {
  const started = new Worker('worker.js', { type: 'module' });
  started.onmessage = ({ data: { progress, result, failure } }) => {
    busy = progress !== undefined;
    if (busy) byId('status').textContent = `Comparing… about ${Math.floor(100 * progress)}%`;
    else if (result) showResult(result);
    else showFailure(failure);
  };
  started.onerror = () => {
    stopWorker();
    showFailure('The library did not load. Start this page with: npm run playground');
  };
  return started;
}

function stopWorker() {
  worker.onmessage = worker.onerror = null;
  worker.terminate();
  worker = null;
  busy = false;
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

function showResult({ ms, distance, records, total, pieces, svg, maxGraphTokens }) {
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
    : `The graph is drawn for up to ${maxGraphTokens} lines, words or characters a side.`;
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

form.addEventListener('input', compare);
form.addEventListener('submit', (event) => event.preventDefault());
byId('d').addEventListener('input', showContours);
compare();
