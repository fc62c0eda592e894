import { environment, font, measureText, ready, registerFont } from 'quoin';

export const LORA_RANGES = {
  latin: 'U+0000-00FF,U+2000-206F',
  'latin-ext': 'U+0100-02BA',
  cyrillic: 'U+0400-045F',
};

export const loraAt = (packages, subset) =>
  `${packages}/@fontsource/lora/files/lora-${subset}-400-normal.woff2`;

const FILES = {
  Sans: ['source-sans/OTF/SourceSans3-Regular.otf'],
  Flex: ['@fontsource-variable/roboto-flex/files/roboto-flex-latin-full-normal.woff2'],
  Roboto: ['@fontsource/roboto/files/roboto-latin-ext-700-italic.woff2'],
  Poppins: [100, 200].map(
    (weight) => `@fontsource/poppins/files/poppins-latin-${weight}-normal.woff2`,
  ),
  'Poppins 200': ['@fontsource/poppins/files/poppins-latin-200-normal.woff2'],
  Lora: Object.keys(LORA_RANGES).map((subset) => loraAt('.', subset)),
  'Lora Latin': [loraAt('.', 'latin')],
};

/** `packages` is where node_modules is: a path in Node, and a URL in a page. */
export async function registerCases(packages) {
  for (const [family, files] of Object.entries(FILES)) {
    for (const file of files) await registerFont({ family, source: `${packages}/${file}` });
  }
}

const sized = (options) => font({ size: 40, ...options });
const SAMPLE = 'Hamburg 1947 wave';

/** A text, the modifiers to test, and others with which it must come out wider or narrower. */
export const CASES = {
  'a file that once hung': [
    'łąęż',
    [sized({ family: 'Roboto', weight: 700 })],
    [sized({ weight: 700 })],
  ],
  'small capitals': [
    SAMPLE,
    [sized({ family: 'Sans', features: { smcp: true } })],
    [sized({ family: 'Sans' })],
  ],
  'a feature that is turned off': ['AVATAR', [sized({ features: { kern: false } })], [sized({})]],
  'a stylistic set of Inter': ['Illegal all', [sized({ features: { ss02: true } })], [sized({})]],
  'a width': [SAMPLE, [sized({ family: 'Flex', axes: { wdth: 50 } })], [sized({ family: 'Flex' })]],
  'an optical size': [
    SAMPLE,
    [sized({ family: 'Flex', axes: { opsz: 100 } })],
    [sized({ family: 'Flex' })],
  ],
  'an axis of the font’s own': [
    SAMPLE,
    [sized({ family: 'Flex', axes: { XTRA: 400 } })],
    [sized({ family: 'Flex' })],
  ],
  'a light weight': [
    SAMPLE,
    [sized({ family: 'Poppins', weight: 200 })],
    [sized({ family: 'Poppins', weight: 100 })],
  ],
  'a family in subsets': [
    'AVATAR WAY',
    [sized({ family: 'Lora' })],
    [sized({ family: 'Lora', features: { kern: false } })],
  ],
  'the rounded design': [SAMPLE, [sized({ design: 'rounded' })], [sized({})]],
  'Polish in the serif design': ['żółć łąęż ść', [sized({ design: 'serif' })], [sized({})]],
  'Greek in the monospaced design': ['ἄλφα', [sized({ design: 'monospaced' })], [sized({})]],
  'signs in the monospaced design': [
    'a→b≠⌘Ⅷ①x\u036f',
    [sized({ design: 'monospaced', weight: 'bold' })],
    [sized({ weight: 'bold' })],
  ],
  'signs in the serif design': ['Ⅷ‰⅓≤∞', [sized({ design: 'serif' })], [sized({})]],
  Catalan: ['col·lecció il·lusió', [sized({}), environment('locale', 'ca')], [sized({})]],
};

export async function widthOf(text, modifiers) {
  const measure = () => measureText(text, { modifiers }).lines[0].width;
  measure();
  await ready();
  return measure();
}
