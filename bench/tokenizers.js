// npm run bench:tokenizers
// Ten times the text should take about ten times as long, in every script.
import { diffChars, diffLines, diffWords } from '../dist/esm/index.js';
import { threeDigits, timeOnce } from './timing.js';

const SAMPLES = {
  English: "The tide didn't turn until noon, so we waited.\n",
  Chinese: '我们在河边等到中午潮水才退去',
  Thai: 'เรารอจนน้ำลงตอนเที่ยงวัน',
  emoji: '👩‍👩‍👧🙋🏽 e\u0301 ',
  flags: '🇸🇪🇯🇵',
  'one cluster': '\u0301',
};

console.log('| text | function | 1 MB, ms | 10 MB, ms | growth |\n| --- | --- | --: | --: | --: |');
for (const [name, sample] of Object.entries(SAMPLES)) {
  for (const run of [diffLines, diffWords, diffChars]) {
    const [small, large] = [1e6, 1e7].map((bytes) => {
      const text = sample.repeat(bytes / Buffer.byteLength(sample));
      return timeOnce(() => run(text, `${text}!`)).ms;
    });
    console.log(
      `| ${name} | ${run.name} | ${[small, large, large / small].map(threeDigits).join(' | ')} |`,
    );
  }
}
