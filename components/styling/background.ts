import type { ReactElement, ReactNode } from 'react';
import { child, group, paintedShape, type Item } from '../../renderer/display/index.js';
import {
  AttachmentLayer,
  extensionOn,
  outsetSize,
  PaintingLayer,
  playedPaint,
  toGuidePair,
  type Alignment,
  type Attachment,
  type Layer,
  type Observer,
} from '../../renderer/layout/index.js';
import {
  checkStyle,
  colorOf,
  equal,
  hasSafeAreaKey,
  isRightToLeft,
  isStyle,
  NO_INSETS,
  resolveStyle,
  toEdges,
  type Edge,
  type Edges,
  type Proposal,
  type Rgba,
  type ShapeStyle,
  type Size,
} from '../../renderer/values/index.js';
import type { Chain } from '../core/chain.js';
import { defineModifier } from '../core/modifier.js';
import { attachmentLayerIn } from '../safe-area/safe-attachment-layer.js';
import { plainShapeOf } from '../shapes/shapes.js';
import { backgroundStyleKey } from './background-style.js';
import { withForegroundStyle } from './foreground-style.js';
import { ShapeFillLayer } from './shape-fill-layer.js';

/** A view, or a style. A string is always a style. */
type Content = Exclude<ReactNode, string> | ShapeStyle;

export interface AttachmentOptions {
  /**
   * The guides on which the two views are matched.
   * @default 'center'
   */
  alignment?: Alignment;
  /**
   * The shape that a style fills.
   * @default the view's whole frame
   */
  in?: ReactElement;
  /**
   * The edges on which a style with no shape runs on under the notch or bar that the view touches.
   * @default 'all'
   */
  ignoresSafeAreaEdges?: Edges;
}

const OPTIONS = ['alignment', 'in', 'ignoresSafeAreaEdges'] as const;

interface Fill {
  side: Attachment['side'];
  style: ShapeStyle;
  /** Those on which it runs through the unsafe region. */
  edges: readonly Edge[];
}

/** A style alone needs no view, and so costs no element. */
class FillLayer extends PaintingLayer<Fill> {
  protected extension = NO_INSETS;

  protected override paint(proposal: Proposal, size: Size) {
    return this.withFill(super.paint(proposal, size), size);
  }

  private withFill(inner: Item | undefined, size: Size): Item {
    const { extension, environment } = this;
    const { side, style } = this.props;
    const area = outsetSize(size, extension);
    const fill = paintedShape(
      this,
      area,
      'rectangle',
      playedPaint(this, resolveStyle(style, environment)),
    );
    if (!inner && extension === NO_INSETS) return fill;
    const left = isRightToLeft(environment) ? extension.trailing : extension.leading;
    const children = [child(fill, 0 - left, 0 - extension.top), ...(inner ? [child(inner)] : [])];
    return group(size, side === 'behind' ? children : children.reverse());
  }
}

/** The colour that a layer puts behind all of its view, if it does. Of a gradient, the first. */
export function backgroundColorOf(layer: Layer): Rgba | undefined {
  if (!(layer instanceof FillLayer) || layer.props.side !== 'behind') return undefined;
  return colorOf(resolveStyle(layer.props.style, layer.environment));
}

/** Watching the layout has a price, which only fills inside a safe area pay. */
class ExtendingFillLayer extends FillLayer implements Observer {
  override readonly observer = this;

  observe(): undefined {
    const extension = extensionOn(this, this.props.edges) ?? NO_INSETS;
    if (equal(extension, this.extension)) return;
    this.extension = extension;
    this.repaint();
  }
}

function attach(
  chain: Chain,
  side: Attachment['side'],
  given: Content,
  options: AttachmentOptions,
): void {
  const { check } = chain;
  const content =
    given === 'background' ? (chain.environment.get(backgroundStyleKey) ?? given) : given;
  const { alignment, in: outline, ignoresSafeAreaEdges = 'all' } = check.options(options, OPTIONS);
  const attachment = { side, alignment: toGuidePair(alignment, check) };
  if (outline) {
    // The shape takes its style from the layer's environment, which spares React two elements.
    const { environment } = chain;
    chain.environment = withForegroundStyle(environment, checkStyle(content, check));
    const shape = alignment === undefined && plainShapeOf(outline, environment.checks);
    if (shape) chain.wrap(ShapeFillLayer, { side, shape });
    else chain.wrapWithContent(AttachmentLayer, attachment, outline);
    chain.environment = environment;
  } else if (isStyle(content) && content !== '') {
    const edges = toEdges('ignoresSafeAreaEdges', ignoresSafeAreaEdges, check);
    const Layer = chain.environment.get(hasSafeAreaKey) ? ExtendingFillLayer : FillLayer;
    chain.wrap(Layer, { side, style: checkStyle(content, check), edges });
  } else chain.wrapWithContent(attachmentLayerIn(chain.environment), attachment, content);
}

/**
 * Puts a style or a view behind this one. It is proposed this view's size, and never changes it.
 * @example background('yellow')
 * @example background('blue', { in: <Capsule /> })
 */
export const background = defineModifier(
  'background',
  (chain, content: Content, options: AttachmentOptions = {}) =>
    attach(chain, 'behind', content, options),
);

/**
 * Puts a view or a style in front of this one. It is proposed this view's size, and never changes it.
 * @example overlay(<Badge />, { alignment: 'topTrailing' })
 */
export const overlay = defineModifier(
  'overlay',
  (chain, content: Content, options: AttachmentOptions = {}) =>
    attach(chain, 'inFront', content, options),
);
