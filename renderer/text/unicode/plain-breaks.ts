// Most text in Latin, Greek or Cyrillic letters breaks by a few rules, and needs none of Unicode's tables.

const LETTER =
  'A-Za-z\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u024f\\u0391-\\u03a1\\u03a3-\\u03c9\\u0400-\\u0481';
const PART = `[${LETTER}\\d&#@_*=]+`;

/** Parts are joined by what no line may break at. A stop before a digit is only safe in a number. */
const WORD = `${PART}(?:(?:['’]|[.,:](?=[${LETTER}])|(?<=\\d)[.,:](?=\\d))${PART})*`;

/** With its hyphens, its punctuation, and the space or the line feed after it. Or else a sign by itself. */
const TOKEN = new RegExp(
  `(?:(?:\\(|[“"‘]|[$€£](?=\\d))?${WORD}(?:-(?=[${LETTER}])${WORD})*[%°]?[)”"’']?[.,:;!?…]{0,3}|[–•+©])(?: (?![ \\n])|\\n|$)`,
  'y',
);

/** After a longer stretch without a space, the pattern could take long to fail. */
const LONG_WORD = /[^ \n]{64}/;

/** What UAX #14 gives for such a text, and `undefined` for any other. */
export function plainBreaks(text: string): number[] | undefined {
  if (LONG_WORD.test(text)) return undefined;
  const breaks: number[] = [];
  for (let start = 0; start < text.length; start = TOKEN.lastIndex) {
    TOKEN.lastIndex = start;
    if (!TOKEN.test(text)) return undefined;
    for (let index = start; index < TOKEN.lastIndex; index++)
      if (text[index] === '-') breaks.push(index + 1);
    breaks.push(TOKEN.lastIndex);
  }
  return breaks;
}
