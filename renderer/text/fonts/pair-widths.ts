/** The characters that are known in pairs. The first stands for the start of a text. */
const ALPHABET = '\0 ,.0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** Each character's place in the alphabet, by its code. It is 0 for all others. */
const PLACES = Uint8Array.from({ length: 0x80 }, (_, code) =>
  Math.max(0, ALPHABET.indexOf(String.fromCharCode(code))),
);

const X = ALPHABET.indexOf('x');
const LAST_DIGIT = ALPHABET.indexOf('9');

/**
 * Adds widths up from pairs of characters, for a font in which these have no ligatures and depend on
 * no more than their neighbour. A browser takes 15 µs to shape a new word, and this takes 0.1.
 */
export class PairWidths {
  /** What a character adds after another, in a row for each such other. It is 0 until it is known. */
  private readonly advances = new Float64Array(ALPHABET.length ** 2);

  constructor(private readonly shape: (text: string) => number) {}

  /** Gives `undefined` for a stretch that has to be shaped. */
  width(text: string, start: number, end: number): number | undefined {
    const { advances } = this;
    let width = 0;
    for (let index = start, before = 0; index < end; index++) {
      const place = PLACES[text.charCodeAt(index)] ?? 0;
      // After a digit, a space or a stop, `x` may turn into a sign.
      if (place === 0 || (place === X && before > 0 && before <= LAST_DIGIT)) return undefined;
      const pair = before * ALPHABET.length + place;
      if (advances[pair] === 0) advances[pair] = this.shapeAfter(before, place);
      width += advances[pair] ?? 0;
      before = place;
    }
    return width;
  }

  private shapeAfter(before: number, place: number): number {
    const first = ALPHABET.charAt(before);
    const second = ALPHABET.charAt(place);
    return before === 0
      ? this.shape(second)
      : this.shape(first + second) - (this.width(first, 0, 1) ?? 0);
  }
}
