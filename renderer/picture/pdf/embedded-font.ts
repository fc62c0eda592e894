import * as opentype from 'opentype.js/dist/opentype.mjs';
import type { PDFDocument, Reference } from 'pdfkit';
import { readTables } from '../../text/index.js';
import { ORIGIN, rectAt, unionRect, type Path } from '../../values/index.js';

/** The units in an em. */
export const UNITS = 1000;

/** A glyph as it is embedded, in units, with y upwards. */
export interface Glyph {
  readonly outline: Path;
  readonly width: number;
  /** What copying it gives. */
  readonly text: string;
}

/** A CMap has at most this many entries in a block. */
const BLOCK = 100;

const toHex = (number: number): string => number.toString(16).padStart(4, '0');

/** Two bytes of a PDF's literal string, which compresses better than digits. */
const toCode = (number: number) =>
  String.fromCharCode(number >> 8, number & 0xff).replace(/[()\\\r]/g, (byte) =>
    byte === '\r' ? '\\r' : `\\${byte}`,
  );

function toUnicodeMap(glyphs: readonly Glyph[]): string {
  const entries = glyphs.map(({ text }, index) => {
    const units = text.split('').map((unit) => toHex(unit.charCodeAt(0)));
    return `<${toHex(index + 1)}> <${units.join('')}>`;
  });
  let blocks = '';
  for (let start = 0; start < entries.length; start += BLOCK) {
    const block = entries.slice(start, start + BLOCK);
    blocks += `${block.length} beginbfchar\n${block.join('\n')}\nendbfchar\n`;
  }
  return `/CIDInit /ProcSet findresource begin
12 dict begin
begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def
/CMapType 2 def
1 begincodespacerange
<0000> <ffff>
endcodespacerange
${blocks}endcmap
CMapName currentdict /CMap defineresource pop
end
end`;
}

function toOpenType({ outline, width }: Glyph, index: number) {
  const path = new opentype.Path();
  for (const { verb, points } of outline.commands) {
    const [x = 0, y = 0, ...rest] = points.flatMap((point) => [
      Math.round(point.x),
      Math.round(point.y),
    ]);
    if (verb === 'M') path.moveTo(x, y);
    else if (verb === 'L') path.lineTo(x, y);
    else if (verb === 'C') path.curveTo(x, y, ...rest);
    else path.close();
  }
  return new opentype.Glyph({ name: `g${index}`, advanceWidth: Math.round(width), path });
}

/**
 * The glyphs that a document uses of one face, at one place on its axes. They are written anew from their
 * outlines, so any format of font will do, and one shape can stand for several texts.
 */
export class EmbeddedFont {
  readonly reference: Reference;
  private readonly glyphs: Glyph[] = [];
  private readonly known = new Map<string, { code: string; width: number }>();

  /** `name` must be one that PostScript allows. */
  constructor(
    private readonly document: PDFDocument,
    private readonly name: string,
    private readonly metrics: { ascent: number; descent: number; capHeight: number },
  ) {
    this.reference = document.ref({
      Type: 'Font',
      Subtype: 'Type0',
      BaseFont: name,
      Encoding: 'Identity-H',
    });
  }

  /** The code and the width of the glyph with a key, which is made on its first use. */
  use(key: string, make: () => Glyph): { code: string; width: number } {
    let entry = this.known.get(key);
    if (!entry) {
      const glyph = make();
      this.known.set(key, (entry = { code: toCode(this.glyphs.push(glyph)), width: glyph.width }));
    }
    return entry;
  }

  end(): void {
    const { name, glyphs, reference } = this;
    const { ascent, descent, capHeight } = this.metrics;
    const notDefined = new opentype.Glyph({
      name: '.notdef',
      advanceWidth: 0,
      path: new opentype.Path(),
    });
    const file = new opentype.Font({
      familyName: name,
      styleName: 'Regular',
      unitsPerEm: UNITS,
      ascender: Math.max(1, ascent),
      descender: -Math.max(1, descent),
      glyphs: [notDefined, ...glyphs.map(toOpenType)],
    }).toArrayBuffer();
    const least = rectAt(ORIGIN, { width: 1, height: 1 });
    const { x, y, width, height } = glyphs.reduce(
      (box, { outline }) => (outline.isEmpty ? box : unionRect(box, outline.boundingRect)),
      least,
    );
    const descriptor = this.add({
      Type: 'FontDescriptor',
      FontName: name,
      Flags: 4,
      FontBBox: [x, y, x + width, y + height].map(Math.round),
      ItalicAngle: 0,
      Ascent: ascent,
      Descent: -descent,
      CapHeight: capHeight,
      StemV: 0,
      FontFile3: this.add(
        { Subtype: 'CIDFontType0C' },
        readTables(new Uint8Array(file)).get('CFF '),
      ),
    });
    const descendant = this.add({
      Type: 'Font',
      Subtype: 'CIDFontType0',
      BaseFont: name,
      CIDSystemInfo: {
        Registry: Object('Adobe') as object,
        Ordering: Object('Identity') as object,
        Supplement: 0,
      },
      FontDescriptor: descriptor,
      W: [1, glyphs.map((glyph) => glyph.width)],
    });
    Object.assign(reference.data, {
      DescendantFonts: [descendant],
      ToUnicode: this.add({}, toUnicodeMap(glyphs)),
    });
    reference.end();
  }

  private add(data: Record<string, unknown>, stream?: string | Uint8Array): Reference {
    const reference = this.document.ref(data);
    reference.end(stream);
    return reference;
  }
}
