import { group } from '../../display/build.js';
import type { Item } from '../../display/items.js';
import { insetRect, ORIGIN, rectAt, type Rect, type Size } from '../../values/geometry.js';
import { invert, transformRect } from '../../values/transform.js';
import type { Layer } from '../layer.js';
import { zIndexKey } from '../layout-value.js';
import { findAncestor, locate, transformTo } from '../locate.js';
import type { Placement } from '../placement.js';
import { Chapter } from './chapter.js';
import { Dealer } from './dealer.js';
import { Piece } from './piece.js';

const VIEWS_IN_PIECE = 8;
const PIECES_IN_CHAPTER = 8;

/** What is seen of a layer through the nearest scroll view, and a little more all round. */
function surroundingsOf(layer: Layer): Rect | undefined {
  const scroller = findAncestor(layer, (each) => each.viewport !== undefined);
  const size = scroller && locate(scroller)?.size;
  const inverse = size && invert(transformTo(layer, scroller));
  if (!inverse) return undefined;
  const margin = Math.max(size.width, size.height) / 8;
  return transformRect(insetRect(rectAt(ORIGIN, size), -margin), inverse);
}

/**
 * Paints the many children of a container in a scroll view. Those near the screen are always up to
 * date. The others keep their last look, or have none, until the backlog gets to them.
 */
export class LongList {
  private readonly intoPieces = new Dealer(
    VIEWS_IN_PIECE,
    ({ layer }: Placement) => layer,
    () => new Piece(this.container),
  );
  private readonly intoChapters = new Dealer(
    PIECES_IN_CHAPTER,
    (piece: Piece) => piece,
    () => new Chapter(),
  );
  private dealt: readonly Placement[] | undefined;
  private pieces: readonly Piece[] = [];
  private chapters: readonly Chapter[] = [];

  constructor(private readonly container: Layer) {}

  /** Gives nothing outside a scroll view, or where `zIndex` would order views across pieces. */
  paint(placements: readonly Placement[], size: Size): Item | undefined {
    const { container } = this;
    const near = surroundingsOf(container);
    if (!near) return undefined;
    if (placements !== this.dealt) {
      if (placements.some(({ layer }) => layer.value(zIndexKey) !== 0)) return undefined;
      this.dealt = placements;
      this.pieces = this.intoPieces.deal(placements);
      this.chapters = this.intoChapters.deal(this.pieces);
    }
    const isUnchanged = container.node.tree.backlog.soleTask === container;
    for (const piece of this.pieces) {
      if (isUnchanged) piece.catchUp();
      else piece.update(near);
    }
    return group(
      size,
      this.chapters.flatMap((chapter) => chapter.show() ?? []),
    );
  }
}
