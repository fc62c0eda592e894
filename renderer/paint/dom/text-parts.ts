import { at, editBetween, equal } from '../../values/index.js';

import type { Styles } from './shared-class.js';

interface Span {
  readonly className?: string;
  readonly styles: Styles;
  readonly run?: string;
  readonly isInk?: true;
  readonly parts?: readonly Part[];
}

/** A child of a text's element. A string is never empty. */
export type Part = string | Span;

const written = new WeakMap<Element, readonly Part[]>();

/** Changes only what differs, so that a selection, or a match of find in page, stays where it is. */
export function writeParts(element: Element, parts: readonly Part[]): void {
  const before = written.get(element);
  written.set(element, parts);
  if (before && patch(element, before, parts, element.lastChild)) return;
  const page = element.ownerDocument;
  if (element.firstChild) element.replaceChildren();
  for (const part of parts) element.append(build(part, page));
  // Positioned elements are copied with nothing between them, so two Texts would run together.
  element.append(page.createElement('br'));
}

/** Returns false if the children are not those that were written, as after a page is translated. */
function patch(
  parent: Element,
  before: readonly Part[],
  parts: readonly Part[],
  end: Node | null,
): boolean {
  if (equal(parts, before)) return true;
  let node = parent.firstChild;
  for (let index = 0; index < Math.max(before.length, parts.length); index++) {
    const old = before[index];
    const part = parts[index];
    if (old === undefined) {
      if (node !== end) return false;
      parent.insertBefore(build(at(parts, index), parent.ownerDocument), end);
    } else {
      if (!node || node === end) return false;
      const next = node.nextSibling;
      if (!patchNode(node, old, part, parent.ownerDocument)) return false;
      node = next;
    }
  }
  return node === end;
}

function patchNode(node: ChildNode, old: Part, part: Part | undefined, page: Document): boolean {
  if (part === undefined) node.remove();
  else if (typeof part === 'string' && typeof old === 'string') return editText(node, old, part);
  else if (typeof part !== 'string' && typeof old !== 'string' && hasSameLook(part, old)) {
    return patch(node as Element, old.parts ?? [], part.parts ?? [], null);
  } else node.replaceWith(build(part, page));
  return true;
}

const hasSameLook = (a: Span, b: Span) =>
  a === b || equal({ ...a, parts: undefined }, { ...b, parts: undefined });

function editText(node: Node, before: string, after: string): boolean {
  if (node.nodeValue !== before) return false;
  if (before === after) return true;
  const { start, removed, inserted } = editBetween(before, after);
  (node as Text).replaceData(start, removed, inserted);
  return true;
}

function build(part: Part, page: Document): Node {
  if (typeof part === 'string') return page.createTextNode(part);
  const { className, run, isInk, styles, parts } = part;
  const span = page.createElement('span');
  if (className) span.className = className;
  if (run !== undefined) span.setAttribute('data-run', run);
  if (isInk) span.setAttribute('aria-hidden', 'true');
  for (const name in styles) span.style.setProperty(name, styles[name] ?? '');
  if (parts) for (const inner of parts) span.append(build(inner, page));
  return span;
}
