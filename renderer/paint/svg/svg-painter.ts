import {
  boundsOf,
  hasBlending,
  inPaintOrder,
  isFlattened,
  isIsolated,
  type Child,
  type DrawingItem,
  type Frame,
  type GroupItem,
  type Item,
  type ShapeItem,
} from '../../display/index.js';
import {
  centerOf,
  insetRect,
  ORIGIN,
  Path,
  rectAt,
  translation,
  type Point,
  type Rect,
} from '../../values/index.js';
import { OVERHANG } from '../canvas/overhang.js';
import { INKED, lookInside, type Look } from '../dom/look.js';
import { fadingOut } from '../gradient-frame.js';
import { residualOf, snapFrame, snapPath, stretching } from '../snap.js';
import { Definitions } from './definitions.js';
import { filterStep, recolorSteps, tintSteps } from './filters.js';
import { writeImage } from './images.js';
import { blendingIn, boxOf, grouped, matrixOf, tag, unlessOne, type Attributes } from './markup.js';
import { coatOf } from './paints.js';
import { writeMarks } from './write-marks.js';
import { writeProjected } from './write-projected.js';

const lookOf = ({ opacity, blendMode }: Look): Attributes => ({
  opacity: unlessOne(opacity),
  style: blendingIn(blendMode),
});

/** Writes items as the canvas painter draws them, on the same grid of pixels. */
class SvgWriter {
  readonly definitions = new Definitions();

  constructor(private readonly scale: number) {}

  write(item: Item, x: number, y: number, look: Look): string {
    if (item.kind === 'group')
      return this.describe(item, x, y, this.writeGroup(item, x, y, lookInside(look, item)));
    const frame = snapFrame(x, y, item.size, this.scale);
    if (item.kind === 'shape') return this.writeShape(item, frame, look);
    if (item.kind === 'drawing')
      return grouped(lookOf(look), this.writeDrawing(item, frame, y - frame.y));
    if (item.kind !== 'image' || !item.file) return '';
    const filter = item.tint && this.definitions.filter(frame, tintSteps(item.tint));
    const words = item.alt ? { role: 'img', 'aria-label': item.alt } : {};
    return grouped(
      {
        ...words,
        filter,
        'image-rendering': item.isPixelated ? 'pixelated' : undefined,
        ...lookOf(look),
      },
      writeImage(this.definitions, item.file, frame),
    );
  }

  private writeChildren(children: readonly Child[], { x, y }: Point, look: Look): string {
    return inPaintOrder(children)
      .map((each) => this.write(each.item, x + each.x, y + each.y, look))
      .join('');
  }

  private writeShape(
    { outline, paint, size, stroke, eoFill, fadingSide }: ShapeItem,
    frame: Rect,
    look: Look,
  ): string {
    if (paint.alpha === 0) return '';
    const ink = fadingSide ? fadingOut(paint, fadingSide, frame) : paint;
    const coat = { ...coatOf(this.definitions, ink, frame, frame, stroke), ...lookOf(look) };
    if (outline === 'rectangle') return tag('rect', { ...boxOf(frame), ...coat });
    const { x: cx, y: cy } = centerOf(frame);
    if (outline === 'ellipse')
      return tag('ellipse', { cx, cy, rx: frame.width / 2, ry: frame.height / 2, ...coat });
    return tag('path', {
      d: outline.toString(),
      transform: matrixOf(stretching(size, frame)),
      'fill-rule': eoFill ? 'evenodd' : undefined,
      ...coat,
    });
  }

  private writeDrawing(item: DrawingItem, frame: Rect, residual: number): string {
    const { definitions, scale } = this;
    const transform = item.isShape ? stretching(item.size, frame) : translation(frame.x, frame.y);
    const clip =
      item.isText || item.isShape ? undefined : definitions.clip(new Path().addRect(item.bounds));
    return grouped(
      { transform: matrixOf(transform), 'clip-path': clip },
      writeMarks(definitions, item, { residual, scale }),
    );
  }

  private writeGroup(item: GroupItem, x: number, y: number, look: Look): string {
    if (look.opacity === 0) return '';
    if (!isIsolated(item)) return this.writeChildren(item.children, { x, y }, look);
    const { definitions } = this;
    const { size, transform, projection, clip, filter, recolor, mask } = item;
    const frame = snapFrame(x, y, size, this.scale);
    const residual = residualOf({ x, y }, frame);
    const opacity = isFlattened(item) ? look.opacity : 1;
    const content = this.writeChildren(item.children, residual, {
      ...INKED,
      opacity: look.opacity / opacity,
    });
    const bounds = insetRect(boundsOf(size, item.children), -OVERHANG);
    const outline =
      clip === 'rectangle'
        ? new Path().addRect(rectAt(ORIGIN, frame))
        : clip && snapPath(clip, size, frame);
    const steps = filter ? filterStep(filter) : recolor && recolorSteps(recolor);
    const effect = {
      transform: transform && matrixOf(transform),
      'clip-path': outline && definitions.clip(outline, item.eoFill),
      filter: steps && definitions.filter(insetRect(item.bounds, -OVERHANG), steps),
      mask: mask && definitions.mask(bounds, this.writeChildren([mask], residual, INKED)),
      style: hasBlending(item) ? 'isolation:isolate' : undefined,
    };
    const shown = projection
      ? writeProjected(definitions, content, bounds, projection)
      : grouped(effect, content);
    return grouped(
      { transform: matrixOf(translation(frame.x, frame.y)), ...lookOf({ ...look, opacity }) },
      shown,
    );
  }

  /** Keeps what a group says to a screen reader, and where it links to. A picture has no controls. */
  private describe(
    { element, link, size }: GroupItem,
    x: number,
    y: number,
    content: string,
  ): string {
    const area = (attributes?: Attributes) =>
      tag('rect', { ...boxOf(rectAt({ x, y }, size)), fill: 'none', ...attributes });
    if (link) {
      const { href, words } = link;
      const name = words ? { 'aria-label': words } : { 'aria-hidden': 'true', tabindex: -1 };
      return tag('a', { href, ...name }, area({ 'pointer-events': 'all' }));
    }
    const { href, role, 'aria-label': label, 'aria-hidden': isHidden } = element?.attributes ?? {};
    if (isHidden) return grouped({ 'aria-hidden': isHidden }, content);
    if (href !== undefined) return content && tag('a', { href }, content);
    if (!label || element?.tag !== 'div') return content;
    return tag(
      'g',
      { role: role === 'img' ? role : 'group', 'aria-label': label },
      content || area(),
    );
  }
}

/** A frame as an SVG file. Its texts must be outlines and its images files, as renderer/picture makes them. */
export function writeSvg({ size, item }: Frame, scale: number): string {
  const writer = new SvgWriter(scale);
  const content = item ? writer.write(item, 0, 0, INKED) : '';
  const [width, height] = [Math.round(size.width * scale), Math.round(size.height * scale)];
  const viewBox = `0 0 ${width / scale} ${height / scale}`;
  return tag(
    'svg',
    { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox },
    writer.definitions.markup + content,
  );
}
