import { isEmoji, isInvisible } from '../unicode/characters.js';

const FULL_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3ffff}]/u;

/** The width in ems of a grapheme that no font has, where there are no system fonts to ask. */
export function estimateWidth(grapheme: string): number {
  if (isInvisible(grapheme)) return 0;
  if (isEmoji(grapheme)) return 1.25;
  return FULL_WIDTH.test(grapheme) ? 1 : 0.6;
}
