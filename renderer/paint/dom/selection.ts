import { followEdit } from '../../values/index.js';

/** One end of a selection. */
export interface Caret {
  readonly node: Node;
  readonly offset: number;
}

/** Chromium keeps a selection in a shadow root from the document, and tells the root instead. */
function selectionOf(container: Element): Selection | null {
  const root = container.getRootNode() as Partial<Pick<Document, 'getSelection'>>;
  return root.getSelection?.() ?? container.ownerDocument.getSelection();
}

/** The anchor and the focus of the selection, if there is one and an end of it is in an element. */
export function selectionEndsIn(container: Element): Caret[] {
  const selection = selectionOf(container);
  if (!selection?.anchorNode || !selection.focusNode) return [];
  const anchor = { node: selection.anchorNode, offset: selection.anchorOffset };
  const focus = { node: selection.focusNode, offset: selection.focusOffset };
  const isInside = container.contains(anchor.node) || container.contains(focus.node);
  return isInside && !isSameCaret(anchor, focus) ? [anchor, focus] : [];
}

const isSameCaret = (a: Caret, b: Caret | undefined) => a.node === b?.node && a.offset === b.offset;

/** A place in a text's source. Gives where that is, once the text's element has been written again. */
function bookmark(caret: Caret): () => Caret | undefined {
  const { node, offset } = caret;
  const start = node.nodeType === Node.ELEMENT_NODE ? (node as Element) : node.parentElement;
  const text = start?.closest('.quoin-text');
  if (!text) return () => undefined;
  const range = text.ownerDocument.createRange();
  range.setStart(text, 0);
  range.setEnd(node, offset);
  const index = range.toString().length;
  const source = text.textContent;
  return () =>
    text.isConnected ? caretAt(text, followEdit(index, source, text.textContent), node) : undefined;
}

/** Where two nodes meet, either holds the place. Then the `former` one keeps it. */
function caretAt(text: Element, index: number, former: Node): Caret | undefined {
  const walker = text.ownerDocument.createTreeWalker(text, NodeFilter.SHOW_TEXT);
  let found: Caret | undefined;
  for (let offset = index; offset >= 0 && walker.nextNode();) {
    const node = walker.currentNode as Text;
    if (offset <= node.length && (!found || node === former)) found = { node, offset };
    offset -= node.length;
  }
  return found;
}

/** Keeps the same words selected while their elements are moved, or their lines are set anew. */
export function keepingSelection(container: Element, work: () => void): void {
  // To read the selection forces a layout, which a first frame can do without.
  const hasText = container.querySelector('.quoin-text') !== null;
  const bookmarks = hasText ? selectionEndsIn(container).map(bookmark) : [];
  work();
  const selection = bookmarks.length > 0 && selectionOf(container);
  if (!selection) return;
  const live = [
    { node: selection.anchorNode, offset: selection.anchorOffset },
    { node: selection.focusNode, offset: selection.focusOffset },
  ].flatMap(({ node, offset }) => (node ? { node, offset } : []));
  const [anchor, focus] = bookmarks.map((find, index) => find() ?? live[index]);
  if (!anchor || !focus || (isSameCaret(anchor, live[0]) && isSameCaret(focus, live[1]))) return;
  selection.setBaseAndExtent(anchor.node, anchor.offset, focus.node, focus.offset);
}
