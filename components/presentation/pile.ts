import { child, group, wrap, type Child } from '../../renderer/display/index.js';
import {
  Layer,
  locate,
  ModifierLayer,
  place,
  present,
  type LayerOwner,
  type Observer,
} from '../../renderer/layout/index.js';
import { TopLayer, topLayerSlot } from '../../renderer/paint/index.js';
import { nodeOf, ViewNode, type Tree } from '../../renderer/tree/index.js';
import {
  equal,
  largest,
  ORIGIN,
  rectAt,
  takeProposal,
  ZERO_SIZE,
  type Proposal,
  type Size,
  type Transform,
} from '../../renderer/values/index.js';
import { confined, coverable } from './items.js';
import { levelKey } from './keys.js';

import { RoomChoice, wholeOf } from './room.js';

const SLOT = 'presented';

const orderOf = (layer: Layer) => layer.value(levelKey).order;
const isModal = (layer: Layer) => layer.value(levelKey).kind === 'modal';
const isModeless = (layer: Layer) =>
  ['modeless', 'suggestions'].includes(layer.value(levelKey).kind);
const hasBeenShown = (root: LayerOwner) => root.subviews.some((layer) => layer.shownAt);

/** The presented views, back to front. Each is proposed all of the room. */
class PileLayer extends Layer {
  override get children(): readonly Layer[] {
    return this.node.subviews.toSorted((a, b) => orderOf(a) - orderOf(b));
  }

  protected measure(proposal: Proposal): Size {
    return takeProposal(proposal);
  }

  protected override arrange(proposal: Proposal) {
    return this.children.map((layer) => place(layer, proposal));
  }

  protected override paint(proposal: Proposal, size: Size) {
    const frontModal = this.children.findLast(isModal);
    const children = this.placements(proposal).flatMap((placement): Child[] => {
      const shown = present(this, placement, 0);
      if (!shown) return [];
      const isCovered = frontModal !== undefined && orderOf(placement.layer) < orderOf(frontModal);
      const item = coverable(placement.layer.node, shown.item.size, shown.item, isCovered);
      return [{ ...shown, item }];
    });
    return children.length > 0 ? group(size, children) : undefined;
  }
}

/** Stands around the root, and shows the pile over it. */
class OverlayLayer extends ModifierLayer<{ isCoverable: boolean }> implements Observer {
  override readonly observer = this;
  private room = wholeOf(ZERO_SIZE);
  private isPresenting = false;
  private readonly choice = new RoomChoice();
  private readonly keys = { content: {}, clip: {}, pile: {}, room: {} };

  private get pile(): Layer {
    return pileOf(nodeOf(this).tree).node.outermost;
  }

  override get children(): readonly Layer[] {
    return [this.inner, this.pile];
  }

  adjust(): boolean {
    const wasPresenting = this.isPresenting;
    this.isPresenting = this.pile.children.length > 0;
    if (!this.isPresenting) return false;
    if (!wasPresenting) this.choice.reset(hasBeenShown(this.node));
    const room = this.choice.roomFor(
      locate(this)?.size ?? ZERO_SIZE,
      nodeOf(this).tree.page.window(),
    );
    if (equal(room, this.room)) return false;
    this.room = room;
    this.invalidate();
    return true;
  }

  protected override arrange(proposal: Proposal) {
    return [this.placeInner(proposal), place(this.pile, this.room.size)];
  }

  override transformOf(layer: Layer): Transform | undefined {
    return layer === this.pile ? this.room.transform : undefined;
  }

  protected override paint(proposal: Proposal, size: Size) {
    const { keys, pile, room } = this;
    const presented = pile.children;
    const content = this.props.isCoverable
      ? coverable(keys.content, size, this.inner.display(proposal), presented.some(isModal))
      : this.inner.display(proposal);
    const shown = pile.display(room.size);
    if (!shown) return content;
    const clipped = confined(keys.clip, shown.size, shown, rectAt(ORIGIN, shown.size), true);
    // Views that are only on their way out must not keep the pointer from the content.
    const over = coverable(keys.pile, shown.size, clipped, presented.length === 0);
    const topLayer = {
      inWindow: room.inWindow,
      level: largest(presented.map(orderOf)),
      isModeless: presented.every(isModeless),
    };
    const placed = wrap(room.size, over, { key: keys.room, transform: room.transform, topLayer });
    return group(size, [...(content ? [child(content)] : []), child(placed)]);
  }
}

/** The place over all of a tree's content. It becomes part of the tree when it is first needed. */
class Pile {
  /** What presented views are the children of. */
  readonly node: ViewNode;
  private isCoverable = false;

  constructor(private readonly root: ViewNode) {
    topLayerSlot.TopLayer = TopLayer;
    const view = { ...root.description.view, name: SLOT, Layer: PileLayer, props: undefined };
    this.node = new ViewNode(root.tree, { view, chain: [], slot: SLOT });
  }

  /** `mayCover` prepares the content for a modal view. Call it during a commit. */
  attach(mayCover: boolean): void {
    const { root, node } = this;
    // What is there from the Host's first frame does not come in.
    if (!hasBeenShown(root)) {
      for (const view of node.childViews()) root.tree.viewChanges.inserted.delete(view);
    }
    if (node.parent && (this.isCoverable || !mayCover)) return;
    this.isCoverable = mayCover;
    if (!node.parent) root.changeChildren(() => root.insert(node));
    const { view } = root.description;
    const props = { isCoverable: mayCover };
    root.update({
      view,
      chain: [{ ...view, name: 'overlay', Layer: OverlayLayer, props, slot: SLOT }],
    });
    root.tree.requestFrame();
  }
}

const piles = new WeakMap<Tree, Pile>();

export function pileOf(tree: Tree): Pile {
  let pile = piles.get(tree);
  if (!pile) piles.set(tree, (pile = new Pile(tree.root)));
  return pile;
}
