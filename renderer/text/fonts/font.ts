import type { PaintFont } from '../../display/index.js';
import { BoundedCache } from '../../values/index.js';
import { shaper } from '../shaping/shaper.js';
import { isEmoji } from '../unicode/characters.js';
import { INTER, type FontDesign } from './bundled.js';
import type { FaceMetrics } from './describe-font.js';
import { Face, matchFaces } from './face.js';
import { familiesFor } from './families.js';
import { fontChanges } from './font-changes.js';
import { PageFamily } from './page-family.js';
import { PairWidths } from './pair-widths.js';

/** All that decides the shapes and widths of characters. */
export interface FontSettings {
  readonly families: readonly string[];
  readonly design: FontDesign;
  readonly size: number;
  readonly weight: number;
  readonly isItalic: boolean;
  /** The values of OpenType features, and of axes other than the weight, by their tags. */
  readonly features: Readonly<Record<string, number>>;
  readonly axes: Readonly<Record<string, number>>;
  /** It is empty where nobody has said. */
  readonly locale: string;
  readonly letterSpacing: number;
}

const WIDTHS_KEPT = 16_384;
const LONGEST_KEPT = 48;
const FONTS_KEPT = 128;

/** Advances grow with the size, so all sizes learn their pairs from this one. */
const PAIR_SIZE = 1024;

const SYSTEM_FAMILIES: Record<FontDesign, string> = {
  default: 'system-ui, sans-serif',
  monospaced: 'monospace',
  rounded: 'ui-rounded, system-ui, sans-serif',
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
  readonly locale: string;
  readonly metrics: FaceMetrics;
  readonly ascent: number;
  readonly descent: number;
  readonly capHeight: number;
  readonly xHeight: number;
  /** What gives the metrics. */
  readonly primary: Face | PageFamily;
  /** Whether the browser may take characters from a font whose outlines only it has. */
  readonly hasPageFont: boolean;

  /** The chain as it will be when all of it has loaded. */
  private readonly wanted: readonly (Face | PageFamily)[];
  private readonly style: string;
  private readonly pairs: PairWidths | undefined;
  private readonly widths = {
    leftToRight: new BoundedCache(WIDTHS_KEPT, (text: string) => this.measure(text, false)),
    rightToLeft: new BoundedCache(WIDTHS_KEPT, (text: string) => this.measure(text, true)),
  };

  constructor(readonly settings: FontSettings) {
    const { size, weight, isItalic, design } = settings;
    const families = familiesFor(settings.families, design);
    const chainOf = (isTaken: (face: Face) => boolean) =>
      families.flatMap<Face | PageFamily>((family) =>
        family instanceof PageFamily
          ? family
          : matchFaces(family.filter(isTaken), weight, isItalic),
      );
    const usable = chainOf((face) => face.isUsable);
    // The small subset of Inter has only the features that are on by default.
    const hasAll = (face: Face) =>
      Object.keys(settings.features).every((tag) => face.description.features.includes(tag));
    this.wanted = chainOf((face) => !face.supersededBy || hasAll(face)).filter(
      (each) => each instanceof Face || each.exists,
    );
    this.faces = usable.filter((each) => each instanceof Face);
    this.hasPageFont = this.wanted.some((each) => each instanceof PageFamily);
    this.style = `${isItalic ? 'italic ' : ''}${weight}`;

    const [primary, metrics] = this.findMetrics();
    // Gaps take their size from the default font, also in a page that has no text in it.
    if (primary instanceof Face && primary !== INTER[0]) primary.options.request?.();
    if (hasVariant(settings)) this.readFiles();
    this.primary = primary;
    this.metrics = metrics;

    const names = usable.map((each) =>
      each instanceof Face ? shaper().familyOf(each, settings) : each.css,
    );
    this.family = [...names, SYSTEM_FAMILIES[design]].join(', ');
    this.css = `${this.style} ${size}px ${this.family}`;
    this.locale = settings.locale;
    this.size = size;
    this.weight = weight;
    this.isItalic = isItalic;
    this.letterSpacing = settings.letterSpacing;

    const isPlain = Object.keys(settings.features).every((tag) => tag === 'tnum');
    const isInter = isPlain && INTER.some((face) => face === primary);
    this.pairs = isInter && size > 0 ? this.findPairs() : undefined;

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
    const width = this.pairs?.width(text, start, end);
    return width && (width * this.size) / PAIR_SIZE + (end - start) * this.letterSpacing;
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

  /** Starts to download whatever faces a text needs. */
  requestFacesFor(text: string): void {
    if (this.primary === INTER[0]) this.primary.options.request?.();
    if (isEmoji(text) && text.length <= 2 && !this.wanted.some(isStandIn)) return;
    const isBundled =
      this.primary === this.wanted[0] &&
      this.primary instanceof Face &&
      this.primary.options.request;
    for (const character of text) {
      const codePoint = character.codePointAt(0) ?? 0;
      if (codePoint < 0x80 && isBundled) continue;
      const first = this.wanted.find(
        (each) => each instanceof PageFamily || each.covers(codePoint),
      );
      if (first instanceof Face) first.options.request?.();
      else
        for (const each of this.wanted)
          if (each instanceof PageFamily) each.request(this.style, character);
    }
  }

  /** For what a browser cannot tell of a font: its features, its axes, its underline and its outlines. */
  readFiles(): void {
    for (const face of this.faces) face.options.unread?.read();
  }

  private findPairs(): PairWidths | undefined {
    return this.size === PAIR_SIZE && this.letterSpacing === 0
      ? new PairWidths((text) => this.measure(text, false))
      : fontFor({ ...this.settings, size: PAIR_SIZE, letterSpacing: 0 }).pairs;
  }

  private findMetrics(): [Face | PageFamily, FaceMetrics] {
    for (const each of this.wanted) {
      if (isStandIn(each)) continue;
      const metrics = each instanceof Face ? each.description.metrics : each.metrics(this.style);
      if (metrics) return [each, metrics];
    }
    throw new TypeError('Quoin: a font has no face.');
  }

  private measure(text: string, isRightToLeft: boolean): number {
    this.requestFacesFor(text);
    return this.size === 0 ? 0 : shaper().width(text, this, isRightToLeft);
  }
}

const hasVariant = ({ features, axes }: FontSettings) =>
  Object.keys({ ...features, ...axes }).some((tag) => tag !== 'tnum');

const isStandIn = (each: Face | PageFamily) => each instanceof Face && each.options.isStandIn;

const fonts = new BoundedCache(FONTS_KEPT, (key: string) => {
  const [, settings] = JSON.parse(key) as [number, FontSettings];
  return new Font(settings);
});

export function fontFor(settings: FontSettings): Font {
  // Browsers cut sizes off at hundredths, so Node must too.
  const size = Math.floor(settings.size * 100 + 1e-6) / 100;
  return fonts.get(JSON.stringify([fontChanges.revision, { ...settings, size }]));
}
