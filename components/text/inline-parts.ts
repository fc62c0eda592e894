import { child, group, wrap, type Child, type TextItem } from '../../renderer/display/index.js';
import { InputLayer } from '../../renderer/input/index.js';
import { Layer, place, present, type Placement } from '../../renderer/layout/index.js';
import {
  boxOf,
  Paragraph,
  TextBlock,
  type InlineControl,
  type RunStyle,
} from '../../renderer/text/index.js';
import {
  at,
  ORIGIN,
  rectAt,
  scaling,
  UNSPECIFIED,
  ZERO_SIZE,
  type Point,
  type Rect,
} from '../../renderer/values/index.js';
import { withAttributes, wordsIn } from '../accessibility/semantics.js';
import { ViewBox } from './text-pieces.js';

// The links and the views in a text: where they lie, and what they add to its display item.

interface Fragment {
  readonly style: RunStyle;

  readonly isView: boolean;
  /** In the block's box. */
  readonly rect: Rect;
}

export const hasInlineParts = ({ spans }: Paragraph): boolean =>
  spans.some(({ style }) => style.box ?? style.control);

/** Each stretch of a link on a line, and each view, as far as they are shown. */
function fragmentsOf(block: TextBlock): Fragment[] {
  const { scale } = block;
  return (block.box.width > 0 ? block.lines : []).flatMap((line) => {
    const origin = block.originOf(line);
    return block.runsOf(line).flatMap((run) => {
      const { style } = run;
      const box = boxOf(run);
      if (!box && !style.control) return [];
      const { ascent, descent } = box ?? style.font;
      const corner = { x: origin.x + run.x * scale, y: origin.y - (ascent + style.rise) * scale };
      const rect = { ...corner, width: run.width * scale, height: (ascent + descent) * scale };
      return { style, isView: box !== undefined, rect };
    });
  });
}

/** `origin` is that of the block's box in the Text's frame. */
export const placeViews = (block: TextBlock, origin: Point): Placement[] =>
  fragmentsOf(block).flatMap(({ style: { box }, isView, rect }) =>
    isView && box instanceof ViewBox
      ? place(box.layer, UNSPECIFIED, origin.x + rect.x, origin.y + rect.y)
      : [],
  );

const labelOf = (box: RunStyle['box']) =>
  box instanceof ViewBox ? wordsIn(box.layer.display(UNSPECIFIED)).join(', ') : '';

const wordsOf = ({ spans, source }: Paragraph, control: InlineControl) =>
  spans
    .filter(({ style }) => style.control === control)
    .map(({ start, end, style: { box } }) => (box ? ` ${labelOf(box)} ` : source.slice(start, end)))
    .join('')
    .trim();

/** Gives the source its links, and room for its views. */
export function withInlineSource(item: TextItem, block: TextBlock): TextItem {
  if (!hasInlineParts(block.paragraph)) return item;
  const shown = new Set(fragmentsOf(block).map(({ style }) => style.control));
  const spans = item.spans.map((span, index) => {
    const { control, box } = at(block.paragraph.spans, index).style;
    const own = control?.traits().element;
    // The keyboard must not stop at a link that truncation has taken away.
    const element = own && !shown.has(control) ? withAttributes(own, { tabindex: '-1' }) : own;
    const label = labelOf(box);
    return { ...span, element, view: box && { width: box.width * block.scale, label } };
  });
  return { ...item, spans };
}

const keys = new WeakMap<Layer, { hidden: object; scaled: object }>();

/** The views, and over them the areas in which each link can be hit. */
export function inlineChildren(text: Layer, block: TextBlock, origin: Point): Child[] {
  const { scale, paragraph } = block;
  const views = placeViews(block, origin).flatMap((placement) => {
    const { layer, size } = placement;
    const shown = present(text, placement, 0);
    if (!shown) return [];
    const own = keys.get(layer) ?? { hidden: {}, scaled: {} };
    keys.set(layer, own);
    const item =
      scale === 1
        ? shown.item
        : wrap(size, shown.item, { key: own.scaled, transform: scaling(scale, scale) });
    const element = { key: own.hidden, tag: 'div', attributes: { 'aria-hidden': 'true' } } as const;
    return { ...shown, item: wrap(size, item, { element }) };
  });

  const named = new Set<InlineControl>();
  const area = (control: InlineControl | undefined, rect: Rect) => {
    if (!(control instanceof InputLayer)) return [];
    const href = control.traits().element?.attributes.href;
    const words = named.has(control) ? undefined : wordsOf(paragraph, control);
    named.add(control);
    const link = href !== undefined && rect.width > 0 ? { href, words } : undefined;
    const size = { width: rect.width, height: rect.height };
    return child(
      group(size, [], { responder: control, link }),
      origin.x + rect.x,
      origin.y + rect.y,
    );
  };
  return [
    ...views,
    ...fragmentsOf(block).flatMap(({ style, rect }) => area(style.control, rect)),
    // A screen reader can still follow a link that is not shown.
    ...paragraph.spans.flatMap(({ style }) => area(style.control, rectAt(ORIGIN, ZERO_SIZE))),
  ];
}
