import type { PaintFont } from '../../display/index.js';
import { at, BoundedCache } from '../../values/index.js';
import { shaper } from '../shaping/shaper.js';
import { isEmoji } from '../unicode/characters.js';
import { BUNDLED_FAMILIES, type FontDesign } from './bundled.js';
import { matchFaces, type Face } from './face.js';
import { familiesFor } from './families.js';
import { fontChanges } from './font-changes.js';
import { PairWidths } from './pair-widths.js';

/** All that decides the shapes and widths of characters. */
export interface FontSettings {
  readonly families: readonly string[];
  readonly design: FontDesign;
  readonly size: number;
  readonly weight: number;
  readonly isItalic: boolean;
  readonly hasTabularDigits: boolean;
  readonly letterSpacing: number;
}

const WIDTHS_KEPT = 16_384;
const LONGEST_KEPT = 48;
const FONTS_KEPT = 128;

const SYSTEM_FAMILIES: Record<FontDesign, string> = {
  default: 'system-ui, sans-serif',
  monospaced: 'monospace',
  serif: 'serif',
};

/** A chain of faces at one size and weight. Equal settings give the same object. */
export class Font implements PaintFont {
  /** The faces to take characters from, in order. The system's fonts come after them. */
  readonly faces: readonly Face[];
  readonly family: string;
  readonly css: string;
  readonly size: number;
  readonly weight: number;
  readonly isItalic: boolean;
  readonly letterSpacing: number;
  readonly ascent: number;
  readonly descent: number;
  readonly capHeight: number;
  readonly xHeight: number;
  /** The face that gives the metrics. */
  readonly primary: Face;
  /** The chain as it will be when all of it has loaded. */
  private readonly wanted: readonly Face[];
  private readonly pairs: PairWidths | undefined;
  private readonly widths = {
    leftToRight: new BoundedCache(WIDTHS_KEPT, (text: string) => this.measure(text, false)),
    rightToLeft: new BoundedCache(WIDTHS_KEPT, (text: string) => this.measure(text, true)),
  };

  constructor(readonly settings: FontSettings) {
    const { size, weight, isItalic, design } = settings;
    const families = familiesFor(settings.families, design);
    const usable = families.map((faces) => faces.filter((face) => face.isUsable));
    this.wanted = families.flatMap((faces) => matchFaces(faces, weight, isItalic));
    this.faces = usable.flatMap((faces) => matchFaces(faces, weight, isItalic));
    this.primary = at(this.wanted, 0);
    this.primary.request?.();

    const names = this.faces.map((face) => face.cssFamily(settings.hasTabularDigits));
    this.family = [...names, SYSTEM_FAMILIES[design]].join(', ');
    this.css = `${isItalic ? 'italic ' : ''}${weight} ${size}px ${this.family}`;
    this.size = size;
    this.weight = weight;
    this.isItalic = isItalic;
    this.letterSpacing = settings.letterSpacing;

    const isInter = BUNDLED_FAMILIES.default.includes(this.primary);
    this.pairs = isInter ? new PairWidths((text) => this.measure(text, false)) : undefined;

    const { metrics } = this.primary.description;
    this.ascent = metrics.ascent * size;
    this.descent = metrics.descent * size;
    this.capHeight = metrics.capHeight * size;
    this.xHeight = metrics.xHeight * size;
  }

  /** The advance of a string that is set in one piece. Punctuation kerns by its direction. */
  width(text: string, isRightToLeft = false): number {
    if (text === '') return 0;
    if (text.length > LONGEST_KEPT) return this.measure(text, isRightToLeft);
    return (isRightToLeft ? this.widths.rightToLeft : this.widths.leftToRight).get(text);
  }

  /** The advance of a plain left-to-right stretch, if it can be had without shaping it. */
  quickWidth(text: string, start: number, end: number): number | undefined {
    return this.pairs?.width(text, start, end);
  }

  scaled(factor: number): Font {
    if (factor === 1) return this;
    const { size, letterSpacing } = this;
    return fontFor({
      ...this.settings,
      size: size * factor,
      letterSpacing: letterSpacing * factor,
    });
  }

  private measure(text: string, isRightToLeft: boolean): number {
    this.requestFacesFor(text);
    return this.size === 0 ? 0 : shaper().width(text, this, isRightToLeft);
  }

  private requestFacesFor(text: string): void {
    if (isEmoji(text) && text.length <= 2) return;
    for (const character of text) {
      const codePoint = character.codePointAt(0) ?? 0;
      if (codePoint < 0x80 && this.primary.request) continue;
      this.wanted.find((face) => face.covers(codePoint))?.request?.();
    }
  }
}

const fonts = new BoundedCache(FONTS_KEPT, (key: string) => {
  const [, settings] = JSON.parse(key) as [number, FontSettings];
  return new Font(settings);
});

export function fontFor(settings: FontSettings): Font {
  // Browsers cut sizes off at hundredths, so Node must too.
  const size = Math.floor(settings.size * 100 + 1e-6) / 100;
  return fonts.get(JSON.stringify([fontChanges.revision, { ...settings, size }]));
}
