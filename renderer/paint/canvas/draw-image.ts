import { pixelSizeOf, type ImageItem, type Picture } from '../../display/index.js';
import { toCss, type Point, type Rect } from '../../values/index.js';
import { snapFrame } from '../snap.js';
import { shrunkFor } from './mipmaps.js';
import { densityOf, drawSheet, notePicture, withSheet } from './sheet.js';

export function drawImage(
  context: CanvasRenderingContext2D,
  { picture, size, tint, isPixelated }: ImageItem,
  position: Point,
  scale: number,
): void {
  if (!picture) return;
  // A bitmap that was closed has no size, and drawing it would throw.
  const pixels = pixelSizeOf(picture);
  if (pixels.width * pixels.height === 0) return;
  const frame = snapFrame(position.x, position.y, size, scale);
  const draw = (target: CanvasRenderingContext2D) => {
    target.imageSmoothingEnabled = !isPixelated;
    drawPicture(target, picture, frame);
    target.imageSmoothingEnabled = true;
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

export function drawPicture(
  context: CanvasRenderingContext2D,
  picture: Picture | undefined,
  { x, y, width, height }: Rect,
): void {
  if (!picture) return;
  notePicture(context);
  const density = densityOf(context);
  context.drawImage(
    shrunkFor(picture, { width: width * density, height: height * density }),
    x,
    y,
    width,
    height,
  );
}
