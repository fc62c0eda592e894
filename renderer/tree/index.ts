// The retained nodes that React changes, each with its chain of layers.

export { MOST_NESTED_VIEWS, refuseIfTooDeep } from './nesting.js';
export type { NodeDescription, SetState } from './node-description.js';
export { NO_PAGE, type Page, type WindowArea } from './page.js';
export { StringNode, TreeNode } from './tree-node.js';
export { Tree, type TreeOwner } from './tree.js';
export { nodeOf, ViewNode } from './view-node.js';
