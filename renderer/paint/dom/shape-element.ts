import type { ShapeItem } from '../../display/index.js';
import { toCss } from '../../values/index.js';
import { Box } from './box.js';

const SVG = 'http://www.w3.org/2000/svg';

/** A filled rectangle or ellipse is a plain element. Anything else needs SVG. */
export const shapeTag = ({ outline }: ShapeItem) => (typeof outline === 'string' ? 'div' : 'svg');

export const createElement = (document: Document, tag: string): HTMLElement | SVGElement =>
  tag === 'svg' ? document.createElementNS(SVG, tag) : document.createElement(tag);

const paths = new WeakMap<Box, Box>();

export function writeShape(box: Box, { outline, paint, size, stroke, eoFill }: ShapeItem): void {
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
