import type { Layer, LayerOwner, Link } from '../layout/index.js';
import type { Axis, Fiber } from '../values/index.js';
import { compact } from '../values/index.js';
import { matchLayers } from './match-layers.js';
import { noteDepth } from './nesting.js';
import type { NodeDescription } from './node-description.js';
import { TreeNode } from './tree-node.js';
import type { Tree } from './tree.js';

const NO_LAYERS: readonly Layer[] = [];

/** One view: its own layer, the layers of its modifiers around that, and its children. */
export class ViewNode extends TreeNode implements LayerOwner {
  base: Layer;
  outermost: Layer;
  firstChild: TreeNode | undefined = undefined;

  /** No path down from here passes more layers than this. */
  depthInside = 0;
  /** Lets a removed view be painted until its transition ends. */
  private formerContainer: Layer | undefined = undefined;
  private lastChild: TreeNode | undefined = undefined;
  private chain: readonly (Layer | undefined)[];
  private knownSubviews: Layer[] | undefined = undefined;

  constructor(
    readonly tree: Tree,
    public description: NodeDescription,
    readonly fiber?: Fiber,
  ) {
    super();
    this.base = this.createLayer(description.view);
    this.chain = description.chain.length > 0 ? this.createChain() : NO_LAYERS;
    this.outermost = this.chain.length > 0 ? this.connectChain() : this.base;
  }

  get subviews(): readonly Layer[] {
    return (this.knownSubviews ??= compact(this.findSubviews(Infinity, [])));
  }

  /** It looks no further than the second. */
  get soleSubview(): Layer | undefined {
    const found = this.knownSubviews ?? this.findSubviews(2, []);
    return found.length === 1 ? found[0] : undefined;
  }

  get container(): Layer | undefined {
    const { parent } = this;
    const { slot } = this.description;
    if (!parent) return this.formerContainer;
    if (slot !== undefined) return parent.chain.find((layer) => layer?.link.slot === slot);
    return parent.base.isStructure ? parent.container : parent.base;
  }

  members(): ViewNode[] {
    return this.childViews().filter((child) => child.isMember);
  }

  childViews(): ViewNode[] {
    const views = [];
    for (let child = this.firstChild; child; child = child.next) {
      if (child instanceof ViewNode) views.push(child);
    }
    return views;
  }

  /** Slots come last among the children. */
  slot(name: string | undefined): Layer | undefined {
    for (let child = this.lastChild; child instanceof ViewNode; child = child.previous) {
      if (child.description.slot === name) return child.outermost;
    }
    return undefined;
  }

  update(description: NodeDescription): void {
    this.description = description;
    const { base, chain } = this;
    if (this.hasLayersFor(description)) {
      this.updateInPlace(description);
      return;
    }
    const { axis } = base;
    const matches = matchLayers(chain, description.chain);
    this.base = this.reuse(base.continuesAs(description.view) ? base : undefined, description.view);
    this.chain = description.chain.map((link, index) => link && this.reuse(matches[index], link));
    this.followAxis(axis);

    this.outermost = this.connectChain();
    noteDepth(this);
    // A switch of layout must not make the view forget where it was.
    const { shownAt, lastSize, lastValues, motion } = base;
    if (base !== this.base) Object.assign(this.base, { shownAt, lastSize, lastValues, motion });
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
    if (child instanceof ViewNode) noteDepth(child);
  }

  /** Call before React removes a view that is shown. */
  willLeave(): void {
    this.tree.viewChanges.noteRemoval(this);
    this.formerContainer = this.container;
  }

  remove(child: TreeNode): void {
    this.join(child.previous, child.next);
    child.parent = child.previous = child.next = undefined;
  }

  changeChildren(change?: () => void): void {
    this.editChildren(change).base.invalidate();
  }

  /** For many changes in a row. Returns the view that lays the children out, to be invalidated after the last. */
  editChildren(change?: () => void): ViewNode {
    const { axis } = this.base;
    this.knownSubviews = undefined;
    if (this.base.isStructure && this.parent) return this.parent.editChildren(change);
    const wasEmpty = !this.firstChild;
    change?.();
    if (!wasEmpty) this.followAxis(axis);
    return this;
  }

  forgetSubtree(): void {
    for (let layer: Layer | undefined = this.base; layer; layer = layer.outer) layer.forget();
    for (const child of this.childViews()) child.forgetSubtree();
  }

  private hasLayersFor({ view, chain: links }: NodeDescription): boolean {
    const { chain } = this;
    const fits = (link: Link | undefined, index: number) =>
      link ? chain[index]?.continuesAs(link) : !chain[index];
    return links.length === chain.length && this.base.continuesAs(view) && links.every(fits);
  }

  private updateInPlace({ view, chain: links }: NodeDescription): void {
    const { base, chain } = this;
    const { axis } = base;
    base.update(view);
    links.forEach((link, index) => link && chain[index]?.update(link));
    this.followAxis(axis);
  }

  private get isMember(): boolean {
    return !this.isHidden && this.description.slot === undefined;
  }

  private findSubviews(limit: number, found: Layer[]): Layer[] {
    for (let child = this.firstChild; child && found.length < limit; child = child.next) {
      if (!(child instanceof ViewNode && child.isMember)) continue;
      if (child.base.isStructure) child.findSubviews(limit, found);
      else found.push(child.outermost);
    }
    return found;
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

  private createChain(): (Layer | undefined)[] {
    return this.description.chain.map((link) => link && this.createLayer(link));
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

/** A layer's view with all that the tree knows of it. */
export function nodeOf({ node }: Layer): ViewNode {
  if (node instanceof ViewNode) return node;
  throw new TypeError('Quoin: a layer belongs to no view.');
}
