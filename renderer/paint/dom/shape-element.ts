import type { ShapeItem } from '../../display/index.js';
import { BACKDROP_SATURATION } from '../../display/index.js';
import { toCss } from '../../values/index.js';
import { cssPath, Box } from './box.js';

const SVG = 'http://www.w3.org/2000/svg';

/** A filled rectangle or ellipse is a plain element. Anything else needs SVG. */
export const shapeTag = ({ outline, paint }: ShapeItem) =>
  typeof outline === 'string' || paint.backdropBlur !== undefined ? 'div' : 'svg';

export const createElement = (document: Document, tag: string): HTMLElement | SVGElement =>
  tag === 'svg' ? document.createElementNS(SVG, tag) : document.createElement(tag);

const paths = new WeakMap<Box, Box>();

const materials = new WeakSet<Box>();

/** Only a plain element can blur what is behind it, so a path is its clip. */
function writeMaterial(box: Box, { outline, paint, eoFill }: ShapeItem, hasInk: boolean): void {
  const { backdropBlur: radius } = paint;
  const filter = radius && hasInk ? `blur(${radius}px) saturate(${BACKDROP_SATURATION})` : '';
  const clip = typeof outline === 'string' ? '' : cssPath(outline, eoFill);
  materials.add(box);
  box.style('backdrop-filter', filter);
  box.style('-webkit-backdrop-filter', filter);
  box.style('clip-path', clip);
  box.style('background-color', hasInk ? toCss(paint) : '');
  box.style('border-radius', outline === 'ellipse' ? '50%' : '');
}

export function writeShape(box: Box, item: ShapeItem, hasInk: boolean): void {
  const { outline, paint, size, stroke, eoFill } = item;
  if (paint.backdropBlur !== undefined || materials.has(box)) {
    writeMaterial(box, item, hasInk);
    return;
  }
  if (typeof outline === 'string') {
    box.style('background-color', toCss(paint));
    box.style('border-radius', outline === 'ellipse' ? '50%' : '');
    return;
  }
  // The view box stretches the path by the fraction of a pixel that snapping added to the frame.
  const hasArea = size.width > 0 && size.height > 0;
  box.attribute('viewBox', hasArea ? `0 0 ${size.width} ${size.height}` : undefined);
  box.attribute('preserveAspectRatio', 'none');
  box.attribute('aria-hidden', 'true');

  box.attribute('class', 'quoin-shape');
  let path = paths.get(box);
  if (!path) {
    paths.set(box, (path = new Box(box.element.ownerDocument.createElementNS(SVG, 'path'))));
    box.element.append(path.element);
  }
  path.attribute('d', outline.toString());
  path.attribute('fill', stroke ? 'none' : toCss(paint));
  path.attribute('fill-rule', eoFill ? 'evenodd' : undefined);
  path.attribute('stroke', stroke && toCss(paint));
  path.attribute('stroke-width', stroke?.lineWidth.toString());
  path.attribute('stroke-linecap', stroke?.lineCap);
  path.attribute('stroke-linejoin', stroke?.lineJoin);
  path.attribute('stroke-miterlimit', stroke?.miterLimit.toString());
  const dashes = stroke?.dash.length ? stroke : undefined;
  path.attribute('stroke-dasharray', dashes?.dash.join(' '));
  path.attribute('stroke-dashoffset', dashes?.dashPhase.toString());
}
