import bidiFactory, { type Bidi } from 'bidi-js';
import { at, largest } from '../../values/index.js';

let bidi: Bidi | undefined;

const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** The direction of the first letter, as `dir="auto"` finds it. */
function startsRightToLeft(text: string): boolean | undefined {
  const first = /[\p{L}\u200e\u200f]/u.exec(text);
  return first ? RIGHT_TO_LEFT.test(first[0]) : undefined;
}

/** The level of each code unit by UAX #9, odd for right to left. `undefined` if all are 0. */
export function embeddingLevels(text: string, isRightToLeft: boolean): Uint8Array | undefined {
  if (!isRightToLeft && !RIGHT_TO_LEFT.test(text)) return undefined;
  bidi ??= bidiFactory();
  // bidi-js reads code units, so a pair of surrogates becomes two characters of its own class.
  const standIns = text.replace(/[\u{10000}-\u{10ffff}]/gu, (character) =>
    RIGHT_TO_LEFT.test(character) ? '\u05d0\u05d0' : /\p{L}/u.test(character) ? 'aa' : '**',
  );
  return bidi.getEmbeddingLevels(standIns, isRightToLeft ? 'rtl' : 'ltr').levels;
}

export interface Directions {
  readonly isRightToLeft: boolean;
  readonly levels: Uint8Array | undefined;
}

const ALL_LEFT_TO_RIGHT: Directions = { isRightToLeft: false, levels: undefined };

/** The first letter decides a paragraph's direction. The default does for one without letters. */
export function directionsOf(text: string, isRightToLeftByDefault: boolean): Directions {
  if (!isRightToLeftByDefault && !RIGHT_TO_LEFT.test(text)) return ALL_LEFT_TO_RIGHT;
  const isRightToLeft = startsRightToLeft(text) ?? isRightToLeftByDefault;
  return { isRightToLeft, levels: embeddingLevels(text, isRightToLeft) };
}

/** Puts the pieces of a line in order from left to right. */
export function inVisualOrder<Piece extends { level: number }>(pieces: readonly Piece[]): Piece[] {
  const ordered = [...pieces];
  for (let level = largest(pieces.map((piece) => piece.level)); level > 0; level--) {
    for (let start = 0; start < ordered.length; start++) {
      let end = start;
      while (end < ordered.length && at(ordered, end).level >= level) end++;
      ordered.slice(start, end).forEach((piece, index) => (ordered[end - 1 - index] = piece));
      start = end;
    }
  }
  return ordered;
}
