import {
  child,
  group,
  shape,
  shifted,
  wrap,
  type Filter,
  type Item,
} from '../../renderer/display/index.js';
import {
  Action,
  callHandler,
  type DragSettings,
  type DragValue,
  type GesturePart,
  type InputProps,
} from '../../renderer/input/index.js';
import { nextOverlayLevel, overlayStackOf } from '../../renderer/interaction/index.js';
import {
  playedValue,
  zIndexKey,
  type Layer,
  type LayerOwner,
  type LayoutValueKey,
} from '../../renderer/layout/index.js';
import { nodeOf } from '../../renderer/tree/index.js';
import {
  Environment,
  resolveColor,
  type Point,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { actionButton } from '../accessibility/action-button.js';
import { withAnimation } from '../animation/with-animation.js';
import { defineModifier } from '../core/modifier.js';
import { stringsIn } from '../core/strings.js';
import { dragPart } from '../events/continuous-gestures.js';
import { RangeLayer, RowLayer } from '../groups/group-layers.js';
import { isEditingKey } from '../lists/keys.js';
import { RowExtraLayer } from '../lists/row-extra-layer.js';
import type { RowExtra } from '../lists/row-extra.js';
import { scrollersAround } from '../scrolling/find-scrollers.js';
import { withOpacity } from '../styling/styles.js';
import { holdScrolling } from './edge-scrolling.js';
import { RowDrag } from './row-drag.js';
import { editedItem, editItems, leadsItem, ROW_MOTION } from './row-items.js';
import { paintSign, scaleIn } from './signs.js';

interface MoveProps extends InputProps {
  readonly handler: (from: number, to: number) => void;
  readonly isEditing: boolean;
  readonly depth: number;
}

const STEPS: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };

/** The shadow of what is being dragged. */
export const liftedIn = (environment: Environment): Filter => ({
  type: 'shadow',
  color: resolveColor(withOpacity('black', 0.25), environment),
  radius: 6,
  x: 0,
  y: 2,
});

/** The drag among the rows of each ForEach. */
const drags = new WeakMap<LayerOwner, RowDrag>();

const movesWith = (layer: Layer | undefined, handler: MoveProps['handler']): boolean =>
  layer !== undefined &&
  ((layer instanceof MoveLayer && layer.props.handler === handler) ||
    movesWith(layer.wrapped, handler));

class MoveLayer extends RowExtraLayer<MoveProps> implements EventListenerObject {
  override readonly fillsFrame = true;
  private readonly keys = { plate: {}, shadow: {} };
  private readonly actions = {
    up: new Action(() => this.step(-1)),
    down: new Action(() => this.step(1)),
  };
  /** Ends the drag that this row's handle began. It stays set after Escape, until the pointer lifts. */
  private endDrag: ((isCancelled: boolean) => void) | undefined = undefined;

  private get item(): RowLayer | undefined {
    return editedItem(this, this.props.depth);
  }

  private get range(): LayerOwner | undefined {
    return this.item?.node.parent;
  }

  private get isLifted(): boolean {
    return this.drag !== undefined && this.drag.item === this.item;
  }

  private get drag(): RowDrag | undefined {
    return this.range && drags.get(this.range);
  }

  override get accessory(): RowExtra['accessory'] {
    const isShown = this.props.isEditing && this.row && leadsItem(this, this.props.depth);
    return isShown ? { edge: 'trailing', width: 38 * scaleIn(this.environment) } : undefined;
  }

  override get parts(): readonly GesturePart[] {
    return this.isEnabled
      ? [dragPart('vertical', { minimumDistance: 3, onChanged: this.follow, onEnded: this.drop })]
      : [];
  }

  protected override get respondsInRow(): boolean {
    return false;
  }

  override value<Value>(key: LayoutValueKey<Value>): Value {
    return zIndexKey.equals(key) && this.isLifted ? (1 as Value) : super.value(key);
  }

