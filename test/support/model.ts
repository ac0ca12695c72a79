// Slow, plain statements of what the engine must return. They share no code with it.

const identical = (x, y) => x === y;

/** The edit distance, by the textbook table of longest common subsequences. */
export function plainDistance(a, b, equal = identical) {
  const m = b.length;
  let row = new Int32Array(m + 1);
  let next = new Int32Array(m + 1);
  for (let x = 0; x < a.length; x++) {
    const element = a[x];
    for (let y = 0; y < m; y++) {
      next[y + 1] = equal(element, b[y]) ? row[y] + 1 : Math.max(row[y + 1], next[y]);
    }
    [row, next] = [next, row];
  }
  return a.length + m - 2 * row[m];
}

/** Where a list keeps diagonal `k`: 0, -1, 1, -2, and so on. Negative indexes are very slow. */
const slot = (k) => (k < 0 ? -2 * k - 1 : 2 * k);

/** libmba's script as flat records, by the rule and with no diagonal skipped. */
export function modelScript(a, b, equal = identical) {
  const records = [];
  const emit = (op, off, len) => {
    if (len === 0) return;
    if (records.at(-3) === op) records[records.length - 1] += len;
    else records.push(op, off, len);
  };
  const commonPrefix = (x, y, max) => {
    let length = 0;
    while (length < max && equal(a[x + length], b[y + length])) length++;
    return length;
  };

  function middleSnake(x0, n, y0, m) {
    const matches = (x, y) => x >= 0 && y >= 0 && x < n && y < m && equal(a[x0 + x], b[y0 + y]);
    const delta = n - m;
    const forward = [];
    const reverse = [];
    for (let d = 0; ; d++) {
      for (let k = d; k >= -d; k -= 2) {
        const start = Math.max(
          k > -d ? forward[slot(k - 1)] + 1 : 0,
          k < d ? forward[slot(k + 1)] : 0,
        );
        let x = start;
        while (matches(x, x - k)) x++;
        forward[slot(k)] = x;
        if (delta % 2 !== 0 && Math.abs(k - delta) < d && x >= reverse[slot(k - delta)]) {
          return { distance: 2 * d - 1, k, start, end: x };
        }
      }
      for (let k = delta + d; k >= delta - d; k -= 2) {
        const end = Math.min(
          k > delta - d ? reverse[slot(k - delta - 1)] : n,
          k < delta + d ? reverse[slot(k - delta + 1)] - 1 : n,
        );
        let x = end;
        while (matches(x - 1, x - k - 1)) x--;
        reverse[slot(k - delta)] = x;
        if (delta % 2 === 0 && Math.abs(k) <= d && forward[slot(k)] >= x) {
          return { distance: 2 * d, k, start: x, end };
        }
      }
    }
  }

  function box(x, n, y, m) {
    if (n === 0) return emit(3, y, m);
    if (m === 0) return emit(2, x, n);
    const { distance, k, start, end } = middleSnake(x, n, y, m);
    if (distance > 1) {
      box(x, start, y, start - k);
      emit(1, x + start, end - start);
      box(x + end, n - end, y + end - k, m - end + k);
    } else if (commonPrefix(x, y, Math.min(n, m)) === Math.min(n, m)) {
      emit(1, x, Math.min(n, m));
      if (n > m) emit(2, x + m, 1);
      else emit(3, y + n, 1);
    } else if (n > m) {
      emit(2, x, 1);
      emit(1, x + 1, m);
    } else {
      emit(3, y, 1);
      emit(1, x, n);
    }
  }

  const prefix = commonPrefix(0, 0, Math.min(a.length, b.length));
  emit(1, 0, prefix);
  box(prefix, a.length - prefix, prefix, b.length - prefix);
  return records;
}

/** The number of elements that flat records delete or insert. */
export function editsIn(records) {
  return records.reduce(
    (sum, len, i) => (i % 3 === 2 && records[i - 2] !== 1 ? sum + len : sum),
    0,
  );
}
