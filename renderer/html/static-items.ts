import {
  child,
  group,
  scrolledContent,
  type Child,
  type ElementSpec,
  type EmbeddedItem,
  type Embedding,
  type GroupItem,
  type ImageItem,
  type Item,
  type ScrollItem,
} from '../display/index.js';
import { writeSvg } from '../paint/index.js';
import { atRest, withOutlines } from '../picture/index.js';
import { ORIGIN, rectAt, toCss, type Check, type Size } from '../values/index.js';
import { cssUrl } from './escape.js';
import { asStatic } from './static-document.js';

type Styles = Readonly<Record<string, string>>;

const styling = (styles: Styles) => (element: HTMLElement) => {
  for (const [name, value] of Object.entries(styles)) element.style.setProperty(name, value);
};

const maskedBy = (url: string): Styles => ({ mask: `${cssUrl(url)} 0 0 / 100% 100% no-repeat` });

/** An item whose element `create` makes. The painter asks for that once. */
function embedded(
  size: Size,
  create: Embedding['elementIn'],
  attributes: ElementSpec['attributes'],
): EmbeddedItem {
  const key = { elementIn: create, didPaint: () => undefined };
  return {
    kind: 'embedded',
    key,
    size,
    bounds: rectAt(ORIGIN, size),
    element: { key, tag: 'div', attributes },
  };
}

/** A server has no listeners to add, and must give the app no element. */
const unconnected = ({ key, tag, attributes, focusRing }: ElementSpec): ElementSpec => ({
  key,
  tag,
  attributes,
  focusRing,
});

/** Turns what takes a canvas, a script or a live element into items that plain HTML can show. */
export class StaticItems {
  constructor(private readonly check: Check) {}

  convert(item: Item): Item {
    switch (item.kind) {
      case 'group':
        return this.convertGroup(item);
      case 'scroll':
        return this.convertScroll(item);
      case 'image':
        return convertImage(item);
      case 'embedded':
        return convertEmbedded(item);
      case 'text':
        return {
          ...item,
          spans: item.spans.map((span) => ({
            ...span,
            element: span.element && unconnected(span.element),
          })),
        };
      case 'drawing':
        return this.convertDrawing(item);
      case 'shape':
        return item;
    }
  }

  private readonly convertChild = (each: Child): Child => ({
    ...each,
    item: this.convert(each.item),
    // With no script to take a placeholder away, the image has to cover it.
    z: each.item.kind === 'image' && each.item.arrival ? each.z + 1 : each.z,
  });

  private svgOf(size: Size, content: Child): string {
    const { item } = atRest({ size, item: group(size, [content]) });
    return writeSvg({ size, item: item && withOutlines(item, this.check) }, 1);
  }

  private convertDrawing(item: Item): Item {
    const { x, y, width, height } = item.bounds;
    const [left, top] = [Math.floor(x), Math.floor(y)];
    const size = { width: Math.ceil(x + width) - left, height: Math.ceil(y + height) - top };
    const create = (document: Document) => {
      const element = document.createElement('div');
      asStatic(element).svg = this.svgOf(size, child(item, -left, -top));
      return element;
    };
    const drawing = embedded(size, create, { class: 'quoin-drawing', 'aria-hidden': 'true' });
    return group(item.size, [child(drawing, left, top)]);
  }

  private convertGroup({ mask, ...item }: GroupItem): Item {
    const element = item.element && unconnected(item.element);
    const plain = {
      ...item,
      children: item.children.map(this.convertChild),
      ...(element && { element }),
    };
    const key = element?.key ?? item.key;
    if (!mask || !key) return plain;
    const connect = styling(
      maskedBy(`data:image/svg+xml,${encodeURIComponent(this.svgOf(item.size, mask))}`),
    );
    return {
      ...plain,
      isComposited: true,
      element: { key, tag: 'div', attributes: {}, ...element, connect },
    };
  }

  /** HTML cannot say how far an element is scrolled. So what lies before the offset is left out of reach. */
  private convertScroll(item: ScrollItem): Item {
    const { key, size, range, offset, axes, isRightToLeft } = item;
    const content = scrolledContent(item);
    const ahead = { x: Math.max(0, range.x - offset.x), y: Math.max(0, range.y - offset.y) };
    const left = isRightToLeft ? -ahead.x : 0;
    const reach = { width: size.width + ahead.x, height: size.height + ahead.y };
    const plane = group(
      reach,
      content ? [this.convertChild({ ...content, x: content.x - left })] : [],
      {
        element: { key: {}, tag: 'div', attributes: {}, connect: styling({ contain: 'layout' }) },
      },
    );
    const overflowUnless = (only: string) => (axes === only || item.isDisabled ? 'hidden' : 'auto');
    const connect = styling({
      overflow: `${overflowUnless('vertical')} ${overflowUnless('horizontal')}`,
      direction: isRightToLeft ? 'rtl' : 'ltr',
      'scrollbar-width': item.showsIndicators ? 'thin' : 'none',
      isolation: 'isolate',
    });
    const element = {
      key,
      tag: 'div',
      attributes: { 'data-quoin-scroller': '' },
      connect,
    } as const;
    return group(size, [child(plane, left)], { element });
  }
}

function convertImage({ size, element: source, alt, tint }: ImageItem): Item {
  const src = source?.src;
  const create = (document: Document) => {
    const image = document.createElement('img');
    // Of a template, only the shape shows.
    if (src && tint)
      styling({ ...maskedBy(src), 'background-color': toCss(tint), 'object-position': '-99999px' })(
        image,
      );
    return image;
  };
  // It may have been given a frame although its proportions were not known.
  const classes = source?.naturalWidth ? 'quoin-image' : 'quoin-image quoin-unmeasured';
  return embedded(size, create, {
    class: classes,
    src,
    alt,
    draggable: 'false',
    crossorigin: source?.crossOrigin ?? undefined,
  });
}

function convertEmbedded(item: EmbeddedItem): Item {
  if (!item.key.writeStatic) return group(item.size, []);
  let element: HTMLElement;
  const key: Embedding = {
    elementIn: (document) => (element = document.createElement(item.element.tag)),
    didPaint: (size, fit) => item.key.writeStatic?.(element, size, fit),
  };
  return { ...item, key, element: unconnected(item.element) };
}
