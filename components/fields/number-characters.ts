// The characters that keyboards, input methods and clipboards give for the parts of a number.

/** Marks of direction and other characters of no width, which formats put around signs. */
const UNSEEN = /[\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;
/** The wide and the small forms of East Asian text. All of NFKC would make 102 of "10²". */
const WIDE = /[\ufe50-\ufe6b\uff01-\uff5e\uffe0-\uffe6]/g;
const HAN_DIGITS = '〇一二三四五六七八九';

/** A Japanese input method writes "ー", "。" and "、" for the keys of minus, point and comma. */
const LOOKALIKES: readonly [RegExp, string][] = [
  [/[\u2010-\u2015\u2212\u30fc\uff70]/g, '-'],
  [/[。｡]/g, '.'],
  [/[、､،]/g, ','],
  [/[‘’ʼ´]/g, "'"],
  [/٪/g, '%'],
  [/\s/g, ' '],
];

const isDigit = (codePoint: number) => /\p{Nd}/u.test(String.fromCodePoint(codePoint));

/** Unicode has each script's digits in a run of ten, from zero. Some runs follow each other. */
function valueOfDigit(digit: string): string {
  const codePoint = digit.codePointAt(0) ?? 0;
  let start = codePoint;
  while (isDigit(start - 1)) start--;
  return String((codePoint - start) % 10);
}

/** The same text in ASCII digits, signs, separators and spaces. Arabic's own two separators stay. */
export function toPlainCharacters(text: string): string {
  const narrow = text
    .replace(UNSEEN, '')
    .replace(WIDE, (character) => character.normalize('NFKC'))
    .replace(/(?![0-9])\p{Nd}/gu, valueOfDigit)
    .replace(/[〇一二三四五六七八九]/g, (digit) => String(HAN_DIGITS.indexOf(digit)));
  return LOOKALIKES.reduce(
    (plain, [pattern, character]) => plain.replace(pattern, character),
    narrow,
  );
}
