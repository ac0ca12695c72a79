/**
 * What UI frameworks do: a Map of the keys, and then a longest increasing subsequence of the old
 * places, whose rows stay. With distinct keys its steps are the fewest too. They have no positions.
 */
export function mapAndLis(a, b, key) {
  const places = new Map();
  for (let i = 0; i < a.length; i++) places.set(key(a[i]), i);
  const sources = new Int32Array(b.length);
  const isKept = new Uint8Array(a.length);
  const previous = new Int32Array(b.length);
  const tails = [];
  for (let j = 0; j < b.length; j++) {
    const source = (sources[j] = places.get(key(b[j])) ?? -1);
    if (source < 0) continue;
    isKept[source] = 1;
    let low = 0;
    for (let high = tails.length; low < high;) {
      const middle = (low + high) >> 1;
      if (sources[tails[middle]] < source) low = middle + 1;
      else high = middle;
    }
    previous[j] = low > 0 ? tails[low - 1] : -1;
    tails[low] = j;
  }

  const steps = [];
  for (let i = 0; i < a.length; i++) if (!isKept[i]) steps.push({ op: 'del', elem: a[i] });
  for (let j = b.length - 1, staying = tails.at(-1); j >= 0; j--) {
    if (j === staying) staying = previous[j];
    else steps.push({ op: sources[j] < 0 ? 'ins' : 'move', elem: b[j], before: b[j + 1] });
  }
  return steps;
}
