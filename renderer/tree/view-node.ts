import type { Layer } from '../layout/layer.js';
import type { Axis } from '../values/geometry.js';
import type { Link, NodeDescription } from './link.js';
import { matchLayers } from './match-layers.js';
import { TreeNode } from './tree-node.js';
import type { Tree } from './tree.js';

/** One view: its own layer, the layers of its modifiers around that, and its children. */
export class ViewNode extends TreeNode {
  base: Layer;
  outermost: Layer;
  firstChild: TreeNode | undefined = undefined;
  private lastChild: TreeNode | undefined = undefined;
  private chain: (Layer | undefined)[];
  private knownSubviews: Layer[] | undefined = undefined;

  constructor(
    readonly tree: Tree,
    public description: NodeDescription,
  ) {
    super();
    this.base = this.createLayer(description.view);
    this.chain = description.chain.map((link) => link && this.createLayer(link));
    this.outermost = this.connectChain();
  }

  /** The children that take part in this view's layout. */
  get subviews(): readonly Layer[] {
    return (this.knownSubviews ??= this.childViews()
      .filter((child) => child.isSubview)
      .map((child) => child.outermost));
  }

  /** The one subview, if there is exactly one. */
  get soleSubview(): Layer | undefined {
    let found: Layer | undefined;
    for (let child = this.firstChild; child; child = child.next) {
      if (!(child instanceof ViewNode && child.isSubview)) continue;
      if (found) return undefined;
      found = child.outermost;
    }
    return found;
  }

  get isSubview(): boolean {
    return !this.isHidden && this.description.slot === undefined;
  }

  /** The layer of the parent node that lays this one out. */
  get owner(): Layer | undefined {
    const { slot } = this.description;
    if (slot === undefined) return this.parent?.base;
    return this.parent?.chain.find((layer) => layer?.link.slot === slot);
  }

  childViews(): ViewNode[] {
    const views = [];
    for (let child = this.firstChild; child; child = child.next) {
      if (child instanceof ViewNode) views.push(child);
    }
    return views;
  }

  /** The view inside a modifier. Slots come last among the children. */
  slot(name: string | undefined): Layer | undefined {
    for (let child = this.lastChild; child instanceof ViewNode; child = child.previous) {
      if (child.description.slot === name) return child.outermost;
    }
    return undefined;
  }

  update(description: NodeDescription): void {
    this.description = description;
    const { base, chain } = this;
    const { axis } = base;
    const matches = matchLayers(chain, description.chain);
    this.base = this.reuse(base.continuesAs(description.view) ? base : undefined, description.view);
    this.chain = description.chain.map((link, index) => link && this.reuse(matches[index], link));
    this.followAxis(axis);
    const isSameChain =
      chain.length === this.chain.length && chain.every((layer, i) => layer === this.chain[i]);
    if (base === this.base && isSameChain) return;
    this.outermost = this.connectChain();
    this.base.invalidate();
    this.parent?.changeChildren();
  }

  /** Adds or moves a child. Once the node is built, call it through `changeChildren`. */
  insert(child: TreeNode, before?: TreeNode): void {
    child.parent?.remove(child);
    child.parent = this;
    child.next = before;
    child.previous = before ? before.previous : this.lastChild;
    this.join(child.previous, child);
    this.join(child, before);
  }

  remove(child: TreeNode): void {
    this.join(child.previous, child.next);
    child.parent = child.previous = child.next = undefined;
  }

  changeChildren(change?: () => void): void {
    const { axis } = this.base;
    change?.();
    this.knownSubviews = undefined;
    this.followAxis(axis);
    this.base.invalidate();
  }

  /** Drops all that was measured in here, for a change that reaches views from above. */
  forgetSubtree(): void {
    for (let layer: Layer | undefined = this.base; layer; layer = layer.outer) layer.forget();
    for (const child of this.childViews()) child.forgetSubtree();
  }

  /** Spacers and Dividers inside follow the axis, though none of their own props has changed. */
  private followAxis(previous: Axis | undefined): void {
    if (previous !== this.base.axis) this.forgetSubtree();
  }

  private join(first: TreeNode | undefined, second: TreeNode | undefined): void {
    if (first) first.next = second;
    else this.firstChild = second;
    if (second) second.previous = first;
    else this.lastChild = first;
  }

  private createLayer(link: Link): Layer {
    return new link.Layer(this, link as never);
  }

  private reuse(layer: Layer | undefined, link: Link): Layer {
    layer?.update(link);
    return layer ?? this.createLayer(link);
  }

  private connectChain(): Layer {
    let inner = this.base;
    for (const layer of this.chain) {
      if (!layer) continue;
      inner.outer = layer;
      layer.wrapped = inner;
      inner = layer;
    }
    inner.outer = undefined;
    return inner;
  }
}
