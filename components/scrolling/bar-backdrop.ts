// What is painted between a bar and the content under it.

import {
  child,
  paintedShape,
  shape,
  wrap,
  type Child,
  type FadingSide,
} from '../../renderer/display/index.js';
import { playedPaint, type Layer } from '../../renderer/layout/index.js';
import {
  colorOf,
  displayScaleKey,
  isRightToLeft,
  resolveColor,
  resolveStyle,
  type Edge,
  type Environment,
  type Rect,
  type Rgba,
  type ShapeStyle,
} from '../../renderer/values/index.js';
import { material } from '../styling/material.js';

/** How far a soft edge reaches beyond its bar. It starts to thin out as far before the bar's end. */
export const OVERHANG = 16;
/** It keeps the bar's text above a contrast of 7 to 1 over any content. */
const SOFT_OPACITY = 0.9;

export type Side = FadingSide['side'];

/** The side of a bar that faces the content. */
export function innerSideOf(edge: Edge, environment: Environment): Side {
  if (edge === 'top' || edge === 'bottom') return edge === 'top' ? 'bottom' : 'top';
  return (edge === 'leading') === isRightToLeft(environment) ? 'left' : 'right';
}

export const isAcross = (side: Side): boolean => side === 'top' || side === 'bottom';

/** A rectangle with one side moved outwards. */
export function extended({ x, y, width, height }: Rect, side: Side, by: number): Rect {
  return isAcross(side)
    ? { x, y: side === 'top' ? y - by : y, width, height: height + by }
    : { x: side === 'left' ? x - by : x, y, width: width + by, height };
}

const sizeOf = ({ width, height }: Rect) => ({ width, height });

/** One bar's. It keeps the keys of its items. */
export class BarBackdrop {
  private readonly keys = { pane: {}, line: {}, fade: {}, overhang: {}, cover: {} };

  constructor(private readonly layer: Layer) {}

  /** A style that the app has chosen. */
  filled(area: Rect, style: ShapeStyle): Child {
    const { layer } = this;
    const paint = playedPaint(layer, resolveStyle(style, layer.environment));
    return child(paintedShape(layer, sizeOf(area), 'rectangle', paint), area.x, area.y);
  }

  frosted(area: Rect, opacity: number): Child {
    const paint = colorOf(resolveStyle(material('bar'), this.layer.environment));
    const pane = shape(this.keys.pane, sizeOf(area), 'rectangle', paint);
    return child(wrap(pane.size, pane, { opacity }), area.x, area.y);
  }

  hairline(area: Rect, side: Side, opacity: number): Child {
    const { environment } = this.layer;
    const thickness = 1 / environment.get(displayScaleKey);
    const size = { ...sizeOf(area), [isAcross(side) ? 'height' : 'width']: thickness };
    const line = shape(this.keys.line, size, 'rectangle', resolveColor('separator', environment));
    return child(
      wrap(size, line, { opacity }),
      side === 'right' ? area.x + area.width - thickness : area.x,
      side === 'bottom' ? area.y + area.height - thickness : area.y,
    );
  }

  /** It takes no input, since it reaches over content that is in use. */
  fade(area: Rect, side: Side, ground: Rgba, opacity: number): Child {
    const whole = extended(area, side, OVERHANG);
    const paint = { ...ground, backdropBlur: undefined, alpha: SOFT_OPACITY * opacity };
    const fadingSide = { side, length: 2 * OVERHANG };
    const veil = shape(this.keys.fade, sizeOf(whole), 'rectangle', paint, { fadingSide });
    const attributes = { 'data-quoin-untouchable': '' };
    const element = { key: this.keys.overhang, tag: 'div', attributes } as const;
    return child(wrap(veil.size, veil, { isInert: true, element }), whole.x, whole.y);
  }

  /** Keeps presses from what has faded away. */
  cover(area: Rect): Child {
    const element = { key: this.keys.cover, tag: 'div', attributes: {} } as const;
    const responder = { contains: () => true };
    return child(wrap(sizeOf(area), undefined, { element, responder }), area.x, area.y);
  }
}
