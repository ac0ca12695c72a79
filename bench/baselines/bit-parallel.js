// The baseline of the everyday rows: the textbook bit-parallel LCS. It trims the common ends, makes
// one pass over a whole table, and walks back along any shortest path, so its records are not C's.
// Elements are whole numbers below `symbols`. Row i of a column has a 0 where a[i] adds to the LCS.

// Both are kept between calls, and only grow.
let masks = new Int32Array(0);
let table = new Int32Array(0);

const atLeast = (array, length) => (array.length < length ? new Int32Array(2 * length) : array);

/** What lies between the common ends: `n` and `m` elements from `start`, in columns of `words`. */
function trim(a, b) {
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  while (start < shorter && a[start] === b[start]) start++;
  let n = a.length - start;
  let m = b.length - start;
  while (n > 0 && m > 0 && a[start + n - 1] === b[start + m - 1]) {
    n--;
    m--;
  }
  return { start, n, m, words: (n + 31) >> 5 };
}

/** Writes column j at `j * stride`. With a stride of 0, each column replaces the one before. */
function fillTable(a, b, symbols, { start, n, m, words }, stride) {
  const matches = (masks = atLeast(masks, symbols * words)).fill(0, 0, symbols * words);
  for (let i = 0; i < n; i++) matches[a[start + i] * words + (i >> 5)] |= 1 << i;

  const columns = (table = atLeast(table, m * stride + words)).fill(-1, 0, words);
  for (let j = 0; j < m; j++) {
    const mask = b[start + j] * words;
    const from = j * stride;
    const to = from + stride;
    let carry = 0;
    for (let word = 0; word < words; word++) {
      const bits = columns[from + word];
      const matched = bits & matches[mask + word];
      const sum = (bits + matched + carry) | 0;
      carry = (matched | (bits & ~sum)) >>> 31;
      columns[to + word] = sum | (bits ^ matched);
    }
  }
  return columns;
}

export function bitParallelDistance(a, b, symbols) {
  const box = trim(a, b);
  const column = fillTable(a, b, symbols, box, 0);
  let common = 0;
  for (let word = 0; word < box.words; word++) {
    for (let zeros = ~column[word]; zeros !== 0; zeros &= zeros - 1) common++;
  }
  return box.n + box.m - 2 * common;
}

/** The common runs in order, flat, as Jest's gives them: a length, a place in `a` and one in `b`. */
export function bitParallelScript(a, b, symbols) {
  const box = trim(a, b);
  const { start, n, m, words } = box;
  const columns = fillTable(a, b, symbols, box, words);
  const backwards = [];
  const suffix = a.length - start - n;
  if (suffix > 0) backwards.push(start + m, start + n, suffix);
  for (let i = n, j = m; i > 0 && j > 0;) {
    const end = i;
    while (i > 0 && j > 0 && a[start + i - 1] === b[start + j - 1]) {
      i--;
      j--;
    }
    if (i < end) backwards.push(start + j, start + i, end - i);
    else if (columns[j * words + ((i - 1) >> 5)] & (1 << (i - 1))) i--;
    else j--;
  }
  if (start > 0) backwards.push(0, 0, start);
  return backwards.reverse();
}

/** Calls one of the two above for elements of any kind, which a `Map` numbers first. */
export function withInterning(solve, a, b) {
  const ids = new Map();
  const idOf = (element) => {
    let id = ids.get(element);
    if (id === undefined) ids.set(element, (id = ids.size + 1));
    return id;
  };
  const aIds = a.map(idOf);
  // All that `a` lacks share the number 0.
  const bIds = b.map((element) => ids.get(element) ?? 0);
  return solve(aIds, bIds, ids.size + 1);
}
