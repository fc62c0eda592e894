import { hashOf, Path, type Rect } from '../../values/index.js';
import { boxOf, tag, type Attributes } from './markup.js';

const glyphs = new WeakMap<Path, { id: string; markup: string }>();

/**
 * What a picture refers to. An id comes from what it names, so the same view gives the same bytes, and
 * two pictures in one page cannot take each other's parts.
 */
export class Definitions {
  private readonly all = new Map<string, string>();

  get markup(): string {
    return this.all.size > 0 ? tag('defs', {}, [...this.all.values()].join('')) : '';
  }

  /** Gives the reference for an `href`. */
  add(name: string, attributes: Attributes, content?: string): string {
    const markup = tag(name, attributes, content);
    const id = `q${hashOf(markup)}`;
    this.all.set(id, `<${name} id="${id}"${markup.slice(name.length + 1)}`);
    return `#${id}`;
  }

  /** The same, for a property. */
  url(name: string, attributes: Attributes, content?: string): string {
    return `url(${this.add(name, attributes, content)})`;
  }

  /** Letters come again in each picture, so their markup is kept. */
  glyph(path: Path): string {
    let known = glyphs.get(path);
    if (!known) {
      const id = this.add('path', { d: path.toString() }).slice(1);
      glyphs.set(path, (known = { id, markup: this.all.get(id) ?? '' }));
    }
    this.all.set(known.id, known.markup);
    return `#${known.id}`;
  }

  clip(path: Path, eoFill = false): string {
    return this.url(
      'clipPath',
      {},
      tag('path', { d: path.toString() || 'M0 0', 'clip-rule': eoFill ? 'evenodd' : undefined }),
    );
  }

  /** Shows as much as some content is opaque. */
  mask(area: Rect, content: string, kind: 'alpha' | 'luminance' = 'alpha'): string {
    return this.url(
      'mask',
      { maskUnits: 'userSpaceOnUse', ...boxOf(area), style: `mask-type:${kind}` },
      content,
    );
  }

  filter(area: Rect, steps: string): string {
    return this.url(
      'filter',
      { filterUnits: 'userSpaceOnUse', ...boxOf(area), 'color-interpolation-filters': 'sRGB' },
      steps,
    );
  }
}
