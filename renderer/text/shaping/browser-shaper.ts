import { applyFont, missingSpacing } from '../../display/index.js';
import { at, type Rect } from '../../values/index.js';
import type { Face } from '../fonts/face.js';
import type { Font } from '../fonts/font.js';
import type { FontSettings } from '../fonts/font.js';
import { BrowserFace } from './browser-face.js';
import { drawnSides } from './drawn-ink.js';
import type { Shaper } from './shaper.js';

/** Browsers round a glyph's box to whole pixels, so ink is measured large and scaled down. */
const INK_SIZE = 1000;

/** Browsers scale advances in fixed point, which errs by up to this share of a width. */
const NOISE = 1e-5;

/** Monospaced text is often a whole number of pixels wide, and a trace more would round up to the next. */
function withoutNoise(width: number): number {
  const round = Math.round(width * 10) / 10;
  return Math.abs(width - round) <= width * NOISE ? round : width;
}

/** To set a font costs more than to measure a word, and the texts of a row take turns with a few. */
const MOST_RULERS = 4;

/** A context to measure with, and what it is set to. */
interface Ruler {
  readonly context: CanvasRenderingContext2D;
  font?: Font;
  isRightToLeft?: boolean;
}

function createContext(): CanvasRenderingContext2D {
  const context = document.createElement('canvas').getContext('2d');
  if (!context) throw new Error('Quoin: this browser has no 2D canvas to measure text with.');
  return context;
}

/** WebKit's box is never narrower than the advance. */
function findsBearings(): boolean {
  const context = createContext();
  context.font = '100px monospace';
  return context.measureText(' . ').actualBoundingBoxLeft < 0;
}

/** Measures with canvas, which also knows emoji and the system's fallback fonts. */
export class BrowserShaper implements Shaper {
  private readonly faces = new WeakMap<Face, BrowserFace>();
  /** The one whose font was set last comes first. */
  private readonly rulers: Ruler[] = [{ context: createContext() }];
  private seesBearings: boolean | undefined;

  async install(face: Face, bytes: Uint8Array<ArrayBuffer>): Promise<void> {
    const inPage = new BrowserFace(face, bytes);
    await inPage.load();
    this.faces.set(face, inPage);
  }

  familyOf(face: Face, settings: FontSettings): string {
    return this.faces.get(face)?.familyFor(settings) ?? face.cssName;
  }

  width(text: string, font: Font, isRightToLeft: boolean): number {
    const { width } = this.measure(text, font, isRightToLeft);
    return withoutNoise(width + this.missingSpacing(text, font));
  }

  ink(text: string, font: Font, isRightToLeft: boolean): Rect | undefined {
    if (font.size === 0) return undefined;
    const large = font.scaled(INK_SIZE / font.size);
    const scale = font.size / large.size;
    const box = this.measure(text, large, isRightToLeft);
    const width = (box.actualBoundingBoxLeft + box.actualBoundingBoxRight) * scale;
    const height = (box.actualBoundingBoxAscent + box.actualBoundingBoxDescent) * scale;
    if (width <= 0 || height <= 0) return undefined;
    const [x, y] = [-box.actualBoundingBoxLeft * scale, -box.actualBoundingBoxAscent * scale];
    const isExact =
      (this.seesBearings ??= findsBearings()) && this.missingSpacing(text, font) === 0;
    if (isExact) return { x, y, width, height };
    const sides = drawnSides(text, font, isRightToLeft);
    return sides ? { x: sides[0], y, width: sides[1] - sides[0], height } : undefined;
  }

  /** Any context can tell, whatever its font. */
  private missingSpacing(text: string, font: Font): number {
    return missingSpacing(at(this.rulers, 0).context, text, font);
  }

  private measure(text: string, font: Font, isRightToLeft: boolean): TextMetrics {
    const ruler = this.rulerFor(font);
    if (isRightToLeft !== ruler.isRightToLeft) {
      ruler.isRightToLeft = isRightToLeft;
      ruler.context.direction = isRightToLeft ? 'rtl' : 'ltr';
    }
    return ruler.context.measureText(text);
  }

  private rulerFor(font: Font): Ruler {
    const { rulers } = this;
    const known = rulers.find((each) => each.font === font);
    if (known) return known;
    const isLastSpare = rulers.length === MOST_RULERS || !rulers.at(-1)?.font;
    const ruler = (isLastSpare ? rulers.pop() : undefined) ?? { context: createContext() };
    applyFont(ruler.context, (ruler.font = font));
    rulers.unshift(ruler);
    return ruler;
  }
}
