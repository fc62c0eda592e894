import { toUnicodeRange } from '../fonts/coverage.js';
import { Face } from '../fonts/face.js';
import { announceFontChange, trackFontLoad } from '../fonts/font-changes.js';
import type { FontSettings } from '../fonts/font.js';
import { addPageFont, removePageFont } from '../fonts/page-fonts.js';
import type { Bytes } from '../fonts/sfnt.js';
import { variantOf, type Variant } from '../fonts/variant.js';

/** An axis that is animated would otherwise add a font to the page for each frame. */
const VARIANTS_KEPT = 48;

const PLAIN = { features: {}, axes: {} };
const TABULAR = { features: { tnum: 1 }, axes: {} };

/** Tags were checked to be four letters or digits. */
const toCss = (values: Variant['axes']) =>
  values.map(([tag, value]) => `"${tag}" ${value}`).join() || 'normal';

type Styled = Variant & { readonly isItalic: boolean };

interface Loaded {
  readonly name: string;
  font?: FontFace;
}

/** A face in a page. A canvas cannot ask for a feature or an axis, but it can ask for a font that has them set. */
export class BrowserFace {
  private readonly variants = new Map<string, Loaded>();
  private count = 0;

  constructor(
    private readonly face: Face,
    private readonly bytes: Bytes,
  ) {}

  /** Digits of one width are common enough to be at hand from the start. */
  async load(): Promise<void> {
    await Promise.all(
      [PLAIN, TABULAR].map((settings) =>
        this.add(this.variantFor({ ...settings, isItalic: true })),
      ),
    );
  }

  /** The plain face stands in while a variant loads. */
  familyFor(settings: FontSettings): string {
    const { cssName } = this.face;
    const variant = this.variantFor(settings);
    const key = JSON.stringify(variant);
    if (!this.variants.has(key)) trackFontLoad(this.add(variant).then(announceFontChange));
    const own = this.variants.get(key);
    return own?.font && own.name !== cssName ? `${own.name}, ${cssName}` : cssName;
  }

  /** WebKit passes over an italic face for upright text, even where a family has no other. */
  private variantFor(settings: Pick<FontSettings, 'features' | 'axes' | 'isItalic'>): Styled {
    return {
      ...variantOf(this.face, settings),
      isItalic: settings.isItalic && this.face.description.isItalic,
    };
  }

  private async add(variant: Styled): Promise<void> {
    const { face, variants } = this;
    const key = JSON.stringify(variant);
    if (variants.has(key)) return;
    const own: Loaded = {
      name: this.count++ === 0 ? face.cssName : `${face.cssName}-${this.count}`,
    };
    variants.set(key, own);
    this.dropOldest();

    const canVary = variant.axes.length === 0 || 'variationSettings' in FontFace.prototype;
    const bytes = canVary
      ? this.bytes
      : (await import('../fonts/pin-axes.js')).pinAxes(this.bytes, variant);
    const font = new FontFace(own.name, bytes, this.descriptorsFor(variant));
    // Most browsers read the bytes at once, and the text then never shows without its features.
    if (font.status !== 'loaded') await font.load();
    addPageFont((own.font = font));
  }

  private descriptorsFor({ features, axes, isItalic }: Styled) {
    const { minWeight, maxWeight } = this.face.description;
    const { range } = this.face.options;
    const width = Object.fromEntries(axes).wdth;
    return {
      // Quoin picks the face. A static one claims every weight, or the browser would embolden it.
      weight: minWeight < maxWeight ? `${minWeight} ${maxWeight}` : '1 1000',
      style: isItalic ? 'italic' : 'normal',
      featureSettings: toCss(features),
      variationSettings: toCss(axes),
      ...(width !== undefined && { stretch: `${Math.max(0, width)}%` }),
      ...(range && { unicodeRange: toUnicodeRange(range) }),
    };
  }

  /** The first two are the plain and the tabular one, which stay. */
  private dropOldest(): void {
    const [key, oldest] = [...this.variants][2] ?? [];
    if (key === undefined || this.variants.size <= VARIANTS_KEPT) return;
    this.variants.delete(key);
    if (oldest?.font) removePageFont(oldest.font);
  }
}
