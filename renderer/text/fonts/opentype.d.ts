// opentype.js 2 ships no types, and those on DefinitelyTyped describe version 1.
declare module 'opentype.js/dist/opentype.mjs' {
  export class Path {
    moveTo(x: number, y: number): void;
    lineTo(x: number, y: number): void;
    curveTo(...coordinates: number[]): void;
    close(): void;
  }

  export const Glyph: new (options: { name: string; advanceWidth: number; path: Path }) => object;

  export const Font: new (options: {
    familyName: string;
    styleName: string;
    unitsPerEm: number;
    ascender: number;
    descender: number;
    glyphs: object[];
  }) => { toArrayBuffer(): ArrayBuffer };

  export interface Font {
    unitsPerEm: number;
    charToGlyph(character: string): { getBoundingBox(): { y2: number } };
    hasChar(character: string): boolean;
    getEnglishName(id: string): string | undefined;
    tables: {
      cmap: { glyphIndexMap: Record<number, number> };
      hhea: { ascender: number; descender: number };
      os2?: {
        usWeightClass: number;
        fsSelection: number;
        sTypoAscender: number;
        sTypoDescender: number;
        sCapHeight?: number;
        sxHeight?: number;
      };
      post?: { underlinePosition: number; underlineThickness: number };
      fvar?: { axes: { tag: string; minValue: number; maxValue: number; defaultValue: number }[] };
    };
  }

  export function parse(buffer: ArrayBuffer, options?: { lowMemory: boolean }): Font;
}
