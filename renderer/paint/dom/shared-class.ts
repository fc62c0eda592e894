import { hasPageLayout } from '../../values/index.js';
import type { Box } from './box.js';
import { addRule } from './style-sheet.js';

export type Styles = Record<string, string>;

/** A size that is animated would otherwise add a rule for each frame. */
const MOST_SHARED = 512;

const namesByPage = new WeakMap<Document, Map<string, string>>();

/** A name that follows from the rule means the same to two copies of Quoin in one page. */
function nameFor(declarations: string): string {
  let hash = 0;
  for (let index = 0; index < declarations.length; index++) {
    hash = Math.imul(hash ^ declarations.charCodeAt(index), 0x01000193);
  }
  return `quoin-${(hash >>> 0).toString(36)}`;
}

/**
 * A class with some styles, if the page has room for one more. An element that has only its place
 * inline is restyled much faster. The styles must hold no unescaped text of a user's.
 */
export function sharedClass(page: Document, styles: Styles): string | undefined {
  let declarations = '';
  for (const name in styles) if (styles[name]) declarations += `${name}:${styles[name]};`;
  let names = namesByPage.get(page);
  if (!names) namesByPage.set(page, (names = new Map<string, string>()));
  if (names.has(declarations) || names.size >= MOST_SHARED) return names.get(declarations);
  const name = nameFor(declarations);
  // The ids outweigh the page's rules, as an inline style would.
  if (!addRule(page, `.${name}:not(#quoin#quoin#quoin){${declarations}}`)) return undefined;
  names.set(declarations, name);
  return name;
}

const withInlineStyles = new WeakSet<Box>();

/** Gives an element a class of its own and some styles, which it shares with its like where it can. */
export function writeSharedStyles(box: Box, ownClass: string, styles: Styles): void {
  const { element } = box;
  // A server's HTML needs its colours inline, to vary them by colour scheme.
  const canShare = hasPageLayout(element) && !withInlineStyles.has(box);
  const shared = canShare && sharedClass(element.ownerDocument, styles);
  box.attribute('class', shared ? `${ownClass} ${shared}` : ownClass);
  if (shared) return;
  withInlineStyles.add(box);
  for (const [name, value] of Object.entries(styles)) box.style(name, value);
}