  /** A handle for a pointer and the arrow keys, and two buttons for a screen reader. */
  paintAccessory(size: Size): Item {
    const { reorder, moveUp, moveDown } = stringsIn(this.environment);
    const sign = paintSign(this, size, {
      lines: 'M2 6.5h18M2 11h18M2 15.5h18',
      color: 'tertiary',
      lineWidth: 1.5,
    });
    const attributes = {
      type: 'button',
      'aria-label': reorder,
      'aria-keyshortcuts': 'ArrowUp ArrowDown',
    };
    const connect = (element: HTMLElement) => element.addEventListener('keydown', this);
    const element = { key: this, tag: 'button', attributes, connect } as const;
    return group(size, [
      child(group(size, sign, { responder: this, element })),
      child(actionButton(this.actions.up, moveUp)),
      child(actionButton(this.actions.down, moveDown)),
    ]);
  }

  handleEvent(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step || !this.isEnabled) return;
    event.preventDefault();
    event.stopPropagation();
    this.step(step);
  }

  private step(step: number): void {
    const from = this.item?.props.index;
    if (from === undefined || !this.isEnabled || from + step < 0 || from + step >= this.count)
      return;
    withAnimation(ROW_MOTION, () => {
      this.move(from, from + step);
      scrollersAround(this)[0]?.reveal(this);
    });
  }

  protected override paintAround(proposal: Proposal, size: Size): Item {
    const { drag, keys, environment, isLifted } = this;
    const y = drag && this.item ? drag.shiftOf(this.item) : 0;
    const shift = playedValue(this, 'shift', { x: 0, y }, 'motion');
    const item = super.paintAround(proposal, size);
    const plate =
      isLifted &&
      shape(keys.plate, size, 'rectangle', resolveColor('secondaryGroupedBackground', environment));
    const items = [
      plate && wrap(size, plate, { key: keys.shadow, filter: liftedIn(this.environment) }),
      item,
    ];
    return group(
      size,
      items.flatMap((each) => (each ? shifted(child(each), shift) : [])),
    );
  }

  private get count(): number {
    const base = this.range?.base;
    return base instanceof RangeLayer ? base.props.count : this.siblings().length;
  }

  private readonly siblings = () =>
    (this.range?.members() ?? []).flatMap(({ base, subviews }) =>
      base instanceof RowLayer && movesWith(subviews[0], this.props.handler) ? base : [],
    );

  private move(from: number, to: number): void {
    if (from !== to) callHandler(() => this.props.handler(from, to), undefined);
  }

  private beginDrag(finger: Point): void {
    const { item, range } = this;
    const host = nodeOf(this).tree.page.element;
    if (!item || !range || this.drag) return;
    const drag = new RowDrag(this, item, finger, this.siblings);
    const removeOverlay =
      host &&
      overlayStackOf(host).add({
        level: nextOverlayLevel(),
        host,
        isModal: false,
        ownsPress: () => true,
        dismiss: () => this.endDrag?.(true),
      });
    drags.set(range, drag);
    this.endDrag = (isCancelled) => {
      if (drags.get(range) !== drag) return;
      if (!isCancelled) drag.follow();
      removeOverlay?.();
      drag.end();
      withAnimation(ROW_MOTION, () => {
        drags.delete(range);
        drag.repaint();
        if (isCancelled || drag.isGone) return;
        holdScrolling(this);
        this.move(drag.from, drag.to);
      });
    };
  }

  private readonly follow = ({ startLocation, location }: DragValue) => {
    if (!this.endDrag) this.beginDrag(startLocation);
    if (this.endDrag && this.isLifted) this.drag?.follow(location);
  };

  private readonly drop: DragSettings['onEnded'] = ({ isCancelled }) => {
    const { endDrag } = this;
    this.endDrag = undefined;
    // A frame may be what cancelled it, and no other can be made within that.
    if (isCancelled) queueMicrotask(() => endDrag?.(true));
    else endDrag?.(false);
  };
}

/**
 * Lets the rows of a ForEach in a List be reordered in `editMode`, by a handle that is dragged or
 * moved with the arrow keys. The handler is given the item's index, and the one that it is to have.
 * @example onMove((from, to) => setTasks(tasks.toSpliced(from, 1).toSpliced(to, 0, tasks[from])))
 */
export const onMove = defineModifier(
  'onMove',
  (chain, handler: (from: number, to: number) => void) => {
    chain.wrap(MoveLayer, {
      depth: editItems(chain),
      handler: chain.check.callback('the handler', handler),
      isEditing: chain.environment.get(isEditingKey),
    });
  },
  { isForRow: true },
);
