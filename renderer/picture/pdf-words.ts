import {
  contentTransform,
  type Item,
  type PaintedRun,
  type PaintFont,
  type TextItem,
} from '../display/index.js';
import { applyTransform } from '../paint/index.js';
import { Face, Font, toSfnt } from '../text/index.js';
import {
  compose,
  IDENTITY,
  intersectRect,
  isColor,
  rectsOverlap,
  transformRect,
  translation,
  type Rect,
} from '../values/index.js';
import { itemsIn } from './items.js';
import { toBuffer, type Skia } from './skia.js';

// The letters of a PDF are outlines. These are the words over them, unseen, that can be selected and found.

/** Skia leaves out what is wholly clear. */
const UNSEEN = 'rgba(0, 0, 0, 0.004)';

/** A ligature or a contextual form would be copied as nothing. */
const PLAIN_FORMS = [
  'liga clig calt rlig rclt ccmp locl',
  'isol init medi fina',
  'nukt akhn rphf rkrf pref blwf abvf half pstf vatu cjct pres abvs blws psts haln',
]
  .flatMap((tags) => tags.split(' '))
  .map((tag) => `"${tag}" 0`)
  .join(', ');

const registered = new WeakSet<Face>();

const facesOf = (font: PaintFont): readonly Face[] => (font instanceof Font ? font.faces : []);

/** A text that is drawn apart, by a renderer or in a gradient, has only its lines. */
function wordsOf({
  runs,
  lines,
  source,
  font,
  size,
  isRightToLeft,
}: TextItem): readonly Omit<PaintedRun, 'paint' | 'rise'>[] {
  if (runs.length > 0) return runs.filter(({ paint }) => !isColor(paint) || paint.alpha > 0);
  return lines.map(({ start, indent, baseline }, index) => {
    const text = source.slice(start, lines[index + 1]?.start).trimEnd();
    const width = Math.min(
      size.width - indent,
      font instanceof Font ? font.width(text, isRightToLeft) : Infinity,
    );
    return {
      text,
      font,
      width,
      isRightToLeft,
      x: isRightToLeft ? size.width - indent - width : indent,
      y: baseline,
    };
  });
}

export async function registerFontsOf(root: Item, skia: Skia): Promise<void> {
  const words = [...itemsIn(root)].flatMap((item) => (item.kind === 'text' ? wordsOf(item) : []));
  for (const face of new Set([...new Set(words.map(({ font }) => font))].flatMap(facesOf))) {
    if (!face.bytes || registered.has(face)) continue;
    const file = await toSfnt(face.bytes);
    if (!registered.has(face)) skia.GlobalFonts.register(toBuffer(file), face.cssName);
    registered.add(face);
  }
}

/** Leaves out what the picture does not show: words that are clipped away, clear or blurred. */
export function writeWords(
  page: CanvasRenderingContext2D,
  item: Item,
  visible: Rect,
  toPage = IDENTITY,
): void {
  if (item.kind === 'group' && item.opacity !== 0 && item.filter?.type !== 'blur') {
    const inner = item.clip ? intersectRect(visible, transformRect(item.bounds, toPage)) : visible;
    const inside = compose(contentTransform(item), toPage);
    for (const each of item.children)
      writeWords(page, each.item, inner, compose(translation(each.x, each.y), inside));
  }
  if (item.kind !== 'text') return;
  for (const { text, font, x, y, width, isRightToLeft } of wordsOf(item)) {
    const box = { x, y: y - font.size / 2, width, height: font.size / 2 };
    if (text === '' || !rectsOverlap(transformRect(box, toPage), visible)) continue;
    const families = facesOf(font).map(({ cssName }) => `"${cssName}"`);
    page.save();
    applyTransform(page, compose(translation(x, y), toPage));
    Object.assign(page, {
      font: `${font.size}px ${families.join()}`,
      fontFeatureSettings: PLAIN_FORMS,
      fillStyle: UNSEEN,
      textAlign: 'left',
      direction: isRightToLeft ? 'rtl' : 'ltr',
    });
    page.scale(width / page.measureText(text).width || 1, 1);
    page.fillText(text, 0, 0);
    page.restore();
  }
}
