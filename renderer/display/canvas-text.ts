import { graphemeEnds } from '../values/index.js';
import type { PaintFont } from './text-item.js';

type Context = CanvasRenderingContext2D;

/** Safari before 18.4 cannot. */
const canSpace = (context: Context) => 'letterSpacing' in Object.getPrototypeOf(context);

/** Fonts draw English in their default forms. */
const hasOwnForms = (locale: string) => !/^(en\b|$)/.test(locale);

/** Where a context has no language, it takes that of its canvas at the moment when its font is set. */
function setFont(context: Context, { css, locale }: PaintFont): void {
  const { canvas } = context;
  if ('lang' in Object.getPrototypeOf(context))
    Object.assign(context, { lang: locale || 'inherit' });
  else if (
    (canvas.getAttribute('lang') ?? '') !== locale ||
    (hasOwnForms(locale) && !canvas.isConnected)
  ) {
    if (locale) canvas.setAttribute('lang', locale);
    else canvas.removeAttribute('lang');
    // WebKit has no style for a canvas that is in no page, and skips a font that has not changed.
    const isLent = !canvas.isConnected && hasOwnForms(locale);
    if (isLent) canvas.ownerDocument.head.append(canvas);
    context.font = '1px serif';
    context.font = css;
    if (isLent) canvas.remove();
    return;
  }
  context.font = css;
}

/** Measuring and painting both set a font through here, so they cannot disagree. `last` is the one that it has. */
export function applyFont(context: Context, font: PaintFont, last?: PaintFont): void {
  setFont(context, font);
  const isSameSpacing = font.letterSpacing === 0 && last?.letterSpacing === 0;
  if (!isSameSpacing && canSpace(context)) context.letterSpacing = `${font.letterSpacing}px`;
  if (last) return;
  // Hinting would round each advance to a pixel, and differently at each pixel ratio.
  context.textRendering = 'geometricPrecision';
  context.textAlign = 'left';
}

const MIRRORED = /\p{Bidi_Mirrored}/u;
/** Letters that join, reorder or run from the right cannot be drawn one by one. */
const SEPARABLE =
  /^[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Zyyy}\p{sc=Zinh}]*$/u;

const lettersOf = (text: string) =>
  graphemeEnds(text).map((end, index, ends) => text.slice(ends[index - 1] ?? 0, end));

const spacesByHand = (context: Context, font: PaintFont) =>
  font.letterSpacing !== 0 && !canSpace(context);

/** How much wider a text is than the context measures it. */
export const missingSpacing = (context: Context, text: string, font: PaintFont): number =>
  spacesByHand(context, font) ? lettersOf(text).length * font.letterSpacing : 0;

/** Draws a text of one direction from the left end of its baseline, once its font is applied. */
export function fillRun(
  context: Context,
  { text, font, isRightToLeft }: { text: string; font: PaintFont; isRightToLeft: boolean },
  x: number,
  y: number,
): void {
  context.direction = isRightToLeft ? 'rtl' : 'ltr';
  // Firefox mirrors a bracket only in a text that holds a right-to-left character.
  if (isRightToLeft) context.fillText(MIRRORED.test(text) ? `\u200F${text}` : text, x, y);
  else if (spacesByHand(context, font) && SEPARABLE.test(text))
    fillSpaced(context, text, font, x, y);
  else context.fillText(text, x, y);
}

function fillSpaced(context: Context, text: string, font: PaintFont, start: number, y: number) {
  const widthOf = (part: string) => context.measureText(part).width;
  let x = start;
  lettersOf(text).forEach((letter, index, letters) => {
    const next = letters[index + 1] ?? '';
    context.fillText(letter, x, y);
    // Measured with the next, so that the pair keeps its kerning.
    x += widthOf(letter + next) - widthOf(next) + font.letterSpacing;
  });
}
