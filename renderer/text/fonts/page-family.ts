import { Signal } from '../../values/index.js';
import { hasBrowserShaper } from '../shaping/shaper.js';
import type { FaceMetrics } from './describe-font.js';
import { familyToCss, isGenericFamily } from './family-names.js';
import { announceFontChange, trackFontLoad } from './font-changes.js';
import { probe, probeMetrics } from './probe.js';

const SAMPLE = 'Hamburgefonstiv 0';

const families = new Map<string, PageFamily>();
const named = new Signal();
/** The faces of the page's own that texts have been laid out with. */
const arrived = new WeakSet<FontFace>();

/** A font of the page or of the system. The browser has its file, so Quoin can only ask about it. */
export class PageFamily {
  readonly css: string;
  private readonly requested = new Set<string>();
  private widths: string;

  static named(name: string): PageFamily {
    let family = families.get(name);
    if (!family) {
      families.set(name, (family = new PageFamily(name)));
      named.emit();
    }
    return family;
  }

  private constructor(readonly name: string) {
    this.css = familyToCss(name);
    this.widths = this.widthsOf(`${this.css}, `);
  }

  /** Whether it has Latin letters to show now, which is so if it hides some fallback. */
  get isShown(): boolean {
    return this.widths !== this.widthsOf('');
  }

  get exists(): boolean {
    const isOwn = ({ family }: FontFace) =>
      family.replace(/^["']|["']$/g, '').toLowerCase() === this.name.toLowerCase();
    return this.isShown || [...document.fonts].some(isOwn);
  }

  /** `style` is the slant and the weight, as in CSS's `font`. */
  metrics(style: string): FaceMetrics | undefined {
    return this.isShown ? probeMetrics(style, this.css) : undefined;
  }

  /** Has the browser load what a character needs, so that `ready()` can wait for it. */
  request(style: string, character: string): void {
    const key = style + character;
    if (this.requested.has(key) || isGenericFamily(this.name)) return;
    this.requested.add(key);
    // The browser itself reports a file that does not load.
    trackFontLoad(
      document.fonts
        .load(`${style} 1px ${this.css}`, character)
        .then(noteArrivals, () => undefined),
    );
  }

  /** Returns whether its letters have other widths than they had. */
  measureAgain(): boolean {
    const { widths } = this;
    this.widths = this.widthsOf(`${this.css}, `);
    return this.widths !== widths;
  }

  private widthsOf(first: string): string {
    return ['monospace', 'serif']
      .map((fallback) => probe('', first + fallback, SAMPLE)?.width)
      .join();
  }
}

function noteArrivals(faces: readonly FontFace[] = []): void {
  const isNew = faces.some((face) => !arrived.has(face));
  for (const face of faces) arrived.add(face);
  const changed = [...families.values()].filter((family) => family.measureAgain());
  if (changed.length > 0 || (isNew && families.size > 0)) announceFontChange();
}

/**
 * Lays texts out again when a font of the page arrives. A script may add one that has loaded, which
 * sends no event, so an unseen sample of each family is watched too. Returns what stops it.
 */
export function watchPageFamilies(parent: Element): () => void {
  if (!hasBrowserShaper()) return () => undefined;
  const sampled = new Set<PageFamily>();
  let resizes: ResizeObserver | undefined;
  const addSamples = () => {
    for (const family of families.values()) {
      if (sampled.has(family) || isGenericFamily(family.name)) continue;
      sampled.add(family);
      const box = parent.appendChild(parent.ownerDocument.createElement('div'));
      const sample = box.appendChild(parent.ownerDocument.createElement('div'));
      box.className = 'quoin-sample';
      sample.style.setProperty('font-family', `${family.css}, monospace`, 'important');
      (resizes ??= new ResizeObserver(() => noteArrivals())).observe(sample);
    }
  };
  const onLoad = ({ fontfaces }: FontFaceSetLoadEvent) => noteArrivals(fontfaces);
  addSamples();
  const stopSampling = named.subscribe(addSamples);
  document.fonts.addEventListener('loadingdone', onLoad);
  return () => {
    stopSampling();
    resizes?.disconnect();
    document.fonts.removeEventListener('loadingdone', onLoad);
  };
}
