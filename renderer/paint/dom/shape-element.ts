import {
  BACKDROP_SATURATION,
  borderRadiusOf,
  isWithinFrame,
  type Outline,
  type ShapeItem,
} from '../../display/index.js';
import { isSameSize, toCss, type Size } from '../../values/index.js';
import { BACKGROUND_COLOR, FILL, STROKE } from './animated-properties.js';
import { Box } from './box.js';
import { clipPathOf } from './clip-path.js';
import { px } from './px.js';

const SVG = 'http://www.w3.org/2000/svg';

/** A filled rectangle, rounded or not, and an ellipse are plain elements. So is a material, which only they can be. */
const isPlain = ({ outline, paint, stroke }: ShapeItem) =>
  typeof outline === 'string' ||
  paint.backdropBlur !== undefined ||
  (!stroke && isWithinFrame(outline));

export const shapeTag = (item: ShapeItem) => (isPlain(item) ? 'div' : 'svg');

export const createElement = (document: Document, tag: string): HTMLElement | SVGElement =>
  tag === 'svg' ? document.createElementNS(SVG, tag) : document.createElement(tag);

const paths = new WeakMap<Box, Box>();

/** `undefined` where only a clip gives the outline, as for Apple's larger corners. */
export function cssRadiusOf(outline: Outline): string | undefined {
  if (typeof outline === 'string') return outline === 'ellipse' ? '50%' : '';
  const radius = borderRadiusOf(outline);
  return radius === undefined ? undefined : px(radius);
}

function writePlain(box: Box, item: ShapeItem, frame: Size, hasInk: boolean): void {
  const { outline, paintTimeline, size, eoFill, fadingSide } = item;
  const paint = paintTimeline?.last ?? item.paint;
  const { backdropBlur: radius } = paint;
  const filter = radius && hasInk ? `blur(${radius}px) saturate(${BACKDROP_SATURATION})` : '';
  box.style('backdrop-filter', filter);
  box.style('-webkit-backdrop-filter', filter);
  const corners = cssRadiusOf(outline);
  const isClipped = corners === undefined && typeof outline !== 'string';
  box.style('clip-path', isClipped ? clipPathOf(outline, size, frame, eoFill) : '');
  box.style('border-radius', corners ?? '');
  const color = hasInk ? toCss(paint) : '';
  const fading =
    color &&
    fadingSide &&
    `linear-gradient(to ${fadingSide.side}, ${color} calc(100% - ${px(fadingSide.length)}), #0000)`;
  box.style('background-image', fading ?? '');
  box.style('background-color', fading ? '' : color);
  box.animate(BACKGROUND_COLOR, paintTimeline);
}

export function writeShape(box: Box, item: ShapeItem, frame: Size, hasInk: boolean): void {
  const { outline, paintTimeline, size, stroke, eoFill } = item;
  const paint = paintTimeline?.last ?? item.paint;
  if (isPlain(item)) {
    writePlain(box, item, frame, hasInk);
    return;
  }
  // The view box stretches the path by the fraction of a pixel that snapping added to the frame.
  const isStretched = size.width > 0 && size.height > 0 && !isSameSize(size, frame);
  box.attribute('viewBox', isStretched ? `0 0 ${size.width} ${size.height}` : undefined);
  box.attribute('preserveAspectRatio', isStretched ? 'none' : undefined);
  box.attribute('aria-hidden', 'true');

  box.attribute('class', 'quoin-shape');
  let path = paths.get(box);
  if (!path) {
    paths.set(
      box,
      (path = new Box(box.element.ownerDocument.createElementNS(SVG, 'path'), box.compositor)),
    );
    box.element.append(path.element);
  }
  path.attribute('d', outline.toString());
  path.attribute('fill', stroke ? 'none' : toCss(paint));
  path.animate(FILL, stroke ? undefined : paintTimeline);
  path.animate(STROKE, stroke && paintTimeline);
  path.attribute('fill-rule', eoFill ? 'evenodd' : undefined);
  path.attribute('stroke', stroke && toCss(paint));
  path.attribute('stroke-width', stroke?.lineWidth.toString());
  path.attribute('stroke-linecap', stroke?.lineCap);
  path.attribute('stroke-linejoin', stroke?.lineJoin);
  path.attribute(
    'stroke-miterlimit',
    stroke?.lineJoin === 'miter' ? `${stroke.miterLimit}` : undefined,
  );
  const dashes = stroke?.dash.length ? stroke : undefined;
  path.attribute('stroke-dasharray', dashes?.dash.join(' '));
  path.attribute('stroke-dashoffset', dashes?.dashPhase.toString());
}
