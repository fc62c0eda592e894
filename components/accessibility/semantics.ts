import {
  childrenOf,
  wrap,
  type ElementSpec,
  type Item,
  type ItemKey,
  type TextItem,
} from '../../renderer/display/index.js';
import type { Size } from '../../renderer/values/index.js';

export type Attributes = ElementSpec['attributes'];

/** The element of an item that means something to assistive technology by itself. */
export function meaningOf(item: Item): ElementSpec | undefined {
  const element = item.kind === 'group' || item.kind === 'embedded' ? item.element : undefined;
  return element && (element.tag !== 'div' || element.attributes.role) ? element : undefined;
}

const isUnread = (item: Item) => {
  const attributes = item.kind === 'group' ? item.element?.attributes : undefined;
  return attributes?.['aria-hidden'] === 'true' || attributes?.['data-action'] !== undefined;
};

/** What a scroll view holds may change, and what an embedded element holds is not known here. */
const isOpaque = (item: Item) =>
  item.kind === 'scroll' || item.kind === 'embedded' || hasLinks(item);

const hasLinks = (item: Item) => item.kind === 'text' && item.spans.some(({ element }) => element);

/** A view in a text is read by its label. */
const readingOf = ({ source, spans }: TextItem) =>
  spans
    .map(({ start, view }, index) => view?.label ?? source.slice(start, spans[index + 1]?.start))
    .join('');

/** The outermost items that have a meaning, or may hold one. */
export function meaningfulIn(item: Item | undefined): Item[] {
  if (!item || isUnread(item)) return [];
  if (meaningOf(item) || isOpaque(item)) return [item];
  return childrenOf(item).flatMap((child) => meaningfulIn(child.item));
}

/** What would be read out of an item, in order. */
export function wordsIn(item: Item | undefined): string[] {
  if (!item || isUnread(item)) return [];
  const own = item.kind === 'text' ? readingOf(item) : item.kind === 'image' ? item.alt : '';
  const label = meaningOf(item)?.attributes['aria-label'] ?? own;
  return label ? [label] : childrenOf(item).flatMap((child) => wordsIn(child.item));
}

export const isInteractive = (item: Item): boolean => {
  const element = meaningOf(item);
  if (element && (element.tag !== 'div' || element.attributes.tabindex !== undefined)) return true;
  return isOpaque(item) || childrenOf(item).some((child) => isInteractive(child.item));
};

/** A copy in which each element is what `change` makes of it. What does not change is shared. */
export function mapElements(item: Item, change: (element: ElementSpec) => ElementSpec): Item {
  if (item.kind === 'scroll' && item.content) {
    return { ...item, content: { ...item.content, item: mapElements(item.content.item, change) } };
  }
  if (item.kind === 'embedded') return { ...item, element: change(item.element) };
  if (item.kind === 'text' && hasLinks(item)) {
    return {
      ...item,
      spans: item.spans.map((span) => ({ ...span, element: span.element && change(span.element) })),
    };
  }
  if (item.kind !== 'group') return item;
  const element = item.element && change(item.element);
  const children = item.children.map((child) => ({
    ...child,
    item: mapElements(child.item, change),
  }));
  const isSame = children.every((child, index) => child.item === item.children[index]?.item);
  return isSame && element === item.element ? item : { ...item, element, children };
}

export const withAttributes = (element: ElementSpec, attributes: Attributes): ElementSpec => ({
  ...element,
  attributes: { ...element.attributes, ...attributes },
});

/** ARIA has no role for text that is read as one. An image's children are not read, so it serves. */
export const asOnePiece = (item: Item | undefined): Attributes => ({
  role: 'img',
  'aria-roledescription': wordsIn(item).length > 0 ? 'text' : undefined,
});

/** For what is not read out. A stop that says nothing would be a trap for a screen reader's user. */
export const withoutTabStops = (item: Item): Item =>
  mapElements(item, (element) =>
    element.tag !== 'div' || element.attributes.tabindex
      ? withAttributes(element, { tabindex: '-1' })
      : element,
  );

/** An item that is only seen, in an element with a key. */
export const unread = (key: ItemKey, size: Size, item: Item | undefined): Item =>
  wrap(size, item && withoutTabStops(item), {
    element: { key, tag: 'div', attributes: { 'aria-hidden': 'true' } },
  });
