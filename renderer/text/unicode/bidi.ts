import type { Bidi } from 'bidi-js';
import { at, largest, OnDemand } from '../../values/index.js';

/** @internal */
export const bidiCode = new OnDemand('right-to-left text', () => import('./bidi-algorithm.js'));

/** There is none for a text that needs none, and until it has loaded. */
const algorithmFor = (text: string, isRightToLeft: boolean) =>
  isRightToLeft || MAY_TURN.test(text) ? bidiCode.get()?.bidiAlgorithm() : undefined;

/** Every character that can raise a level is among these, so most texts need not ask the library. */
const MAY_TURN =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

const PARAGRAPHS = /[^\n\r\u0085\u2029]*(?:\r\n|[\n\r\u0085\u2029]|$)/g;
const RIGHT_TO_LEFT_MARK = '\u200f';
const STAND_INS: Partial<Record<string, string>> = {
  L: 'a',
  R: '\u05d0',
  AL: '\u0627',
  AN: '\u0660',
  EN: '0',
  NSM: '\u0300',
};

/** bidi-js reads code units, so a pair of surrogates becomes two characters of its own class. */
const inCodeUnits = (text: string, bidi: Bidi) =>
  text.replace(/[\u{10000}-\u{10ffff}]/gu, (each) =>
    (STAND_INS[bidi.getBidiCharTypeName(each)] ?? '*').repeat(2),
  );

/** The level of each code unit by UAX #9, odd for right to left. `undefined` if all are 0. */
export function embeddingLevels(text: string, isRightToLeft: boolean): Uint8Array | undefined {
  const bidi = algorithmFor(text, isRightToLeft);
  return bidi?.getEmbeddingLevels(inCodeUnits(text, bidi), isRightToLeft ? 'rtl' : 'ltr').levels;
}

export interface Directions {
  /** That of the first paragraph. */
  readonly isRightToLeft: boolean;
  readonly levels: Uint8Array | undefined;
  /** The level of the paragraph that each code unit lies in, and that of the text's end. */
  readonly baseLevels: Uint8Array | undefined;
}

const ALL_LEFT_TO_RIGHT: Directions = {
  isRightToLeft: false,
  levels: undefined,
  baseLevels: undefined,
};

/** Each paragraph has the direction of its first letter outside any isolate, or else the default. */
export function directionsOf(text: string, isRightToLeftByDefault: boolean): Directions {
  const bidi = algorithmFor(text, isRightToLeftByDefault);
  if (!bidi) return ALL_LEFT_TO_RIGHT;
  const levels = new Uint8Array(text.length);
  const baseLevels = new Uint8Array(text.length + 1);
  for (const { 0: paragraph, index } of text.matchAll(PARAGRAPHS)) {
    const letters =
      inCodeUnits(paragraph, bidi).trimEnd() + (isRightToLeftByDefault ? RIGHT_TO_LEFT_MARK : '');
    const level = bidi.getEmbeddingLevels(letters).paragraphs[0]?.level ?? 0;
    baseLevels.fill(level, index, index + paragraph.length + 1);
    levels.set(embeddingLevels(paragraph, level === 1) ?? [], index);
  }
  if (!levels.some(Boolean) && !baseLevels.some(Boolean)) return ALL_LEFT_TO_RIGHT;
  return { isRightToLeft: baseLevels[0] === 1, levels, baseLevels };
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
