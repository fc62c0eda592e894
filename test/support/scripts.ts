import { createElement } from 'react';
import { font, registerFont, Text } from 'quoin';
import { layout } from 'quoin/testing';

const PHRASES = {
  latin: [
    'AVATAR Wave To Yo',
    'An efficient office waffle',
    'Größe, déjà vu, señor',
    'Zażółć gęślą jaźń',
    'Tiếng Việt rất đẹp',
    'T. V. Year-To-Year “A” f/j',
  ],
  cyrillic: [
    'Поезд уходит утром',
    'ГДЕ ТУТ АУДИТОРИЯ',
    'Її ґанок, його їжак',
    'Љубав и њива',
    'Кто-то ждёт у ворот',
    'Г. Уфа, «Тёплый дом»',
  ],
  arabic: [
    'مرحبا بالعالم',
    'لا سلام بلا كلام',
    'كَتَبَ الوَلَدُ الدَّرْسَ',
    'هل وصل القطار؟ نعم، وصل',
    'الغرفة ١٢٣ في الطابق ٤',
    'زر دار أو ورد',
  ],
  hebrew: [
    'שלום עולם',
    'הרכבת יוצאת בבוקר',
    'בֹּקֶר טוֹב לָכֶם',
    'בית־ספר ע״ש הרצל',
    'מה השעה? כבר מאוחר',
    'דרך ארץ, יד ורגל',
  ],
  devanagari: [
    'नमस्ते दुनिया',
    'क्षत्रिय और ज्ञान',
    'हिन्दी की किताब।',
    'श्री कृष्ण द्वार',
    'कमरा १२३, मंज़िल ४',
    'राष्ट्र-भाषा पर्व',
  ],
};

const FORMS = [
  (phrase) => phrase,
  (phrase) => `${phrase}!`,
  (phrase) => `(${phrase}), 12.5%`,
  (phrase) => `1947: "${phrase}" - 3/4`,
  (phrase) => `Quoin 2 ${phrase} v1.0.`,
  (phrase, other) => `${phrase} ${other}`,
  (phrase, other) => `${other}, [${phrase}] 77?`,
  (phrase, other) => `${phrase}/${other}… 5 + 6`,
];

const all = Object.values(PHRASES).flat();

/** Each phrase alone, with punctuation and digits, and beside phrases in other scripts. */
export const STRINGS = all.flatMap((phrase, index) =>
  FORMS.map((form, shift) =>
    form(phrase, all[(index + 7 * (shift - 4) + all.length) % all.length]),
  ),
);

const SCRIPTS = ['arabic', 'hebrew', 'devanagari'];

export const FONTS = {
  'Inter first': 'body',
  'a large bold serif': { design: 'serif', size: 40, weight: 'bold' },
  'the other scripts first': { family: [...SCRIPTS, 'Source Sans'], size: 23.5 },
};

/** `packages` is where node_modules is: a path in Node, and a URL in a page. */
export async function registerScripts(packages) {
  const source = `${packages}/source-sans/OTF/SourceSans3-Regular.otf`;
  await registerFont({ family: 'Source Sans', source });
  for (const family of SCRIPTS) {
    const name = `noto-sans-${family}`;
    const file = `@fontsource/${name}/files/${name}-${family}-400-normal.woff2`;
    await registerFont({ family, source: `${packages}/${file}` });
  }
}

/** The width that Text gives each string, to a thousandth of a point. */
export const layOutStrings = (fontName) =>
  STRINGS.map((string) => {
    const modifiers = [font(FONTS[fontName])];
    const result = layout(createElement(Text, { modifiers }, string), { scale: 1000 });
    const { width } = result.size;
    result.unmount();
    return width;
  });
