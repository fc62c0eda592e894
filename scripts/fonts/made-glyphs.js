// Makes the glyphs that no font of a design has, out of those of another.
import { Font, Glyph, parse, Path } from 'opentype.js/dist/opentype.mjs';

const EM = 1000;
/** The advance of every monospaced character, and the room that its ink leaves on each side. */
const CELL = 600;
const BEARING = 15;
/** Half the height of a capital. A glyph that shrinks stays centred on it. */
const MIDDLE = 365;

const readOutlines = (file) => parse(Uint8Array.from(file).buffer);

/** A character's outline, with each point moved by `place`. */
function outline(font, character, place) {
  const scale = EM / font.unitsPerEm;
  return font.charToGlyph(character).path.commands.map((command) => {
    const placed = { type: command.type };
    for (const index of ['', '1', '2'].filter((each) => `x${each}` in command)) {
      const point = place(command[`x${index}`] * scale, command[`y${index}`] * scale);
      [placed[`x${index}`], placed[`y${index}`]] = point;
    }
    return placed;
  });
}

const advanceOf = (font, character) =>
  (font.charToGlyph(character).advanceWidth * EM) / font.unitsPerEm;

/** Even a monospaced font has some characters that take two cells or three. */
export function thoseInOneCell(file, characters) {
  const font = readOutlines(file);
  return characters.filter((each) => [0, CELL].includes(advanceOf(font, each)));
}

/** Centres a character in a cell. A letter that is too wide is condensed, and a symbol shrinks. */
export function inCell(font, character) {
  const { x1, x2 } = font.charToGlyph(character).getBoundingBox();
  const [left, right] = [x1, x2].map((x) => (x * EM) / font.unitsPerEm);
  const across = Math.min(1, (CELL - 2 * BEARING) / (right - left));
  const down = /[\p{L}\p{Nl}\p{Sc}]/u.test(character) ? 1 : across;
  const commands = outline(font, character, (x, y) => [
    CELL / 2 + (x - (left + right) / 2) * across,
    MIDDLE + (y - MIDDLE) * down,
  ]);
  return { commands, advanceWidth: CELL };
}

/** Sets a Roman numeral as the letters that it stands for. */
export function spelledOut(font, character) {
  let pen = 0;
  const commands = [...character.normalize('NFKD')].flatMap((letter) => {
    const left = pen;
    pen += advanceOf(font, letter);
    return outline(font, letter, (x, y) => [left + x, y]);
  });
  return { commands, advanceWidth: pen };
}

/** A font file with these characters, each as `draw` makes it of the source's glyphs. */
export function makeFont(sourceFile, characters, draw) {
  const source = readOutlines(sourceFile);
  const glyphs = characters.map((character) => {
    const { commands, advanceWidth } = draw(source, character);
    const unicode = character.codePointAt(0);
    const path = Object.assign(new Path(), { commands });
    return new Glyph({ name: `u${unicode.toString(16)}`, unicode, advanceWidth, path });
  });
  const font = new Font({
    familyName: 'Quoin Supplement',
    styleName: 'Regular',
    copyright: source.getEnglishName('copyright'),
    weightClass: source.tables.os2.usWeightClass,
    createdTimestamp: 1,
    unitsPerEm: EM,
    ascender: 1000,
    descender: -300,
    glyphs: [new Glyph({ name: '.notdef', advanceWidth: CELL, path: new Path() }), ...glyphs],
  });
  return Buffer.from(font.toArrayBuffer());
}
