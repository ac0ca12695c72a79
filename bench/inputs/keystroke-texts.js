// Seeded texts of about 100,000 code units in many scripts, before and after one typed character.

const LENGTH = 100_000;
const ENGLISH =
  'the of and a to in is you that it was for on are with they be at one have this from by word what some can out other were all there when use your how said each which their time will way about many then write would like these long make thing see';

/** For each script: words, what stands between two, and the ends of a phrase and of a line. */
const SCRIPTS = {
  ASCII: [ENGLISH, ' ', ', ', '.\n'],
  'ASCII with CRLF': [ENGLISH, ' ', ', ', '.\r\n'],
  emoji: [ENGLISH, ' ', ' 🙂 ', ' 👩🏽‍💻🇸🇪\n'],
  Hindi: [
    'यह एक किताब है और हम स्कूल में हिन्दी पढ़ते हैं क्योंकि भाषा का ज्ञान बहुत ज़रूरी प्रश्न उत्तर विद्यार्थी शिक्षक पानी घर दोस्त समय',
    ' ',
    ', ',
    '।\n',
  ],
  Arabic: [
    'هذا كتاب جميل في المدرسة نحن نقرأ اللغة العربية كل يوم مع الأصدقاء شكرًا جدًّا على من إلى البيت الماء الوقت سؤال جواب مُعَلِّم',
    ' ',
    '، ',
    '.\n',
  ],
  Hebrew: [
    'זה ספר יפה אנחנו קוראים עברית בכל יום עם חברים תודה רבה על של את בית מים זמן שאלה תשובה מורה שָׁלוֹם',
    ' ',
    ', ',
    '.\n',
  ],
  Tamil: [
    'இது ஒரு புத்தகம் நாங்கள் பள்ளியில் தமிழ் படிக்கிறோம் மொழி நண்பர் வீடு தண்ணீர் நேரம் கேள்வி பதில் ஆசிரியர் நன்றி வணக்கம்',
    ' ',
    ', ',
    '.\n',
  ],
  Thai: [
    'ฉัน รัก ภาษา ไทย เรา อ่าน หนังสือ ที่ โรงเรียน ทุก วัน กับ เพื่อน บ้าน น้ำ เวลา คำถาม ครู ขอบคุณ มาก และ ไป กิน ข้าว',
    '',
    ' ',
    '\n',
  ],
  Chinese: [
    '我们 喜欢 音乐 今天 在 学校 读 书 和 朋友 一起 的 了 是 时间 问题 回答 老师 谢谢 非常 因为 所以 语言 重要 家 水 去 吃饭',
    '',
    '，',
    '。\n',
  ],
};

export const SCRIPT_NAMES = Object.keys(SCRIPTS);

/** Both texts, and the caret in the second. The words are random, so a phrase hardly ever occurs twice. */
export function keystroke(script, seed = 1) {
  const [list, space, phraseEnd, lineEnd] = SCRIPTS[script];
  const words = list.split(' ');
  let state = seed;
  const random = (below) => (state = (state * 48271) % 0x7fffffff) % below;
  const phrase = () =>
    Array.from({ length: 4 + random(5) }, () => words[random(words.length)]).join(space);
  const lines = [];
  for (let length = 0; length < LENGTH; length += lines.at(-1).length) {
    lines.push(phrase() + phraseEnd + phrase() + lineEnd);
  }
  const typed = lines.with(lines.length >> 1, lines[lines.length >> 1].replace(/^./, '$&$&'));
  // Decoding gives flat strings, as reading a file does.
  const texts = [lines, typed].map((each) => `${Buffer.from(each.join(''))}`);
  return [...texts, lines.slice(0, lines.length >> 1).join('').length + 1];
}
