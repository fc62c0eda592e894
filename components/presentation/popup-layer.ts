import { isRightToLeft } from '../../renderer/environment/keys.js';
import { Layer } from '../../renderer/layout/layer.js';
import { frameIn } from '../../renderer/layout/locate.js';
import type { Observer } from '../../renderer/layout/observer.js';
import { place } from '../../renderer/layout/placement.js';
import { hostInsetsKey } from '../../renderer/presentation/keys.js';
import type { ViewNode } from '../../renderer/tree/view-node.js';
import { equal } from '../../renderer/values/equal.js';
import {
  centerOf,
  intersectRect,
  moveRect,
  ORIGIN,
  rectAt,
} from '../../renderer/values/geometry.js';
import { takeProposal, UNSPECIFIED, ZERO_SIZE } from '../../renderer/values/geometry.js';
import type { Proposal, Rect, Size } from '../../renderer/values/geometry.js';
import { clamp } from '../../renderer/values/numbers.js';

const MARGIN = 8;
const GAP = 6;
const WIDTHS = { least: 220, most: 360 };
/** With less room than this on both sides of its anchor, a popup lies over it. */
const LEAST_HEIGHT = 120;

/** Takes all the room, and puts its one child below or above the view that opened it. */
export class PopupLayer extends Layer<() => ViewNode | null> implements Observer {
  override readonly observer = this;
  private surroundings = { anchor: rectAt(ORIGIN, ZERO_SIZE), bounds: rectAt(ORIGIN, ZERO_SIZE) };

  override get children(): readonly Layer[] {
    return this.node.subviews;
  }

  adjust(): boolean {
    // The node is in the slot of a modifier, which has the frame of its view.
    const source = this.props()?.owner?.parent;
    const [anchor, own] = [source && frameIn(source), frameIn(this)];
    if (!anchor || !own) return false;
    const surroundings = {
      anchor: moveRect(anchor, -own.x, -own.y),
      bounds: moveRect(this.usablePartOf(own), -own.x, -own.y),
    };
    if (equal(surroundings, this.surroundings)) return false;
    this.surroundings = surroundings;
    this.invalidate();
    return true;
  }

  protected measure(proposal: Proposal): Size {
    return takeProposal(proposal);
  }

  protected override arrange() {
    const { anchor, bounds } = this.surroundings;
    const [right, bottom] = [bounds.x + bounds.width, bounds.y + bounds.height];
    const under = anchor.y + anchor.height + GAP;
    const [below, above] = [bottom - under, anchor.y - GAP - bounds.y];
    return this.children.map((layer) => {
      const ideal = clamp(layer.size(UNSPECIFIED).width, WIDTHS.least, WIDTHS.most);
      const width = Math.min(ideal, bounds.width);
      const isBelow = layer.size({ width, height: undefined }).height <= below || below >= above;
      const side = isBelow ? below : above;
      const offer = {
        width,
        height: side < LEAST_HEIGHT ? bounds.height : Math.min(side, bounds.height),
      };
      const { height } = layer.size(offer);
      const opensRight = centerOf(anchor).x <= centerOf(bounds).x;
      const x = opensRight ? anchor.x : anchor.x + anchor.width - width;
      const y = isBelow ? under : anchor.y - GAP - height;
      return place(
        layer,
        offer,
        clamp(x, bounds.x, right - width),
        clamp(y, bounds.y, bottom - height),
      );
    });
  }

  /** What is safe, in the window and clear of the edges. */
  private usablePartOf(room: Rect): Rect {
    const { top, leading, bottom, trailing } = this.environment.get(hostInsetsKey);
    const safe = {
      x: room.x + (isRightToLeft(this.environment) ? trailing : leading),
      y: room.y + top,
      width: room.width - leading - trailing,
      height: room.height - top - bottom,
    };
    const seen = intersectRect(safe, this.node.tree.page.visibleRect() ?? safe);
    const [width, height] = [seen.width - 2 * MARGIN, seen.height - 2 * MARGIN];
    if (width <= 0 || height <= 0) return room;
    return { x: seen.x + MARGIN, y: seen.y + MARGIN, width, height };
  }
}
