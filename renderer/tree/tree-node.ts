import type { ViewNode } from './view-node.js';

/** Siblings are linked, so that React's inserts and removals cost the same in a list of any length. */
export abstract class TreeNode {
  parent: ViewNode | undefined = undefined;
  previous: TreeNode | undefined = undefined;
  next: TreeNode | undefined = undefined;
  /** Suspense and Activity hide nodes that they keep mounted. */
  isHidden = false;

  setHidden(isHidden: boolean): void {
    if (this.parent) this.parent.changeChildren(() => (this.isHidden = isHidden));
    else this.isHidden = isHidden;
  }
}

/** A string among the children of a Text. */
export class StringNode extends TreeNode {
  constructor(public text: string) {
    super();
  }

  setText(text: string): void {
    this.text = text;
    this.parent?.changeChildren();
  }
}
