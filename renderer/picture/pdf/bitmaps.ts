// What a PDF cannot say is drawn as a bitmap first: blurs, shadows, new colours, perspective and some formats of images.
import {
  boundsOfFigure,
  child,
  COMPOSITE_MODES,
  filteredBounds,
  group,
  PLAIN_STATE,
  shape,
  wrap,
  type DrawingItem,
  type Filter,
  type GroupItem,
  type ImageFile,
  type ImageItem,
  type Item,
  type Mark,
} from '../../display/index.js';
import { densityFor, OVERHANG, snapOutwards } from '../../paint/index.js';
import { hasBrowserShaper } from '../../text/index.js';
import {
  clamp,
  insetRect,
  intersectRect,
  moveRect,
  ORIGIN,
  Path,
  rectAt,
  transformRect,
  type Check,
  type Rect,
} from '../../values/index.js';
import { toPng } from '../png.js';
import { findSkia, loadSkia } from '../skia.js';
import { visibleIn } from '../still.js';
import { idOf } from './images.js';

/** Pixels in a point: at least for anything sharp, and for an SVG image. */
const DENSITY = 3;
const PRINT_DENSITY = 5;

/** Groups of which only the words are written, over a bitmap that shows them. */
export const wordsOnly = new WeakSet<Item>();

/** PDFKit misreads the PNGs that are interlaced, or have other than 8 bits in a sample. */
const isPlainPng = ({ bytes }: ImageFile) => bytes[24] === 8 && bytes[28] === 0;

function canBeStored({ file, tint }: ImageItem): boolean {
  if (!file || tint) return false;
  return (
    file.type === 'image/jpeg' ||
    (file.type === 'image/png' && (isPlainPng(file) || !findSkia().skia))
  );
}

const zoomOf = ({ transform }: GroupItem) =>
  transform
    ? Math.max(Math.hypot(transform.a, transform.b), Math.hypot(transform.c, transform.d))
    : 1;

/** The shadow of a group, without what casts it. */
function shadowOf(
  { size, children }: GroupItem,
  { color, radius }: Filter & { type: 'shadow' },
): Item {
  const content = group(size, children);
  const sheet = shape({}, size, new Path().addRect(insetRect(content.bounds, -1)), color);
  return wrap(size, wrap(size, sheet, { key: {}, mask: child(content) }), {
    key: {},
    filter: { type: 'blur', radius },
  });
}

const needsCanvas = ({ figure, blendMode }: Mark): boolean =>
  blendMode in COMPOSITE_MODES ||
  (figure.kind === 'layer' &&
    figure.marks.some((mark) => mark.filters.length > 0 || needsCanvas(mark)));

/** Replaces items by bitmaps, for the pages of one document. */
export class Bitmaps {
  private readonly images = new Map<string, Promise<Item>>();

  constructor(
    private readonly scale: number,
    private readonly check: Check,
  ) {}

  /** `visible` is the part of the item that can be seen, and `zoom` how much it is enlarged. */
  async replaceIn(item: Item, visible: Rect | undefined, zoom = 1): Promise<Item> {
    if (item.kind === 'image') return this.replaceImage(item, zoom);
    if (item.kind === 'drawing') return this.replaceMarks(item, visible, zoom);
    if (item.kind !== 'group' || item.opacity === 0) return item;
    const { size, filter, recolor, projection, element, opacity, blendMode } = item;
    // The opacity and the blend mode stay outside, and so does what the group means.
    const around = (children: Item[], isComposited = true) =>
      group(
        size,
        children.map((each) => child(each)),
        {
          key: {},
          isComposited,
          ...(element && { element }),
          ...(opacity !== undefined && { opacity }),
          ...(blendMode && { blendMode }),
        },
      );
    const bare = { ...item, opacity: 1 };
    delete bare.element;
    delete bare.blendMode;
    const soft = (radius: number) => clamp(6 / radius, 1, DENSITY);
    if (filter?.type === 'blur' && filter.radius > 0)
      return around([await this.drawn(bare, visible, zoom * soft(filter.radius))]);
    if (recolor ?? projection) {
      wordsOnly.add(bare);
      return around([await this.drawn(bare, visible, zoom * DENSITY), bare]);
    }

    const inner = visibleIn(item, visible);
    const replaced = async (each: GroupItem['children'][number], area: Rect | undefined) => ({
      ...each,
      item: await this.replaceIn(
        each.item,
        area && moveRect(area, -each.x, -each.y),
        zoom * zoomOf(item),
      ),
    });
    const children = [];
    for (const each of item.children) children.push(await replaced(each, inner));
    const mask = item.mask && (await replaced(item.mask, undefined));
    if (filter?.type !== 'shadow') return { ...item, children, ...(mask && { mask }) };
    const shadow = group(size, [child(shadowOf(item, filter), filter.x, filter.y)]);
    const hasShadow = filter.color.alpha > 0;
    return around([
      ...(hasShadow ? [await this.drawn(shadow, visible, zoom * soft(filter.radius))] : []),
      group(size, children),
    ]);
  }

