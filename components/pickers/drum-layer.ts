import { child, group, wrap, type Child } from '../../renderer/display/index.js';
import {
  ContainerLayer,
  type Notice,
  type Observer,
  type Placement,
} from '../../renderer/layout/index.js';
import {
  about,
  clamp,
  contrastKey,
  largest,
  scaling,
  UNSPECIFIED,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { SLIDE } from '../controls/parts.js';
import { scrollersAround } from '../scrolling/find-scrollers.js';

export interface DrumProps {
  readonly rowHeight: number;
  readonly radius: number;
  /** The row to show in the middle. */
  readonly selected: number;
  /** The user's last choice. A new one turns the drum back if it was not taken. */
  readonly pick: { readonly index: number; readonly count: number };
  /** Called with the row in the middle, when the user's scrolling has ended. */
  readonly onRest: (index: number) => void;
}

/**
 * A column in a scroll view, whose rows are painted as if they lay on a drum. The look follows from
 * the offset at each paint, so turning takes no render and no layout.
 */
export class DrumLayer extends ContainerLayer<DrumProps> implements Observer {
  override readonly observer = this;
  private offset = 0;
  private followed: DrumProps | undefined = undefined;
  private isTurnedByUser = false;

  private get scroller() {
    return scrollersAround(this)[0];
  }

  protected measure({ width }: Proposal): Size {
    const { children } = this;
    return {
      width: width ?? largest(children.map((layer) => layer.size(UNSPECIFIED).width)),
      height: children.length * this.props.rowHeight,
    };
  }

  protected override arrange(_: Proposal, size: Size) {
    const row = { width: size.width, height: this.props.rowHeight };
    return this.children.map((layer, index) =>
      this.placeIn(size, layer, row, 0, index * row.height),
    );
  }

  adjust(): boolean {
    const { scroller, props, followed } = this;
    if (!scroller) return false;
    if (scroller.position.offset.y !== this.offset) {
      this.offset = scroller.position.offset.y;
      this.repaint();
    }
    const isNewPick = followed !== undefined && followed.pick.count !== props.pick.count;
    const isSame = followed?.selected === props.selected && followed.rowHeight === props.rowHeight;
    if (isSame && !isNewPick) return false;
    this.followed = props;
    const { animator } = this.node.tree;
    const isUsersChoice = isNewPick || props.pick.index === props.selected;
    if (followed && isUsersChoice && !animator.animationFor(scroller))
      animator.triggers.set(scroller, SLIDE);
    const rect = { x: 0, y: props.selected * props.rowHeight, width: 0, height: 0 };
    scroller.scrollTo({ rect: () => rect, anchor: { x: 0, y: 0 } });
    return true;
  }

  observe(): Notice | undefined {
    const phase = this.scroller?.phase;
    const hasRested = this.isTurnedByUser && phase === 'idle';
    this.isTurnedByUser = phase === 'interacting' || phase === 'decelerating';
    if (!hasRested) return undefined;
    const index = clamp(
      Math.round(this.offset / this.props.rowHeight),
      0,
      this.children.length - 1,
    );
    return {
      layer: this,
      subject: 'the value of a <Picker>',
      deliver: () => this.props.onRest(index),
    };
  }

  protected override paint(proposal: Proposal, size: Size) {
    return group(
      size,
      this.placements(proposal).flatMap((row) => this.onDrum(row) ?? []),
    );
  }

  private onDrum({ layer, proposal, size, x, y }: Placement): Child | undefined {
    const item = layer.display(proposal);
    if (!item) return undefined;
    const { radius, rowHeight } = this.props;
    const distance = y - this.offset;
    const angle = distance / radius;
    // Past the horizon a row lies outside the scroll view, and is kept for assistive technology.
    if (Math.abs(angle) >= Math.PI / 2)
      return child(wrap(size, item, { key: layer.node, transform: scaling(1, 1) }), x, y);
    const facing = Math.cos(angle);
    const nearness = Math.max(0, 1 - Math.abs(distance) / rowHeight);
    const middle = { x: size.width / 2, y: size.height / 2 };
    const transform = about(middle, scaling(0.9 + 0.1 * facing, facing));
    const dimmed = this.environment.get(contrastKey) === 'increased' ? 0.7 : 0.55 * facing;
    const opacity = nearness + (1 - nearness) * dimmed;
    const turned = wrap(size, item, { key: layer.node, transform, opacity });
    return child(turned, x, this.offset + radius * Math.sin(angle));
  }
}
