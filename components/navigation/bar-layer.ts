import { ContainerLayer, Layer, place, type Placement } from '../../renderer/layout/index.js';
import {
  at,
  clamp,
  sum,
  UNSPECIFIED,
  ZERO_SIZE,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { fitsInRowKey } from '../presentation/toolbar-outlets.js';
import { GROUP_GAP as GAP } from '../toolbars/toolbar-row.js';

export const BAR_MARGIN = 16;

const ROW_HEIGHT = 54;
const FIELD_WIDTHS = { least: 160, most: 280 };
/** What a search field in the row leaves for the title. */
const TITLE_ROOM = 88;
/** Under the search field, and under its scopes. */
const SPACE_BELOW = 8;

/** A part that a bar does not have takes no room. */
const sizeOf = (part: Layer | undefined, proposal: Proposal) => part?.size(proposal) ?? ZERO_SIZE;

export interface PrincipalOptions {
  /** Whether the first child is a place for views. */
  readonly hasOutlet: boolean;
}

/** Shows the views that were put in the middle of a bar, or else the title. */
export class PrincipalLayer extends ContainerLayer<PrincipalOptions> {
  private get outlet(): Layer | undefined {
    return this.props.hasOutlet ? this.node.subviews[0] : undefined;
  }

  override get children(): readonly Layer[] {
    const { outlet } = this;
    const title = this.node.subviews[outlet ? 1 : 0];
    return [outlet?.node.subviews.length ? outlet : title].filter((layer) => layer !== undefined);
  }

  get neededWidth(): number {
    return sizeOf(this.outlet, UNSPECIFIED).width;
  }

  protected measure(proposal: Proposal): Size {
    return sizeOf(this.children[0], proposal);
  }

  protected override arrange(proposal: Proposal) {
    return this.children.map((layer) => place(layer, proposal));
  }
}

/** Places a part in the middle of the row's height. */
type LineUp = (part: Layer | undefined, width: number, x: number) => Placement | undefined;

export interface BarOptions {
  /** Whether the row is there even with nothing in it. */
  readonly isNeeded: boolean;
  /** Whether a large title is among the children. */
  readonly isLarge: boolean;
  /** Whether the trailing end and the places for searching are. */
  readonly hasOutlets: boolean;
  /** How much of the large title has slid away. */
  readonly collapsed: number;
}

/**
 * A row with two ends and a title, and under it the large title, the search field and its scopes. The
 * field moves into the row where there is room. It stays the same view, and so keeps the focus.
 */
export class BarLayer extends ContainerLayer<BarOptions> {
  private get parts() {
    const { children } = this;
    const { isLarge, hasOutlets } = this.props;
    let index = 2;
    const next = (isThere: boolean) => (isThere ? children[index++] : undefined);
    return {
      leading: at(children, 0),
      title: at(children, 1),
      trailing: next(hasOutlets),
      large: next(isLarge),
      search: next(hasOutlets),
      scopes: next(hasOutlets),
    };
  }

  protected measure({ width = 0 }: Proposal): Size {
    return { width, height: this.layOut(width).height };
  }

  protected override arrange(_: Proposal, size: Size) {
    return this.layOut(size.width).placements;
  }

  private layOut(width: number) {
    const { leading, title, trailing, large, search, scopes } = this.parts;
    const room = Math.max(0, width - 2 * BAR_MARGIN);
    const put = (layer: Layer, offer: Proposal, x: number, y: number) =>
      this.placeIn({ width, height: 0 }, layer, offer, BAR_MARGIN + x, y);

    const field = this.fieldWidthInRow(room);
    const inRow = [leading, title, trailing, ...(field ? [search] : [])];
    const tallest = Math.max(...inRow.map((layer) => sizeOf(layer, UNSPECIFIED).height));
    const row = tallest > 0 || this.props.isNeeded ? Math.max(ROW_HEIGHT, tallest) : 0;
    const lineUp: LineUp = (layer, offered, x) => {
      const offer = { width: offered, height: row };
      return layer && put(layer, offer, x, (row - layer.size(offer).height) / 2);
    };
    let height = row;
    const stack = (layer: Layer | undefined, shift: number, space: number) => {
      if (!layer) return undefined;
      const placement = put(layer, { width: room, height: undefined }, 0, height - shift);
      if (placement.size.height > 0) height += placement.size.height + space;
      return placement;
    };
    const { collapsed } = this.props;
    const placements = [
      ...this.arrangeRow(field ? room - field - GAP : room, room / 2, row, lineUp),
      stack(large, 0, 0),
      field ? lineUp(search, field, room - field) : stack(search, collapsed, SPACE_BELOW),
      stack(scopes, collapsed, SPACE_BELOW),
    ].filter((placement) => placement !== undefined);
    return { placements, height };
  }

  /** 0 where the field lies under the title. */
  private fieldWidthInRow(room: number): number {
    const { leading, title, trailing, search } = this.parts;
    if (!search?.node.subviews[0]?.value(fitsInRowKey)) return 0;
    const ends = [leading, trailing].map((end) => sizeOf(end, UNSPECIFIED).width);
    const middle = Math.max(TITLE_ROOM, title instanceof PrincipalLayer ? title.neededWidth : 0);
    const free = room - sum(ends.map((width) => width && width + GAP)) - middle;
    return free < FIELD_WIDTHS.least
      ? 0
      : clamp(Math.min(free, room / 3), FIELD_WIDTHS.least, FIELD_WIDTHS.most);
  }

  /** The title is centred unless an end is in its way. */
  private arrangeRow(
    room: number,
    centre: number,
    height: number,
    lineUp: LineUp,
  ): (Placement | undefined)[] {
    const { leading, title, trailing } = this.parts;
    // A title gives way to the ends, but a control in its place must stay within reach.
    const needed = title instanceof PrincipalLayer ? title.neededWidth : 0;
    const forEnds = Math.max(0, room - (needed && Math.min(needed, room / 3) + 2 * GAP));
    // Each end has half, and what the other does not need.
    const shareBeside = (other: Layer | undefined) =>
      forEnds - Math.min(forEnds / 2, sizeOf(other, UNSPECIFIED).width);
    const [first, last] = [shareBeside(trailing), shareBeside(leading)];
    const widthOf = (layer: Layer | undefined, width: number) =>
      sizeOf(layer, { width, height }).width;
    const [from, to] = [widthOf(leading, first) + GAP, room - widthOf(trailing, last) - GAP];
    const middle = Math.max(0, to - from);
    const width = widthOf(title, middle);
    return [
      lineUp(leading, first, 0),
      lineUp(title, middle, clamp(centre - width / 2, from, to - width)),
      lineUp(trailing, last, to + GAP),
    ];
  }
}
