// opentype.js 2 ships no types, and those on DefinitelyTyped describe version 1.
declare module 'opentype.js/dist/opentype.mjs' {
  export type PathCommand =
    | { type: 'M' | 'L'; x: number; y: number }
    | { type: 'Q'; x1: number; y1: number; x: number; y: number }
    | { type: 'C'; x1: number; y1: number; x2: number; y2: number; x: number; y: number }
    | { type: 'Z' };

  export interface Glyph {
    getBoundingBox(): { y2: number };
    getPath(
      x: number,
      y: number,
      size: number,
      options: { variation?: Record<string, number>; drawLayers: boolean; drawSVG: boolean },
      font: Font,
    ): { commands: PathCommand[] };
  }

  export interface Font {
    unitsPerEm: number;
    glyphs: { get(index: number): Glyph };
    charToGlyph(character: string): Glyph;
    hasChar(character: string): boolean;
    tables: {
      cmap: { glyphIndexMap: Record<number, number> };
      hhea: { ascender: number; descender: number };
      os2?: { usWeightClass: number; fsSelection: number; sCapHeight?: number; sxHeight?: number };
      post?: { underlinePosition: number; underlineThickness: number };
      gsub?: { features: { tag: string }[] };
      fvar?: { axes: { tag: string; minValue: number; maxValue: number; defaultValue: number }[] };
    };
  }

  export function parse(buffer: ArrayBuffer, options?: { lowMemory: boolean }): Font;
}
