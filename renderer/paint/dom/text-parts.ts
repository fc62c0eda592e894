import type { ElementSpec } from '../../display/index.js';
import { at, editBetween, equal } from '../../values/index.js';
import { rememberKey } from '../painter.js';
import { Box } from './box.js';
import { writeElement } from './semantic-element.js';
import type { Styles } from './shared-class.js';

interface Span {
  readonly tag?: 'br';
  readonly className?: string;
  readonly styles: Styles;
  readonly attributes?: Readonly<Record<string, string | undefined>>;
  /** What it is, if it is more than a `<span>`. */
  readonly element?: ElementSpec | undefined;
  readonly parts?: readonly Part[];
}

/** A child of a text's element. A string is never empty. */
export type Part = string | Span;

const written = new WeakMap<Element, readonly Part[]>();

/** Changes only what differs, so that a selection, or a match of find in page, stays where it is. */
export function writeParts(element: Element, parts: readonly Part[]): void {
  const before = written.get(element);
  written.set(element, parts);
  if (before && patch(element, before, parts)) return;
  const page = element.ownerDocument;
  if (element.firstChild) element.replaceChildren();
  for (const part of parts) element.append(build(part, page));
}

/** Returns false if the children are not those that were written, as after a page is translated. */
function patch(parent: Element, before: readonly Part[], parts: readonly Part[]): boolean {
  let node = parent.firstChild;
  for (let index = 0; index < Math.max(before.length, parts.length); index++) {
    const old = before[index];
    const part = parts[index];
    if (old === undefined) {
      if (node) return false;
      parent.appendChild(build(at(parts, index), parent.ownerDocument));
    } else {
      if (!node) return false;
      const next = node.nextSibling;
      if (!patchNode(node, old, part, parent.ownerDocument)) return false;
      node = next;
    }
  }
  return !node;
}

function patchNode(node: ChildNode, old: Part, part: Part | undefined, page: Document): boolean {
  if (part === undefined) node.remove();
  else if (typeof part === 'string' && typeof old === 'string') return editText(node, old, part);
  else if (typeof part !== 'string' && typeof old !== 'string' && isSameSpan(part, old)) {
    // A span that is replaced while the pointer is down on it, as a link dims, gets no click.
    restyle(node as HTMLElement, old.styles, part.styles);
    if (part.element) writeLink(node as HTMLElement, part.element);
    return patch(node as Element, old.parts ?? [], part.parts ?? []);
  } else node.replaceWith(build(part, page));
  return true;
}

const isSameSpan = (a: Span, b: Span) =>
  a === b ||
  (a.element?.key === b.element?.key &&
    a.tag === b.tag &&
    a.className === b.className &&
    equal(a.attributes, b.attributes));

function restyle(span: HTMLElement, before: Styles, after: Styles): void {
  if (before === after) return;
  for (const name in { ...before, ...after })
    if (before[name] !== after[name]) span.style.setProperty(name, after[name] ?? '');
}

const links = new WeakMap<Element, Box>();

function writeLink(element: HTMLElement, spec: ElementSpec): void {
  const box = links.get(element) ?? new Box(element);
  links.set(element, box);
  rememberKey(element, spec.key);
  writeElement(box, spec);
}

function editText(node: Node, before: string, after: string): boolean {
  if (node.nodeValue !== before) return false;
  if (before === after) return true;
  const { start, removed, inserted } = editBetween(before, after);
  (node as Text).replaceData(start, removed, inserted);
  return true;
}

function build(part: Part, page: Document): Node {
  if (typeof part === 'string') return page.createTextNode(part);
  const { className, attributes, element, styles, parts } = part;
  const span = page.createElement(element?.tag ?? part.tag ?? 'span');
  if (className) span.className = className;
  if (element) writeLink(span, element);
  for (const name in attributes) span.setAttribute(name, attributes[name] ?? '');
  for (const name in styles) span.style.setProperty(name, styles[name] ?? '');
  if (parts) for (const inner of parts) span.append(build(inner, page));
  return span;
}
