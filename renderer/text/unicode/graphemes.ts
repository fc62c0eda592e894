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

function endsInPiece(piece: string): number[] {
  if (ONE_UNIT_EACH.test(piece)) return Array.from({ length: piece.length }, (_, i) => i + 1);
  segmenter ??= new Intl.Segmenter(undefined, { granularity: 'grapheme' });
  return Array.from(segmenter.segment(piece), ({ index, segment }) => index + segment.length);
}