  private async replaceImage(item: ImageItem, zoom: number): Promise<Item> {
    const { file, size, tint, alt } = item;
    if (!file || canBeStored(item)) return item;
    const own = Math.max(file.width / size.width, file.height / size.height);
    const density =
      file.type === 'image/svg+xml' || item.isPixelated
        ? zoom * PRINT_DENSITY
        : Math.min(own, zoom * PRINT_DENSITY);
    const key = JSON.stringify([idOf(file), size, tint, density]);
    const drawing =
      this.images.get(key) ??
      this.fileOf(item, rectAt(ORIGIN, size), density).then((drawn) => ({
        ...item,
        tint: undefined,
        file: drawn,
      }));
    this.images.set(key, drawing);
    return { ...(await drawing), alt } as ImageItem;
  }

  private async replaceMarks(
    item: DrawingItem,
    visible: Rect | undefined,
    zoom: number,
  ): Promise<Item> {
    if (item.marks.some(needsCanvas)) return this.drawn(item, visible, zoom * DENSITY);
    const marks: Mark[] = [];
    for (const mark of item.marks) {
      if (mark.filters.length === 0) marks.push(mark);
      else {
        const reach = mark.filters.reduce(
          (area, filter) => filteredBounds(area, filter),
          transformRect(boundsOfFigure(mark.figure), mark.transform),
        );
        const bounds = snapOutwards(intersectRect(insetRect(reach, -1), item.bounds), 1);
        const alone = {
          ...item,
          isShape: false,
          marks: [{ ...mark, blendMode: 'normal' } as const],
        };
        const file = await this.fileOf(alone, bounds, zoom * DENSITY);
        if (file)
          marks.push({
            ...mark,
            ...PLAIN_STATE,
            blendMode: mark.blendMode,
            figure: { kind: 'bitmap', file, bounds },
          });
      }
    }
    return { ...item, marks };
  }

  private async drawn(item: Item, visible: Rect | undefined, density: number): Promise<Item> {
    const all = insetRect(item.bounds, -OVERHANG);
    const bounds = snapOutwards(visible ? intersectRect(all, visible) : all, 1);
    const file = await this.fileOf(item, bounds, density);
    const marks = file
      ? [
          {
            ...PLAIN_STATE,
            figure: { kind: 'bitmap', file, bounds },
            frame: bounds,
            isQuantized: false,
          } as const,
        ]
      : [];
    return { kind: 'drawing', key: {}, size: item.size, bounds, marks };
  }

  private async fileOf(item: Item, area: Rect, wanted: number): Promise<ImageFile | undefined> {
    const { check, scale } = this;
    const size = { width: area.width, height: area.height };
    const density = densityFor(size, Math.max(wanted, scale));
    const [width, height] = [Math.round(size.width * density), Math.round(size.height * density)];
    if (!(width > 0 && height > 0)) return undefined;
    if (!hasBrowserShaper())
      loadSkia(
        check,
        'a PDF with a shadow, a blur, a colour effect, perspective, or an image that is tinted or no JPEG or PNG',
      );
    // Edges go to the pixels of the page, as those around the bitmap do.
    const png = await toPng(
      { size, item: group(size, [child(item, -area.x, -area.y)]) },
      density,
      check,
      scale,
    );
    return { bytes: new Uint8Array(await png.arrayBuffer()), type: 'image/png', width, height };
  }
}
