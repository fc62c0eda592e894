import { pixelSizeOf, type ImageItem } from '../../display/index.js';
import { toCss, type Point } from '../../values/index.js';
import { snapFrame } from '../snap.js';
import { shrunkFor } from './mipmaps.js';
import { densityOf, drawSheet, notePicture, withSheet } from './sheet.js';

export function drawImage(
  context: CanvasRenderingContext2D,
  { picture, size, tint }: ImageItem,
  position: Point,
  scale: number,
): void {
  if (!picture) return;
  // A bitmap that was closed has no size, and drawing it would throw.
  const pixels = pixelSizeOf(picture);
  if (pixels.width * pixels.height === 0) return;
  const frame = snapFrame(position.x, position.y, size, scale);
  const draw = (target: CanvasRenderingContext2D) => {
    notePicture(target);
    const density = densityOf(target);
    const source = shrunkFor(picture, {
      width: frame.width * density,
      height: frame.height * density,
    });
    target.drawImage(source, frame.x, frame.y, frame.width, frame.height);
  };
  if (!tint) {
    draw(context);
    return;
  }
  withSheet(frame, densityOf(context), (sheet) => {
    const { x, y, width, height } = sheet.area;
    draw(sheet.context);
    sheet.context.globalCompositeOperation = 'source-in';
    sheet.context.fillStyle = toCss(tint);
    sheet.context.fillRect(x, y, width, height);
    drawSheet(context, sheet);
  });
}
