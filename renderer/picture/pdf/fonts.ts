import type { PDFDocument } from 'pdfkit';
import type { PaintedRun, PaintFont } from '../../display/index.js';
import { Font, outliner, type Cluster, type Face } from '../../text/index.js';
import { Path, scaling, type Check } from '../../values/index.js';
import { missingSign } from '../outlines.js';
import { EmbeddedFont, UNITS } from './embedded-font.js';

/** A glyph of a run, as the PDF has it. `width` is the font's own, in units, and `advance` the run's, in points. */
export interface SetGlyph {
  readonly font: EmbeddedFont;
  readonly code: string;
  readonly width: number;
  readonly advance: number;
}

/** The fonts of one document. */
export class Fonts {
  private readonly embedded = new Map<string, EmbeddedFont>();
  private readonly known = new WeakMap<PaintFont, Map<Face | undefined, EmbeddedFont>>();

  constructor(
    private readonly document: PDFDocument,
    private readonly check: Check,
  ) {}

  /**
   * A whole cluster is one glyph, so a ligature or a syllable is copied as it was written. Readers turn
   * right-to-left text round character by character, so there each character has a glyph of its own.
   * `isBlank` is for a cluster that is drawn apart, as an emoji is.
   */
  glyphsOf(run: PaintedRun, cluster: Cluster, isBlank: boolean): SetGlyph[] {
    const font = this.fontFor(run.font, cluster.face);
    const whole = run.text.slice(cluster.start, cluster.end);
    const texts = run.isRightToLeft && whole.length > 1 ? Array.from(whole).reverse() : [whole];
    let shape = '';
    for (const { id, x, y } of cluster.glyphs)
      shape += x === 0 && y === 0 ? `${id} ` : `${id} ${x / run.font.size} ${y / run.font.size} `;
    return texts.map((text, index) => {
      const hasInk = index === 0 && !isBlank;
      const { code, width } = font.use(`${hasInk ? shape : '-'}|${texts.length}|${text}`, () => ({
        text,
        outline: hasInk ? this.outlineOf(run, cluster) : new Path(),
        width: Math.round((100 * UNITS * naturalWidthOf(cluster, run.font)) / texts.length) / 100,
      }));
      return { font, code, width, advance: cluster.advance / texts.length };
    });
  }

  end(): void {
    for (const font of this.embedded.values()) font.end();
  }

  private outlineOf(run: PaintedRun, cluster: Cluster): Path {
    const outline = new Path();
    for (const part of outliner().partsOfCluster(run, cluster)) {
      if ('outline' in part) outline.addPath(part.outline.offsetBy(part));
      else if ('missing' in part)
        outline.addPath(missingSign(part.missing, part.width, run.font, this.check));
    }
    return outline.applying(scaling(UNITS / run.font.size, -UNITS / run.font.size));
  }

  private fontFor(font: PaintFont, face: Face | undefined): EmbeddedFont {
    let byFace = this.known.get(font);
    if (!byFace) this.known.set(font, (byFace = new Map<Face | undefined, EmbeddedFont>()));
    const known = byFace.get(face);
    if (known) return known;
    const own = font instanceof Font ? font : undefined;
    const key = JSON.stringify(
      face ? [face.cssName, font.weight, font.isItalic, own?.settings.axes] : [],
    );
    const inUnits = (length = 0) => Math.round((UNITS * length) / font.size);
    const metrics = {
      ascent: inUnits(own?.ascent),
      descent: inUnits(own?.descent),
      capHeight: inUnits(own?.capHeight),
    };
    const embedded =
      this.embedded.get(key) ?? new EmbeddedFont(this.document, this.nameFor(font, face), metrics);
    this.embedded.set(key, embedded);
    byFace.set(face, embedded);
    return embedded;
  }

  /** Six capitals and a plus mark a subset. */
  private nameFor({ weight, isItalic }: PaintFont, face: Face | undefined): string {
    const digits = Array.from(String(this.embedded.size).padStart(6, '0'));
    const tag = digits.map((digit) => String.fromCharCode(65 + Number(digit))).join('');
    const family = face?.name.replace(/[^A-Za-z\d]/g, '').slice(0, 32) ?? 'Fallback';
    return `${tag}+${family}-${Math.round(weight)}${isItalic ? 'Italic' : ''}`;
  }
}

const naturalWidthOf = (cluster: Cluster, font: PaintFont) =>
  cluster.face && font instanceof Font
    ? outliner().naturalAdvanceOf(cluster, font)
    : cluster.advance / font.size;
