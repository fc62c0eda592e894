import type { Frame } from '../display/index.js';
import { DomPainter, RULES } from '../paint/index.js';
import { runsIn } from '../picture/index.js';
import type { Check } from '../values/index.js';
import { ColorVariables } from './color-variables.js';
import { EmbeddedFonts, type FontRule } from './embedded-fonts.js';
import { SchemeMerger } from './merge-schemes.js';
import { asElement, StaticDocument, type StaticElement } from './static-document.js';
import { StaticItems } from './static-items.js';
import { writeHtml } from './write-html.js';

const shownOnlyIn = (scheme: string, colors: string) =>
  `[data-quoin-${scheme}]{--quoin-scheme:linear-gradient(light-dark(${colors}) 0 0);mask:var(--quoin-scheme);mask-clip:no-clip}`;

/** What all prerendered Hosts of a page share. */
export const STATIC_RULES = [
  RULES,
  '.quoin-picture :is(#quoin,h1,h2,h3,h4,h5,h6):where(:not(.quoin-embedded *)){all:unset;display:block}',
  '.quoin-embedded:has(>.quoin-drawing){pointer-events:none}',
  '.quoin-drawing>svg:not(#quoin){display:block;max-width:none}',
  '.quoin-picture .quoin-unmeasured{object-fit:cover}',
  '[data-quoin-scroller]{scrollbar-color:#8888 transparent}',
  shownOnlyIn('light', '#000,#0000'),
  shownOnlyIn('dark', '#0000,#000'),
  '@supports not (color:light-dark(red,red)){[data-quoin-dark]{visibility:hidden}}',
].join('');

export interface WrittenHtml {
  /** For each layout, what goes in an element of the class `quoin-picture`. */
  readonly layouts: readonly string[];
  readonly css: string;
  readonly fonts: readonly FontRule[];
}

/** Paints the layouts of one Host as HTML. */
export class HtmlPainter {
  readonly colors = new ColorVariables();
  private readonly document = new StaticDocument();
  private readonly fonts = new EmbeddedFonts();
  private readonly layouts: StaticElement[] = [];

  constructor(private readonly check: Check) {}

  /** Call it while the frame's views are mounted. */
  paint({ size, item }: Frame): StaticElement {
    const root = this.document.createElement('div');
    for (const run of runsIn(item)) this.fonts.add(run);
    new DomPainter(asElement(root)).paint(
      { size, item: item && new StaticItems(this.check).convert(item) },
      1,
    );
    return root;
  }

  addLayout(light: StaticElement, dark: StaticElement): void {
    new SchemeMerger(this.colors).merge(light, dark);
    this.layouts.push(light);
  }

  /**
   * `selector` matches the layouts' elements, and no other Host's. Ids are numbered after `prefix`, but
   * those that `isOwnId` says the app gave stay as they are in the first layout.
   */
  write(selector: string, prefix: string, isOwnId: (id: string) => boolean): WrittenHtml {
    const { rules: fonts, declarationsFor } = this.fonts.finish();
    const classes = (this.document.adoptedStyleSheets[0]?.cssRules ?? []).map(
      (rule) =>
        `${selector} ${rule.replace(/font-family:([^;]*)/, (_, family: string) => declarationsFor(family))}`,
    );
    const layouts = this.layouts.map((root, index) => {
      const numbers = new Map<string, number>();
      const idFor = (id: string, isDefinition = false) => {
        if (index === 0 && !isDefinition && isOwnId(id)) return id;
        const number = numbers.get(id) ?? numbers.size;
        numbers.set(id, number);
        return `${prefix}-${index}-${number}`;
      };
      return writeHtml(root, { declarationsFor, idFor });
    });
    return { layouts, css: this.colors.rulesFor(selector) + classes.join(''), fonts };
  }
}
