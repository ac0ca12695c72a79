// Jest, a browser and a script all run these, so each function uses only its arguments and globals.

/** The first seeded pair on which `diffChars` disagrees with `Intl.Segmenter` on the whole texts. */
exports.findWrongPair = function ({ diffChars, diffSequences, DIFF_MATCH }, pairs) {
  const joining = {
    marks: ['e\u0301\u0323', 'น้ำ', 'שָׁ', 'مُ', 'கொ', '1\ufe0f\u20e3', '葛\u{e0100}', ' \u0301'],
    joiners: ['👩🏽‍💻', '👩‍👩‍👧', '©\u200d©', 'a\u200d👩', 'ه\u200cی'],
    flags: ['🇸🇪', '🇸🇪🇯🇵🇺', '🏴\u{e0067}\u{e0062}\u{e007f}'],
    jamo: ['\u1100\u1161\u11a8', '\u1100가', '각\u11a8', '가\u1161'],
    prepended: ['\u0600١', '\u0600 ', '\u0d4eക', '\u{110bd}a'],
    conjuncts: ['क्षि', 'क़्\u200dष', 'क्\u0301ष', 'ন্ত্র', 'ក្ស', 'க்ஷ'],
    surrogates: ['\ud83d', '\ude4b\u0301'],
    controls: ['\r\n', '\n\u0301', '\u00ad\u0301', '\x85\u0301', '\u200b\u0301'],
    plain: ['a', 'a ', 'a\n', '中'],
  };
  const pieces = Object.values(joining).flat();
  const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });
  const clustersOf = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);
  const same = (x, y) => JSON.stringify(x) === JSON.stringify(y);
  let state = 2004;
  const random = (below) => (state = (state * 48271) % 0x7fffffff) % below;
  const pick = (list) => list[random(list.length)];

  for (let pair = 0; pair < pairs; pair++) {
    const some = [pick(joining.plain), pick(pieces), pick(pieces), pick(pieces)];
    const textOf = (length) => Array.from({ length }, () => pick(some)).join('');
    // Each kind of piece in turn is edited in its middle, by code units.
    const piece = pieces[pair % pieces.length];
    const at = random(piece.length + 1);
    const edited = piece.slice(0, at) + pick(['', ...pick(pieces)]) + piece.slice(at + random(2));
    const [head, tail] = [textOf(random(90)), textOf(random(90))];
    const [a, b] = [head + piece + tail, head + edited + tail];
    const [aClusters, bClusters] = [clustersOf(a), clustersOf(b)];

    // With a NUL after each cluster, each is a match of its own.
    const found = diffChars(b, bClusters.join('\0')).filter(({ op }) => op === DIFF_MATCH);
    const changes = diffSequences(aClusters, bClusters);
    const agrees =
      same(
        found.map(({ value, count }) => [value, count]),
        bClusters.map((cluster) => [cluster, 1]),
      ) &&
      same(
        diffChars(a, b).map(({ op, value, count }) => [op, value, count]),
        changes.map(({ op, value }) => [op, value.join(''), value.length]),
      );
    if (!agrees) return [a, b];
  }
  return null;
};

/** The code points from `first` up to `last` that `diffChars` counts wrongly beside some neighbour. */
exports.findWrongCodePoints = function ({ diffChars }, first, last) {
  const neighbours = [
    ['a', 'a'],
    ['\n', '\u0301'],
    ['\r', '\n'],
    ['\u1100', '\u1161'],
    ['가', '\u11a8'],
    ['क्', '्क'],
    ['ก', 'ก'],
    ['क', 'क'],
    ['😀\u200d', '\u200d😀'],
    ['😀', '😀'],
    ['🇸', '🇪'],
    ['\u0600', '\u0903'],
  ];
  const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });
  const wrong = [];
  for (let code = first; code < last; code++) {
    const char = String.fromCodePoint(code);
    const text = neighbours.map(([left, right]) => left + char + right).join('') + char + char;
    // A code point is only probed once it has been seen a few times.
    diffChars(char.repeat(10), '');
    const [{ count }] = diffChars(text, '');
    if (count !== Array.from(segmenter.segment(text)).length) wrong.push(code.toString(16));
  }
  return wrong;
};
