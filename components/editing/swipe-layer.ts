import {
  child,
  group,
  shifted,
  wrap,
  type Child,
  type Item,
} from '../../renderer/display/index.js';
import {
  firstControlIn,
  press,
  TapRecognizer,
  type DragSettings,
  type DragValue,
  type GesturePart,
  type InputProps,
  type TrackerClass,
} from '../../renderer/input/index.js';
import { focusablesIn, focusManagerOf } from '../../renderer/interaction/index.js';
import { locate, present, type Layer, type Placement } from '../../renderer/layout/index.js';
import { nodeOf } from '../../renderer/tree/index.js';
import {
  isRightToLeft,
  largest,
  Path,
  ZERO_SIZE,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { withAnimation } from '../animation/with-animation.js';
import { isInListKey } from '../core/row-keys.js';
import { dragPart } from '../events/continuous-gestures.js';
import { RowExtraLayer } from '../lists/row-extra-layer.js';
import { rowIn } from '../lists/row-layer.js';
import { OpenRows, type OpenRow } from './open-rows.js';
import { leadsItem, ROW_MOTION } from './row-items.js';

export interface SwipeProps extends InputProps {
  readonly edge: 'leading' | 'trailing';
  readonly allowsFullSwipe: boolean;
  readonly isEditing: boolean;
  /** Set for the swipe of `onDelete`, which gives way to other actions on its edge. */
  readonly depth?: number;
}

/** A swipe over this share of the row, and past its actions, performs the first of them. */
const FULL_SHARE = 0.6;
/** A finger may go the wrong way by so many points before it sets off. */
const TOUCH_SLOP = 3;

/** Slides a row aside to show the buttons in its slot. They are always there for the keyboard. */
export class SwipeLayer extends RowExtraLayer<SwipeProps> implements OpenRow, EventListenerObject {
  override readonly fillsFrame = true;
  /** How far the row is moved, and was when a drag began. */
  private reveal = 0;
  private grip: number | undefined = undefined;
  private element: HTMLElement | undefined = undefined;
  private readonly key = {};

  private get actions(): Layer | undefined {
    return this.node.slot(this.link.slot);
  }

  /** Towards the trailing edge is positive. */
  private get sign(): number {
    return this.props.edge === 'leading' ? 1 : -1;
  }

  /** A row's own actions beat those of a Group or a ForEach around it, and all of them beat `onDelete`. */
  private get isOverruled(): boolean {
    const onEdge = (layer: Layer | undefined): SwipeLayer[] => {
      if (!layer) return [];
      const isOnEdge = layer instanceof SwipeLayer && layer.props.edge === this.props.edge;
      return isOnEdge ? [layer, ...onEdge(layer.wrapped)] : onEdge(layer.wrapped);
    };
    const rank = ({ props }: SwipeLayer) => props.depth ?? Infinity;
    const swipes = onEdge(this.node.outermost);
    const highest = largest(swipes.map(rank));
    return swipes.findLast((swipe) => rank(swipe) === highest) !== this;
  }

  private get isDormant(): boolean {
    const { isEditing, depth } = this.props;
    if (isEditing || rowIn(this.inner) !== this.row || this.isOverruled) return true;
    return depth !== undefined && !leadsItem(this, depth);
  }

  override get children(): readonly Layer[] {
    return this.actions ? [this.inner, this.actions] : [this.inner];
  }

  override get parts(): readonly GesturePart[] {
    if (!this.isEnabled || (this.isDormant && this.reveal === 0)) return [];
    const drag = dragPart('horizontal', {
      accepts: this.accepts,
      onChanged: this.follow,
      onEnded: this.release,
    });
    const close = {
      kind: 'tap',
      Recognizer: TapRecognizer,
      options: { count: 1, onEnded: () => this.close() },
    } as const;
    const swipe = { ...drag, yieldsToDragAndDrop: true };
    return this.reveal > 0 ? [swipe, close] : [swipe];
  }

  override get trackers(): readonly TrackerClass[] {
    return [...super.trackers, OpenRows];
  }

  /** Opens the row, and puts the focus on its first action. */
  open(): void {
    this.settle(this.naturalWidth);
    nodeOf(this).tree.focus?.request(() => this.element && focusablesIn(this.element)[0]);
  }

  /** The focus must not stay on a button that is out of sight, if its row can take it. */
  close(): void {
    const { element } = this;
    const row = element?.closest<HTMLElement>('[role=row][tabindex]');
    if (row && element?.matches(':focus-within')) focusManagerOf(row).request(() => row);
    this.settle(0);
  }

  private settle(reveal: number): void {
    if (reveal === this.reveal) return;

    withAnimation(ROW_MOTION, () => this.move(reveal));
  }

  handleEvent(event: Event): void {
    if (event.type === 'focusin' && this.reveal === 0) this.settle(this.naturalWidth);
    const leaves =
      event.type === 'focusout' &&
      !this.element?.contains((event as FocusEvent).relatedTarget as Node | null);
    // A press takes the focus before it acts, and a frame may be what took it away.
    if (leaves)
      queueMicrotask(
        () => this.grip ?? (this.element?.matches(':focus-within, :hover') || this.settle(0)),
      );
  }

  protected override arrange(proposal: Proposal): readonly Placement[] {
    const { actions, inner, reveal } = this;
    const size = this.size(proposal);
    const row = this.placeIn(size, inner, proposal, this.sign * reveal, 0);
    if (!actions) return [row];
    const room = { width: Math.max(this.widthFor(size), reveal), height: size.height };
    return [row, this.placeIn(size, actions, room, this.sign > 0 ? 0 : size.width - room.width, 0)];
  }

  protected override paintAround(proposal: Proposal, size: Size): Item {
    this.warnIfMisplaced();
    const [row, actions] = this.placements(proposal).map((placement) =>
      present(this, placement, 0),
    );
    const shift = row?.x ?? 0;
    const children: Child[] = row
      ? [{ ...row, item: wrap(size, row.item, { isInert: this.reveal > 0 }) }]
      : [];
    if (actions && (shift !== 0 || this.reveal > 0 || !this.isDormant)) {
      children.push(this.inGap(actions, row, size));
    }
    return group(size, children);
  }

  /** Shows as much of the actions as the row has left free. */
  private inGap(actions: Child, row: Child | undefined, size: Size): Child {
    const element = { key: this.key, tag: 'div', attributes: {}, connect: this.connect } as const;
    const { x = 0, shift } = row ?? {};
    if (!shift) {
      const gap = { x: x < 0 ? size.width + x : 0, y: 0, width: Math.abs(x), height: size.height };
      return child(group(size, [actions], { element, clip: new Path().addRect(gap) }));
    }
    // A compositor cannot change a clip. So one goes along beside the row, and the actions go back in it.
    this.node.tree.animator.repaintAfter(shift);
    const { width } = actions.item.size;
    const isLeft = this.sign > 0 !== isRightToLeft(this.environment);
    const start = x - shift.now.x + (isLeft ? -width : size.width);
    const back = shift.map((by) => ({ x: -by.x, y: 0 }));
    const inside = shifted({ ...actions, x: actions.x - start }, back);
    const window = group({ width, height: size.height }, [inside], { element, clip: 'rectangle' });
    return shifted(child(window, start), shift);
  }

  private warnIfMisplaced(): void {
    if (this.props.depth !== undefined) return;
    const remedy = 'Put all of a row’s swipeActions() on its outermost view.';
    if (this.environment.get(isInListKey) && !rowIn(this.inner))
      this.check.warn('inner', 'this view is only a part of its row, and slides alone', remedy);
    else if (this.isOverruled)
      this.check.warn('twice', 'the row’s own actions on this edge replace these', remedy);
  }

  private readonly connect = (element: HTMLElement) => {
    this.element = element;
    for (const type of ['focusin', 'focusout']) element.addEventListener(type, this);
  };

  private widthFor({ height }: Size): number {
    return this.actions?.size({ width: undefined, height }).width ?? 0;
  }

  private get naturalWidth(): number {
    return this.widthFor(locate(this)?.size ?? ZERO_SIZE);
  }

  private move(reveal: number): void {
    OpenRows.of(this)?.setOpen(this, reveal > 0);
    this.reveal = reveal;
    this.invalidate();
  }

  private readonly accepts = ({ translation }: DragValue) => {
    if (this.reveal > 0) return true;
    return (
      OpenRows.of(this)?.row?.node !== this.node &&
      this.naturalWidth > 0 &&
      this.sign * translation.x > -TOUCH_SLOP
    );
  };

  private readonly follow = ({ translation }: DragValue) => {
    const wanted = Math.max(0, (this.grip ??= this.reveal) + this.sign * translation.x);
    const { naturalWidth } = this;
    const isHeldBack = !this.props.allowsFullSwipe && wanted > naturalWidth;
    this.move(isHeldBack ? naturalWidth + (wanted - naturalWidth) / 4 : wanted);
    this.node.tree.refresh();
  };

  private readonly release: DragSettings['onEnded'] = ({
    predictedEndTranslation,
    isCancelled,
  }) => {
    const { naturalWidth, reveal, grip = 0 } = this;
    const full = Math.max(naturalWidth + 40, FULL_SHARE * (locate(this)?.size.width ?? 0));
    this.grip = undefined;
    if (isCancelled) queueMicrotask(() => this.settle(grip));
    else if (this.props.allowsFullSwipe && reveal >= full) {
      this.settle(0);
      press(firstControlIn(this.actions));
    } else
      this.settle(
        grip + this.sign * predictedEndTranslation.x > naturalWidth / 2 ? naturalWidth : 0,
      );
  };
}
