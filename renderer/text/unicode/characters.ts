export const SOFT_HYPHEN = '\u00ad';
export const ZERO_WIDTH_JOINER = '\u200d';

const EMOJI = /\p{Emoji_Presentation}|\p{Emoji}\ufe0f/u;

/** Whether a grapheme is shown as a colour picture. */
export const isEmoji = (grapheme: string): boolean => EMOJI.test(grapheme);

export const isInvisible = (text: string): boolean =>
  /^[\p{Default_Ignorable_Code_Point}]+$/u.test(text);

export const isLineTerminator = (code: number): boolean =>
  (code >= 0x0a && code <= 0x0d) || code === 0x85 || code === 0x2028 || code === 0x2029;

/** A space, a tab or an ideographic space: what hangs past the end of a line. */
export const isHangingSpace = (code: number): boolean =>
  code === 0x20 || code === 0x09 || code === 0x3000;

// eslint-disable-next-line no-control-regex -- These are the characters to find.
const UNPRINTABLE = /[\0-\x08\x0e-\x1f\x7f-\x84\x86-\x9f]|\p{Surrogate}/gu;

/** Hides control characters, and marks lone surrogates. Every offset stays what it was. */
export const toPrintable = (text: string): string =>
  text.replace(UNPRINTABLE, (character) => (character >= '\ud800' ? '\ufffd' : '\u2060'));

/** The letters of the scripts that join them, which take no letter spacing. */
export const CURSIVE_LETTER =
  /(?=\p{L})[\p{scx=Arabic}\p{scx=Syriac}\p{scx=Nko}\p{scx=Mongolian}\p{scx=Mandaic}\p{scx=Phags_Pa}\p{scx=Hanifi_Rohingya}]/u;

/** Arabic letters that join the one before them, but never the next. */
const ENDS_A_JOIN =
  /[\u0621-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0677\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2\u06d3\u06d5]/;

/** Whether the letters on the two sides of an offset are joined. */
export function isJoinedAt(text: string, offset: number): boolean {
  const after = text.charAt(offset);
  if (!CURSIVE_LETTER.test(after) || after === '\u0621') return false;
  const before = text
    .slice(Math.max(0, offset - 8), offset)
    .replace(/\p{M}+$/u, '')
    .slice(-1);
  return CURSIVE_LETTER.test(before) && !ENDS_A_JOIN.test(before);
}
