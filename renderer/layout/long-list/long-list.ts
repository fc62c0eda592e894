import { group } from '../../display/build.js';
import type { Item } from '../../display/items.js';
import { insetRect, ORIGIN, rectAt, type Rect, type Size } from '../../values/geometry.js';
import { invert, transformRect } from '../../values/transform.js';
import type { Layer } from '../layer.js';
import { zIndexKey } from '../layout-value.js';
import { findAncestor, locate, transformTo } from '../locate.js';
import type { Placement } from '../placement.js';
import { isScrollContainer } from '../scroll-container.js';
import { Chapter, shownIn, type Part } from './chapter.js';
import { Dealer } from './dealer.js';
import { Piece } from './piece.js';

const VIEWS_IN_PIECE = 8;
const PARTS_IN_CHAPTER = 8;
const MOST_OUTER_PARTS = 24;

const chapterDealer = () =>
  new Dealer(
    PARTS_IN_CHAPTER,
    (part: Part) => part,
    () => new Chapter(),
  );

/** What is seen of a layer through the nearest scroll view, and a little more all round. */
function surroundingsOf(layer: Layer): Rect | undefined {
  const scroller = findAncestor(layer, isScrollContainer);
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
  /** One for each level of chapters. */
  private readonly intoChapters: Dealer<Part, Chapter>[] = [];
  private dealt: readonly Placement[] | undefined;
  private pieces: readonly Piece[] = [];
  /** Inner ones first. */
  private chapters: readonly Chapter[] = [];
  private outermost: readonly Part[] = [];

  constructor(private readonly container: Layer) {}

  /** Gives nothing outside a scroll view, or where `zIndex` would order views across pieces. */
  paint(placements: readonly Placement[], size: Size): Item | undefined {
    const { container } = this;
    const near = surroundingsOf(container);
    if (!near) return undefined;
    if (placements !== this.dealt) {
      if (placements.some(({ layer }) => layer.value(zIndexKey) !== 0)) return undefined;
      this.deal(placements);
    }
    const isUnchanged = container.node.tree.backlog.soleTask === container;
    for (const piece of this.pieces) {
      if (isUnchanged) piece.catchUp();
      else piece.update(near);
    }
    for (const chapter of this.chapters) chapter.update();
    return group(size, shownIn(this.outermost));
  }

  private deal(placements: readonly Placement[]): void {
    this.dealt = placements;
    this.outermost = this.pieces = this.intoPieces.deal(placements);
    this.chapters = [];
    for (let level = 0; this.outermost.length > MOST_OUTER_PARTS; level++) {
      const chapters = (this.intoChapters[level] ??= chapterDealer()).deal(this.outermost);
      this.chapters = this.chapters.concat(chapters);
      this.outermost = chapters;
    }
  }
}
