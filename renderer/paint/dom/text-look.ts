import type { PaintFont, TextItem } from '../../display/index.js';
import { px, type Box } from './box.js';
import { sharedClass, type Styles } from './shared-class.js';

/** The empty box before a line, which sets its indent and its baseline. */
export interface Strut {
  readonly indent: number;
  readonly pitch: number;
  readonly drop: number;
}

export const INDENT = '--quoin-indent';

export const fontStyles = (font: PaintFont): Styles => ({
  'font-family': font.family,
  'font-size': px(font.size),
  'font-weight': String(font.weight),
  'font-style': font.isItalic ? 'italic' : 'normal',
  'letter-spacing': px(font.letterSpacing),
});

export const heightStyles = ({ pitch, drop }: Strut): Styles => ({
  '--quoin-pitch': px(pitch),
  '--quoin-drop': px(-drop),
});

const stylesOf = (item: TextItem, strut: Strut): Styles => ({
  ...fontStyles(item.font),
  ...heightStyles(strut),
  direction: item.isRightToLeft ? 'rtl' : 'ltr',
});

const known = new WeakMap<
  PaintFont,
  { page: Document; classes: Map<number, string | undefined> }
>();

/** The classes of a text's element, if one of them can have its font and its first line. */
function classesFor(page: Document, item: TextItem, strut: Strut): string | undefined {
  let own = known.get(item.font);
  if (own?.page !== page) known.set(item.font, (own = { page, classes: new Map() }));
  const key = (strut.pitch + strut.drop * 2 ** 16) * (item.isRightToLeft ? -1 : 1);
  if (!own.classes.has(key)) {
    const shared = sharedClass(page, stylesOf(item, strut));
    own.classes.set(key, shared && `quoin-text ${shared}`);
  }
  return own.classes.get(key);
}

const withInlineLook = new WeakSet<Box>();

/** Many texts have one font and one first line, so they share a class where they can. */
export function writeTextLook(box: Box, item: TextItem, strut: Strut): void {
  const shared = withInlineLook.has(box)
    ? undefined
    : classesFor(box.element.ownerDocument, item, strut);
  const classes = shared ?? 'quoin-text';
  box.attribute('class', item.isTruncated ? `${classes} quoin-truncated` : classes);
  box.style(INDENT, strut.indent === 0 ? '' : px(strut.indent));
  box.style('user-select', item.isSelectable ? '' : 'none');
  box.style('-webkit-user-select', item.isSelectable ? '' : 'none');
  if (shared) return;
  withInlineLook.add(box);
  for (const [name, value] of Object.entries(stylesOf(item, strut))) box.style(name, value);
}
