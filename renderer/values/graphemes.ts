let segmenter: Intl.Segmenter | undefined;

/** Below the combining marks, each character is a grapheme of its own. */
const ONE_UNIT_EACH = /^[\x20-\u02ff]*$/;

/** Node 20 takes time in proportion to the whole string for each segment, so it is given pieces. */
const PIECE = 256;

/** The offsets at which the graphemes of a stretch end. The stretch must start one. */
export function graphemeEnds(text: string, start = 0, end = text.length): number[] {
  const ends: number[] = [];
  for (let from = start, length = PIECE; from < end;) {
    const to = Math.min(end, from + length);
    const found = endsInPiece(text.slice(from, to));
    // The cut may have split the last grapheme, and a surrogate pair that would extend the one before.
    if (to < end) found.splice(-2);
    for (const offset of found) ends.push(from + offset);
    from += found.at(-1) ?? 0;
    length = found.length === 0 ? length * 2 : PIECE;
  }
  return ends;
}

/** What never starts a grapheme: marks, joiners, variation selectors, skin tones and tags. */
const EXTENDERS = /[\p{Grapheme_Extend}\p{Emoji_Modifier}\u200d]+/uy;

/** Moves an offset past any characters that only extend the grapheme before it. */
export function skipExtenders(text: string, offset: number): number {
  // Nothing extends a control character, such as a line feed or a tab.
  if (offset === 0 || text.charCodeAt(offset) < 0x300 || text.charCodeAt(offset - 1) < 0x20)
    return offset;
  EXTENDERS.lastIndex = offset;
  return EXTENDERS.test(text) ? EXTENDERS.lastIndex : offset;
}

function endsInPiece(piece: string): number[] {
  if (ONE_UNIT_EACH.test(piece)) return Array.from({ length: piece.length }, (_, i) => i + 1);
  segmenter ??= new Intl.Segmenter(undefined, { granularity: 'grapheme' });
  return Array.from(segmenter.segment(piece), ({ index, segment }) => index + segment.length);
}
