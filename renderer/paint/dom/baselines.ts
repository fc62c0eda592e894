import type { PaintFont } from '../../display/index.js';
import { fontChanges } from '../../text/index.js';
import { hasPageLayout } from '../../values/index.js';
import { px } from './px.js';

/** The height of the line that a font is measured in, and then set in. Its letters may reach out of it. */
export const lineHeightOf = ({ size }: PaintFont): number => Math.ceil(size);

const SIDE = 100;

function measure(page: Document, font: PaintFont): number | undefined {
  const line = page.createElement('div');
  const mark = page.createElement('span');
  line.style.cssText = `all: initial; position: absolute; contain: strict; visibility: hidden; width: ${SIDE}px; height: ${SIDE}px; text-rendering: geometricPrecision`;
  line.style.font = font.css;
  line.style.lineHeight = px(lineHeightOf(font));
  line.lang = font.locale;
  mark.style.cssText = 'all: initial; display: inline-block';
  line.append(mark, 'x');
  page.documentElement.append(line);
  const [{ top, width, height }, { bottom }] = [
    line.getBoundingClientRect(),
    mark.getBoundingClientRect(),
  ];
  line.remove();
  // A page that is hidden, zoomed or turned tells nothing sure.
  return width === SIDE && height === SIDE ? bottom - top : undefined;
}

const known = new WeakMap<
  Document,
  { revision: number; baselines: Map<string, number | undefined> }
>();

/** A size that is animated would otherwise cost a layout in each frame. */
const MOST_MEASURED = 64;

/**
 * How far down its line a browser puts a font's baseline. Each engine rounds a font's ascent and
 * descent in its own way, and by the pixel ratio, so only the browser can say.
 */
export function baselineOf(page: Document, font: PaintFont, scale: number): number | undefined {
  const { revision } = fontChanges;
  let own = known.get(page);
  if (own?.revision !== revision) known.set(page, (own = { revision, baselines: new Map() }));
  const { baselines } = own;
  const key = `${font.css} ${font.locale} ${scale}`;
  if (!baselines.has(key) && baselines.size < MOST_MEASURED && hasPageLayout(page.documentElement))
    baselines.set(key, measure(page, font));
  return baselines.get(key);
}
