import { ViewNode, type TreeNode } from '../tree/index.js';

/** The views whose children this commit has changed. Each is invalidated once, however many rows came and went. */
const containers = new Set<ViewNode>();

/**
 * The children that portals have given up in this commit. React empties the portals in a subtree before it removes
 * the subtree, but a view that leaves with a transition must keep what they put inside it, such as a page's toolbar.
 */
const waiting = new Set<TreeNode>();

function isInside(node: TreeNode, view: TreeNode): boolean {
  let ancestor = node.parent;
  while (ancestor && ancestor !== view) ancestor = ancestor.parent;
  return ancestor !== undefined;
}

function keepPortalsInside(view: TreeNode): void {
  for (const node of waiting) if (isInside(node, view)) waiting.delete(node);
}

export function insert(parent: ViewNode, child: TreeNode, before?: TreeNode): void {
  if (child instanceof ViewNode && !child.parent) parent.tree.viewChanges.noteInsertion(child);
  containers.add(parent.editChildren(() => parent.insert(child, before)));
}

export function remove(parent: ViewNode, child: TreeNode): void {
  if (waiting.size > 0) keepPortalsInside(child);
  if (child instanceof ViewNode && !child.isHidden) child.willLeave();
  containers.add(parent.editChildren(() => parent.remove(child)));
}

export function removeFromContainer(container: ViewNode, child: TreeNode): void {
  if (container === container.tree.root) {
    remove(container, child);
    return;
  }
  keepPortalsInside(child);
  waiting.add(child);
}

/** Call when React has made all the changes of a commit. */
export function finishChildChanges(): void {
  const children = [...waiting];
  waiting.clear();
  for (const child of children) if (child.parent) remove(child.parent, child);
  for (const { base } of containers) base.invalidate();
  containers.clear();
}
