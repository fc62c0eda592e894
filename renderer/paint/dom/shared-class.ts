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

/** Such an element keeps them, since they would outweigh any class. */
export const hasInlineStyles = (box: Box): boolean => withInlineStyles.has(box);

/** For styles that no class could be had for. */
export function writeInlineStyles(box: Box, styles: Styles): void {
  withInlineStyles.add(box);
  for (const [name, value] of Object.entries(styles)) box.style(name, value);
}

const lastClasses = new WeakMap<Box, string | undefined>();

/** Gives an element some styles, by a shared class where it can. Its other classes stay, as an app may have added one. */
export function writeSharedStyles(box: Box, styles: Styles): void {
  const { element } = box;
  // A server's HTML needs its colours inline, to vary them by colour scheme.
  const canShare = hasPageLayout(element) && !hasInlineStyles(box);
  const shared = canShare ? sharedClass(element.ownerDocument, styles) : undefined;
  const last = lastClasses.get(box);
  if (shared !== last) {
    lastClasses.set(box, shared);
    if (last) element.classList.remove(last);
    if (shared) element.classList.add(shared);
  }
  if (!shared) writeInlineStyles(box, styles);
}
