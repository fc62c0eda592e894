import type { PaintFont, TextItem } from '../../display/index.js';
import { fontChanges } from '../../text/index.js';
import { baselineOf, lineHeightOf } from './baselines.js';
import type { Box } from './box.js';
import { px } from './px.js';
import { hasInlineStyles, sharedClass, writeInlineStyles, type Styles } from './shared-class.js';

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

const directionOf = ({ isRightToLeft }: TextItem) => (isRightToLeft ? 'rtl' : 'ltr');

const stylesOf = (item: TextItem, strut: Strut): Styles => ({
  ...fontStyles(item.font),
  ...heightStyles(strut),
  direction: directionOf(item),
});

/** A browser lays a line out much faster if it holds nothing but its words. */
const needsStrut = ({ isVerbatim, lines, spans }: TextItem) =>
  !isVerbatim || lines.length > 1 || spans.some(({ look, view }) => look ?? view);

/** The class that puts a text's one line where its strut would. */
function classWithoutStrut(page: Document, item: TextItem, strut: Strut, scale: number) {
  const padding = strut.pitch - strut.drop - (baselineOf(page, item.font, scale) ?? Infinity);
  if (padding < 0) return undefined;
  return sharedClass(page, {
    ...fontStyles(item.font),
    'line-height': px(lineHeightOf(item.font)),
    'padding-top': px(padding),
    direction: directionOf(item),
  });
}

interface Known {
  readonly page: Document;
  readonly revision: number;
  readonly scale: number;
  readonly classes: Map<number, string>;
}

const known = new WeakMap<PaintFont, Known>();

/** The classes of a text's element, if one of them can have its font and its first line. */
function classesFor(page: Document, item: TextItem, strut: Strut, scale: number) {
  const { revision } = fontChanges;
  let own = known.get(item.font);
  if (own?.page !== page || own.revision !== revision || own.scale !== scale)
    known.set(item.font, (own = { page, revision, scale, classes: new Map() }));
  const hasStrut = needsStrut(item) || strut.indent !== 0;
  const key =
    (strut.pitch + strut.drop * 2 ** 16 + Number(hasStrut) * 2 ** 32) *
    (item.isRightToLeft ? -1 : 1);
  const found = own.classes.get(key);
  if (found) return found;
  const plain = hasStrut ? undefined : classWithoutStrut(page, item, strut, scale);
  const shared = plain ? undefined : sharedClass(page, stylesOf(item, strut));
  const classes = plain ? `quoin-text ${plain}` : shared && `quoin-text quoin-strut ${shared}`;
  // A page that has no style sheet yet may have one for the next text.
  if (classes) own.classes.set(key, classes);
  return classes;
}

/** Many texts have one font and one first line, so they share a class where they can. */
export function writeTextLook(box: Box, item: TextItem, strut: Strut, scale: number): void {
  const shared = hasInlineStyles(box)
    ? undefined
    : classesFor(box.element.ownerDocument, item, strut, scale);
  const classes = shared ?? 'quoin-text quoin-strut';
  box.attribute('class', item.isTruncated ? `${classes} quoin-truncated` : classes);
  box.style(INDENT, strut.indent === 0 ? '' : px(strut.indent));
  box.style('user-select', item.isSelectable ? '' : 'none');
  box.style('-webkit-user-select', item.isSelectable ? '' : 'none');
  if (!shared) writeInlineStyles(box, stylesOf(item, strut));
}
