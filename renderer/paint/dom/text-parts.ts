import { editBetween, equal } from '../../values/index.js';
import { Box } from './box.js';

export type Styles = Record<string, string>;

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
  // Positioned elements are copied with nothing between them, so two Texts would run together.
  if (!before) element.append(element.ownerDocument.createElement('br'));
  if (equal(parts, before) || patch(element, before ?? [], parts, element.lastChild)) return;
  written.delete(element);
  element.replaceChildren();
  writeParts(element, parts);
}

/** Returns false if the children are not those that were written, as after a page is translated. */
function patch(
  parent: Element,
  before: readonly Part[],
  parts: readonly Part[],
  end: Node | null,
): boolean {
  const nodes = [...parent.childNodes].filter((node) => node !== end);
  if (nodes.length !== before.length) return false;
  for (const stale of nodes.splice(parts.length)) stale.remove();
  return parts.every((part, index) => {
    const [node, old] = [nodes[index], before[index]];
    if (!node || old === undefined) parent.insertBefore(build(part, parent.ownerDocument), end);
    else if (typeof part === 'string' && typeof old === 'string') return editText(node, old, part);
    else if (typeof part !== 'string' && typeof old !== 'string' && hasSameLook(part, old)) {
      return patch(node as Element, old.parts ?? [], part.parts ?? [], null);
    } else node.replaceWith(build(part, parent.ownerDocument));
    return true;
  });
}

const hasSameLook = (a: Span, b: Span) =>
  equal({ ...a, parts: undefined }, { ...b, parts: undefined });

function editText(node: Node, before: string, after: string): boolean {
  if (node.nodeValue !== before) return false;
  const { start, removed, inserted } = editBetween(before, after);
  if (before !== after) (node as Text).replaceData(start, removed, inserted);
  return true;
}

function build(part: Part, document: Document): Node {
  if (typeof part === 'string') return document.createTextNode(part);
  const span = new Box(document.createElement('span'));
  span.attribute('class', part.className);
  span.attribute('data-run', part.run);
  span.attribute('aria-hidden', part.isInk && 'true');
  for (const [name, value] of Object.entries(part.styles)) span.style(name, value);
  for (const inner of part.parts ?? []) span.element.append(build(inner, document));
  return span.element;
}
