/** A seeded source of whole numbers: `random(n)` is in [0, n). */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return (below) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * below);
  };
}

export function randomList(random, length, alphabet) {
  return Array.from({ length }, () => random(alphabet));
}

export function randomBytes(random, length) {
  return new Uint8Array(length).map(() => random(256));
}

/** `list` after that many single insertions, deletions and replacements. */
export function edited(random, list, edits, alphabet) {
  const result = [...list];
  for (let i = 0; i < edits; i++) {
    const kind = random(3);
    const inserted = kind === 0 ? [] : [random(alphabet)];
    result.splice(random(result.length + 1), kind === 1 ? 0 : 1, ...inserted);
  }
  return result;
}

const SHAPES = [
  function unrelated(random, size, alphabet) {
    return [randomList(random, size, alphabet), randomList(random, random(size + 1), alphabet)];
  },
  function similar(random, size, alphabet) {
    const a = randomList(random, size, alphabet);
    return [a, edited(random, a, 1 + random(1 + size / (1 + random(20))), alphabet)];
  },
  function lopsided(random, size, alphabet) {
    return [randomList(random, size, alphabet), randomList(random, random(70), alphabet)];
  },
  function repeats(random, size, alphabet) {
    const unit = randomList(random, 1 + random(7), alphabet);
    const base = Array.from({ length: size }, (_, i) => unit[i % unit.length]);
    return [0, 1].map(() => edited(random, base, random(2 + size / 10), alphabet));
  },
  function blockMove(random, size, alphabet) {
    const a = randomList(random, size, alphabet);
    const b = edited(random, a, random(5), alphabet);
    const block = b.splice(random(size), random(size / 2));
    b.splice(random(b.length + 1), 0, ...block);
    return [a, b];
  },
  function longTail(random, size, alphabet) {
    const tail = randomList(random, size, 1 + random(alphabet));
    return [0, 1].map(() => [...randomList(random, random(size / 3), alphabet), ...tail]);
  },
  function skewed(random, size) {
    const element = () => (random(3) === 0 ? random(3) : random(1 + size / (1 + random(8))));
    const a = Array.from({ length: size }, element);
    return [a, a.flatMap((e) => (random(4) ? [e] : Array.from({ length: random(3) }, element)))];
  },
];

/** Two lists of one of several shapes, the longer of about `size` elements. */
export function randomPair(random, size) {
  const alphabet = [2, 3, 4, 26, 256, 1000, 60_000][random(7)];
  const [a, b] = SHAPES[random(SHAPES.length)](random, size, alphabet);
  return random(2) ? [a, b] : [b, a];
}
