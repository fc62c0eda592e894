import { fadeLine, type ShapeItem } from '../../display/index.js';
import { toCss } from '../../values/index.js';
import { snapFrame } from '../snap.js';
import { applyStroke, toNative } from './native.js';

export function drawShape(
  context: CanvasRenderingContext2D,
  { size, outline, paint, stroke, eoFill, fadingSide }: ShapeItem,
  left: number,
  top: number,
  scale: number,
): void {
  if (paint.alpha === 0) return;
  const { x, y, width, height } = snapFrame(left, top, size, scale);
  context.fillStyle = toCss(paint);
  if (fadingSide) {
    const [from, to] = fadeLine(fadingSide, { x, y, width, height });
    const gradient = context.createLinearGradient(from.x, from.y, to.x, to.y);
    gradient.addColorStop(0, toCss({ ...paint, alpha: 0 }));
    gradient.addColorStop(1, toCss(paint));
    context.fillStyle = gradient;
  }
  if (outline === 'rectangle') {
    context.fillRect(x, y, width, height);
  } else if (outline === 'ellipse') {
    context.beginPath();
    context.ellipse(x + width / 2, y + height / 2, width / 2, height / 2, 0, 0, 2 * Math.PI);
    context.fill();
  } else {
    context.save();
    context.transform(width / size.width || 1, 0, 0, height / size.height || 1, x, y);
    if (!stroke) context.fill(toNative(outline), eoFill ? 'evenodd' : 'nonzero');
    else {
      context.strokeStyle = toCss(paint);
      applyStroke(context, stroke);
      context.stroke(toNative(outline));
    }
    context.restore();
  }
}
