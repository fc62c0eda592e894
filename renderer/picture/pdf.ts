import {
  child,
  group,
  hasBlending,
  PLAIN_STATE,
  shape,
  wrap,
  type Filter,
  type Frame,
  type GroupItem,
  type Item,
  type Mark,
} from '../display/index.js';
import { CanvasDrawer } from '../paint/index.js';
import { Check, insetRect, ORIGIN, Path, rectAt, type Size } from '../values/index.js';
import { withBackdrops } from './backdrops.js';
import { toBlob } from './blob.js';
import { withOutlines } from './outlines.js';
import { registerFontsOf, writeWords } from './pdf-words.js';
import { withPixels } from './pixels.js';
import { loadSkia } from './skia.js';
import { refuseMissingImages, stillOf } from './still.js';

/** Pixels in a point, at least, for what a PDF cannot say: blurs, masks and perspective. */
const DENSITY = 3;

/** Has a page pass for a canvas with this many pixels in a point, so that the painter's sheets are sharp. */
function asCanvas(
  page: CanvasRenderingContext2D,
  size: Size,
  density: number,
): CanvasRenderingContext2D {
  const [get, set] = [page.getTransform.bind(page), page.setTransform.bind(page)];
  const setTransform = (a: number, b: number, c: number, d: number, e: number, f: number) =>
    set(a / density, b / density, c / density, d / density, e / density, f / density);
  const pixels = {
    width: Math.ceil(size.width * density),
    height: Math.ceil(size.height * density),
  };
  return Object.assign(Object.defineProperty(page, 'canvas', { value: pixels }), {
    setTransform,
    resetTransform: () => setTransform(1, 0, 0, 1, 0, 0),
    getTransform() {
      const { a, b, c, d, e, f } = get();
      return {
        a: a * density,
        b: b * density,
        c: c * density,
        d: d * density,
        e: e * density,
        f: f * density,
      };
    },
  });
}

/** What casts a shadow stays vector, over a bitmap of the shadow alone. */
function withShadowApart(item: GroupItem, filter: Filter & { type: 'shadow' }): Item {
  const { size, children } = item;
  const content = group(size, children);
  const area = insetRect(content.bounds, -1);
  const tinted = wrap(size, shape({}, size, new Path().addRect(area), filter.color), {
    key: {},
    mask: child(content),
  });
  const blurred = wrap(size, tinted, { key: {}, filter: { type: 'blur', radius: filter.radius } });
  return {
    ...item,
    filter: undefined,
    children: [child(blurred, filter.x, filter.y), ...children],
  };
}

/** Leaves as little as it can to be drawn as a bitmap. */
function asVectors(item: Item, isFaded = false): Item {
  if (item.kind === 'drawing') {
    // A page has no filters, so a mark with one goes on a sheet.
    const onSheet = (mark: Mark): Mark => {
      if (mark.filters.length === 0) return mark;
      const figure = {
        kind: 'layer',
        marks: [{ ...mark, blendMode: 'normal' }],
        bounds: item.bounds,
      } as const;
      return { ...mark, ...PLAIN_STATE, blendMode: mark.blendMode, figure, isQuantized: false };
    };
    return { ...item, marks: item.marks.map(onSheet) };
  }
  if (item.kind !== 'group') return item;
  const fades = isFaded || (item.opacity ?? 1) < 1 || item.blendMode !== undefined;
  const plain = {
    ...item,
    children: item.children.map((each) => ({ ...each, item: asVectors(each.item, fades) })),
  };
  if (fades || hasBlending(item)) return plain;
  return item.filter?.type === 'shadow'
    ? withShadowApart(plain, item.filter)
    : { ...plain, isComposited: false };
}

/** A page for each frame, with a point for a point. The outliner must have loaded. */
export async function toPdf(frames: readonly Frame[], scale: number, check: Check): Promise<Blob> {
  const skia = loadSkia(check);
  const density = Math.max(DENSITY, scale);
  const pages = [];
  for (const frame of frames) {
    refuseMissingImages(frame, check);
    const still = stillOf(frame, scale, check);
    await registerFontsOf(still, skia);
    pages.push({
      size: frame.size,
      still,
      item: await withPixels(withOutlines(still, check), density, skia, check),
    });
  }

  const document = new skia.PDFDocument({ creator: 'Quoin' });
  for (const { size, still, item } of pages) {
    const page = asCanvas(document.beginPage(size.width, size.height), size, density);
    new CanvasDrawer(page, scale, rectAt(ORIGIN, size)).draw(asVectors(withBackdrops(item)), 0, 0);
    writeWords(page, still, rectAt(ORIGIN, size));
    document.endPage();
  }
  return toBlob([new Uint8Array(document.close())], 'application/pdf');
}
