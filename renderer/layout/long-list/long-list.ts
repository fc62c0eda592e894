import { group, type Item } from '../../display/index.js';
import {
  insetRect,
  invert,
  ORIGIN,
  rectAt,
  transformRect,
  type Rect,
  type Size,
} from '../../values/index.js';
import type { Layer } from '../layer.js';
import { zIndexKey } from '../layout-value.js';
import { findAncestor, locate, transformTo } from '../locate.js';
import type { Placement } from '../placement.js';
import { isScrollContainer } from '../scroll-container.js';
import { ChunkGroup, shownIn, type Part } from './chunk-group.js';
import { Chunker } from './chunker.js';
import { RowChunk } from './row-chunk.js';

const VIEWS_IN_CHUNK = 8;
const PARTS_IN_GROUP = 8;
const MOST_OUTER_PARTS = 24;

const groupChunker = () =>
  new Chunker(
    PARTS_IN_GROUP,
    (part: Part) => part,
    () => new ChunkGroup(),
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
  private readonly intoChunks = new Chunker(
    VIEWS_IN_CHUNK,
    ({ layer }: Placement) => layer,
    () => new RowChunk(this.container),
  );
  /** One for each level of groups. */
  private readonly intoGroups: Chunker<Part, ChunkGroup>[] = [];
  private chunked: readonly Placement[] | undefined;
  private chunks: readonly RowChunk[] = [];
  /** Inner ones first. */
  private groups: readonly ChunkGroup[] = [];
  private outermost: readonly Part[] = [];

  constructor(private readonly container: Layer) {}

  /** Gives nothing outside a scroll view, or where `zIndex` would order views across chunks. */
  paint(placements: readonly Placement[], size: Size): Item | undefined {
    const { container } = this;
    const near = surroundingsOf(container);
    if (!near) return undefined;
    if (placements !== this.chunked) {
      if (placements.some(({ layer }) => layer.value(zIndexKey) !== 0)) return undefined;
      this.split(placements);
    }
    const isUnchanged = container.node.tree.backlog.soleTask === container;
    for (const chunk of this.chunks) {
      if (isUnchanged) chunk.catchUp();
      else chunk.update(near);
    }
    for (const each of this.groups) each.update();
    return group(size, shownIn(this.outermost));
  }

  private split(placements: readonly Placement[]): void {
    this.chunked = placements;
    this.outermost = this.chunks = this.intoChunks.split(placements);
    this.groups = [];
    for (let level = 0; this.outermost.length > MOST_OUTER_PARTS; level++) {
      const groups = (this.intoGroups[level] ??= groupChunker()).split(this.outermost);
      this.groups = this.groups.concat(groups);
      this.outermost = groups;
    }
  }
}
