import type { ViewNode } from './view-node.js';

// React, layout and the painters all recurse. An overflow of the stack inside React or Yoga would
// break every Host on the page, so these limits stay clear of it.

/** How many views may lie inside one another. */
export const MOST_NESTED_VIEWS = 400;

/** How many views and modifiers together may. */
const MOST_NESTED_LAYERS = 1300;

function layersOf(node: ViewNode): number {
  // The view inside a modifier lies beside the modified view, and not within it.
  let count = node.description.slot === undefined ? 1 : 0;
  for (const link of node.description.chain) if (link) count += link.Layer.nestingWeight ?? 1;
  return count;
}

/** Tells the views around a node how deep it goes. It stops at the first that goes deeper. */
export function noteDepth(node: ViewNode): void {
  for (let inner = node; inner.parent; inner = inner.parent) {
    const depth = layersOf(inner) + inner.depthInside;
    if (depth <= inner.parent.depthInside) return;
    inner.parent.depthInside = depth;
  }
}

/** Whether the tree is too deep to lay out. If so, the first view past the limit has failed. */
export function refuseIfTooDeep(root: ViewNode): boolean {
  if (root.depthInside <= MOST_NESTED_LAYERS) return false;
  // Removals are not noted, so the depth may be out of date.
  recount(root, 0);
  return root.depthInside > MOST_NESTED_LAYERS;
}

function recount(node: ViewNode, around: number): void {
  node.depthInside = 0;
  for (const child of node.childViews()) {
    const depth = around + layersOf(child);
    if (depth <= MOST_NESTED_LAYERS) recount(child, depth);
    else child.tree.fail(child, tooDeep(child, depth));
    node.depthInside = Math.max(node.depthInside, layersOf(child) + child.depthInside);
  }
}

const tooDeep = (node: ViewNode, depth: number) =>
  node.base.check.error(
    `views and modifiers are nested ${depth} deep here, and the limit is ${MOST_NESTED_LAYERS}`,
    'Use fewer modifiers, or put views side by side instead of inside one another.',
  );
