import * as hb from 'harfbuzzjs';
import { at, sum, unionRect, type Rect } from '../../values/index.js';
import type { Face } from '../fonts/face.js';
import type { Font, FontSettings } from '../fonts/font.js';
import type { Bytes } from '../fonts/sfnt.js';
import { toSfnt } from '../fonts/unpack.js';
import { variantOf } from '../fonts/variant.js';

import { CURSIVE_LETTER } from '../unicode/characters.js';
import { estimateWidth } from './estimate.js';
import { itemize, type ShapingItem } from './itemize.js';
import type { Shaper } from './shaper.js';

/** Glyphs that belong together: a letter with its marks, a ligature, a syllable, an emoji. */
export interface Cluster {
  /** The characters that it stands for. */
  readonly start: number;
  end: number;
  advance: number;
  /** Left out where the system's fonts draw the characters. */
  readonly face: Face | undefined;
  /** Offsets are from the left end of the cluster's baseline. */
  readonly glyphs: { readonly id: number; readonly x: number; readonly y: number }[];
}

/** HarfBuzz counts in whole numbers, so an em is made large. */
export const EM = 1 << 20;

/** How many characters on each side of an item HarfBuzz looks at. */
const CONTEXT = 5;

const feature = (tag: string, value: number) => new hb.Feature(tag, value);

/** Browsers take ligatures apart when letters are spaced. */
const LIGATURES = ['liga', 'clig', 'calt'];

class HarfBuzzShaper implements Shaper {
  private readonly installed = new Map<Face, { font: hb.Font; sfnt: Bytes; setFor?: Font }>();
  private buffer: hb.Buffer | undefined;

  async install(face: Face, bytes: Uint8Array<ArrayBuffer>): Promise<void> {
    // The package's build has the library start without a top-level await. See scripts/embed.
    await (hb as { started?: Promise<void> }).started;
    const sfnt = await toSfnt(bytes);
    const font = new hb.Font(new hb.Face(new hb.Blob(sfnt.buffer)));
    font.setScale(EM, EM);
    this.installed.set(face, { font, sfnt });
  }

  /** A face's file, unpacked. */
  sfntOf(face: Face): Bytes | undefined {
    return this.installed.get(face)?.sfnt;
  }

  has(face: Face): boolean {
    return this.installed.has(face);
  }

  /** As in a browser, fonts whose features or axes differ have different names. */
  familyOf(face: Face, settings: FontSettings): string {
    const { features, axes } = variantOf(face, settings);
    return [face.cssName, ...features, ...axes].flat().join('-').replaceAll('.', '_');
  }

  /** A glyph's outline as SVG's path data, with y upwards, and the size of an em in it. */
  outline(face: Face, glyph: number, font: Font): { data: string; em: number } {
    return { data: this.fontOf(face, font).glyphToPath(glyph), em: EM };
  }

  width(text: string, font: Font, isRightToLeft: boolean): number {
    return sum(this.shape(text, font, isRightToLeft).map((cluster) => cluster.advance));
  }

  ink(text: string, font: Font, isRightToLeft: boolean): Rect | undefined {
    const boxes: Rect[] = [];
    let pen = 0;
    for (const { face, glyphs, advance } of this.shape(text, font, isRightToLeft)) {
      const height = font.ascent + font.descent;
      if (!face) boxes.push({ x: pen, y: -font.ascent, width: advance, height });
      for (const { id, x, y } of glyphs) {
        const box = face && this.fontOf(face, font).glyphExtents(id);
        if (!box?.width) continue;
        const scale = font.size / EM;
        const corner = { x: pen + x + box.xBearing * scale, y: y - box.yBearing * scale };
        boxes.push({ ...corner, width: box.width * scale, height: -box.height * scale });
      }
      pen += advance;
    }
    return boxes.length > 0 ? boxes.reduce(unionRect) : undefined;
  }

  /** The clusters of a text from left to right. `fallback` measures a grapheme that no face has. */
  shape(
    text: string,
    font: Font,
    isRightToLeft: boolean,
    fallback = (grapheme: string) => estimateWidth(grapheme) * font.size + font.letterSpacing,
  ): Cluster[] {
    return itemize(text, font.faces, isRightToLeft).flatMap((item) => {
      const { face, start, end } = item;
      if (face) return this.shapeItem(text, item, face, font);
      return { start, end, face, glyphs: [], advance: fallback(text.slice(start, end)) };
    });
  }

  private shapeItem(text: string, item: ShapingItem, face: Face, font: Font): Cluster[] {
    const buffer = (this.buffer ??= new hb.Buffer());
    const isRightToLeft = item.level % 2 === 1;
    const characters = text.slice(item.start, item.end);
    const spacing = CURSIVE_LETTER.test(characters) ? 0 : font.letterSpacing;
    buffer.clearContents();
    // The neighbours decide how letters join, even where another face draws them.
    const context = Math.max(0, item.start - CONTEXT);
    buffer.addText(
      text.slice(context, item.end + CONTEXT),
      item.start - context,
      characters.length,
    );
    buffer.setDirection(isRightToLeft ? hb.Direction.RTL : hb.Direction.LTR);
    if (font.locale) buffer.setLanguage(font.locale);
    buffer.guessSegmentProperties();
    hb.shape(this.fontOf(face, font), buffer, [
      ...(font.letterSpacing === 0 ? [] : LIGATURES.map((tag) => feature(tag, 0))),
      ...Object.entries(font.settings.features).map(([tag, value]) => feature(tag, value)),
    ]);

    const scale = font.size / EM;
    const positions = buffer.getGlyphPositions();
    const clusters: Cluster[] = [];
    buffer.getGlyphInfos().forEach(({ codepoint: id, cluster: offset }, index) => {
      const start = context + offset;
      if (clusters.at(-1)?.start !== start) {
        clusters.push({ start, end: item.end, advance: 0, face, glyphs: [] });
      }
      const cluster = at(clusters, clusters.length - 1);
      const { xAdvance, xOffset, yOffset } = at(positions, index);
      cluster.glyphs.push({ id, x: cluster.advance + xOffset * scale, y: -yOffset * scale });
      cluster.advance += xAdvance * scale;
    });
    clusters.forEach((cluster, index) => {
      cluster.end = clusters[index + (isRightToLeft ? -1 : 1)]?.start ?? item.end;
      const isSpace = text[cluster.start] === ' ';
      if (cluster.advance > 0) cluster.advance += isSpace ? font.letterSpacing : spacing;
    });
    return clusters;
  }

  /**
   * The library's own font, set to a font's axes. It measures in `EM`s, with y upwards.
   * @internal The package does not carry the library's types.
   */
  fontOf(face: Face, font: Font): hb.Font {
    const entry = this.installed.get(face);
    if (!entry) throw new Error(`Quoin: the font "${face.name}" was shaped before it had loaded.`);
    if (entry.setFor !== font) {
      const axes = Object.entries({ ...font.settings.axes, wght: font.weight });
      entry.font.setVariations(axes.map(([tag, value]) => new hb.Variation(tag, value)));
      entry.setFor = font;
    }
    return entry.font;
  }
}

export const harfBuzz = new HarfBuzzShaper();
