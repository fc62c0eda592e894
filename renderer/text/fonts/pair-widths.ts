/** The characters that are known in pairs. The first stands for the start of a text. */
const ALPHABET = '\0 ,.0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** Each character's place in the alphabet, by its code. It is 0 for all others. */
const PLACES = Uint8Array.from({ length: 0x80 }, (_, code) =>
  Math.max(0, ALPHABET.indexOf(String.fromCharCode(code))),
);

/** For each place, that of the first character in its group. */
const placesAlike = (groups: readonly string[]) =>
  Uint8Array.from(ALPHABET, (character) =>
    ALPHABET.indexOf(groups.find((group) => group.includes(character))?.[0] ?? character),
  );

/** The characters that Inter kerns alike, as the first and as the second of a pair. */
const AS_FIRST = placesAlike(',. 09 38 DOQ HIMNdl JU ahmn bceop gq vy'.split(' '));
const AS_SECOND = placesAlike('06 BDEFHIKLMNPRbhkl CGOQ cdegoq mnpr vy'.split(' '));

const X = ALPHABET.indexOf('x');
const LAST_DIGIT = ALPHABET.indexOf('9');

/**
 * Adds widths up from pairs of characters, since in Inter these have no ligatures and depend on
 * no more than their neighbour. A browser takes 15 µs to shape a new word, and this takes 0.1.
 */
export class PairWidths {
  /** What a character adds after another, in a row for each such other. It is 0 until it is known. */
  private readonly advances = new Float64Array(ALPHABET.length ** 2);

  constructor(private readonly shape: (text: string) => number) {}

  /** Gives `undefined` for a stretch that has to be shaped. */
  width(text: string, start: number, end: number): number | undefined {
    let width = 0;
    for (let index = start, before = 0; index < end; index++) {
      const place = PLACES[text.charCodeAt(index)] ?? 0;
      // After a digit, a space or a stop, `x` may turn into a sign.
      if (place === 0 || (place === X && before > 0 && before <= LAST_DIGIT)) return undefined;
      width += this.advance(before, place);
      before = place;
    }
    return width;
  }

  private advance(before: number, place: number): number {
    return (this.advances[before * ALPHABET.length + place] ||= this.findAdvance(before, place));
  }

  private findAdvance(before: number, place: number): number {
    if (before === 0) return this.shape(ALPHABET.charAt(place));
    const [first = before, second = place] = [AS_FIRST[before], AS_SECOND[place]];
    if (first === before && second === place)
      return this.shape(ALPHABET.charAt(before) + ALPHABET.charAt(place)) - this.advance(0, before);
    const kerning = this.advance(first, second) - this.advance(0, second);
    return this.advance(0, place) + kerning;
  }
}
