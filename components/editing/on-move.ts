import {
  child,
  group,
  shape,
  wrap,
  type ElementSpec,
  type Filter,
  type Item,
} from '../../renderer/display/index.js';
import {
  callHandler,
  type DragSettings,
  type DragValue,
  type GesturePart,
  type InputProps,
} from '../../renderer/input/index.js';
import { Layer, LayoutValueKey, zIndexKey, type LayerOwner } from '../../renderer/layout/index.js';
import { resolveStyle, rgba, type Proposal, type Size } from '../../renderer/values/index.js';
import { withAnimation } from '../animation/with-animation.js';
import { modifier, type Modifier } from '../core/modifier.js';
import { stringsIn } from '../core/strings.js';
import { dragPart } from '../events/continuous-gestures.js';

import { RangeLayer, RowLayer } from '../groups/group-layers.js';
import { RowExtraLayer } from '../lists/row-extra-layer.js';
import { type RowExtra } from '../lists/row-extra.js';
import { scrollersAround } from '../scrolling/find-scrollers.js';
import { isEditingKey } from './edit-mode.js';
import { requireList } from './on-delete.js';
import { RowDrag } from './row-drag.js';
import { itemOf, ROW_MOTION } from './row-items.js';
import { paintSign, scaleIn } from './signs.js';

interface MoveProps extends InputProps {
  readonly handler: (from: number, to: number) => void;
  readonly isEditing: boolean;
}

const STEPS: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };
const LIFTED: Filter = { type: 'shadow', color: rgba(0, 0, 0, 0.25), radius: 6, x: 0, y: 2 };

/** The drag among the rows of each ForEach. */
const drags = new WeakMap<LayerOwner, RowDrag>();

const moveLayerIn = (layer: Layer | undefined): MoveLayer | undefined =>
  layer instanceof MoveLayer ? layer : layer && moveLayerIn(layer.wrapped);

class MoveLayer extends RowExtraLayer<MoveProps> implements EventListenerObject {
  override readonly fillsFrame = true;
  private readonly keys = { up: {}, down: {}, plate: {}, shadow: {} };

  private get range(): LayerOwner | undefined {
    return itemOf(this)?.node.parent;
  }

  private get drag(): RowDrag | undefined {
    return this.range && drags.get(this.range);
  }

  override get accessory(): RowExtra['accessory'] {
    const isShown = this.props.isEditing && this.row && this.range;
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
    return zIndexKey.equals(key) && this.drag?.row === this ? (1 as Value) : super.value(key);
  }

  /** A handle for a pointer and the arrow keys, and two buttons for a screen reader. */
  paintAccessory(size: Size): Item {
    const { reorder, moveUp, moveDown } = stringsIn(this.environment);
    const button = (key: object, attributes: ElementSpec['attributes']) =>
      ({
        key,
        tag: 'button',
        attributes: { type: 'button', ...attributes },
        connect: this.connect,
      }) as const;
    const action = (key: object, label: string, step: number) => {
      const attributes = { 'aria-label': label, tabindex: '-1', 'data-action': String(step) };
      return child(group({ width: 1, height: 1 }, [], { element: button(key, attributes) }));
    };
    const sign = paintSign(this, size, {
      lines: 'M2 6.5h18M2 11h18M2 15.5h18',
      color: 'tertiary',
      lineWidth: 1.5,
    });
    const element = button(this, {
      'aria-label': reorder,
      'aria-keyshortcuts': 'ArrowUp ArrowDown',
    });
    const handle = group(size, sign, { responder: this, element });
    return group(size, [
      child(handle),
      action(this.keys.up, moveUp, -1),
      action(this.keys.down, moveDown, 1),
    ]);
  }

  handleEvent(event: Event): void {
    const { dataset } = event.currentTarget as HTMLElement;
    const step =
      event.type === 'click' ? Number(dataset.action) : STEPS[(event as KeyboardEvent).key];
    const from = itemOf(this)?.props.index;
    if (!step || from === undefined || !this.isEnabled) return;
    event.preventDefault();
    event.stopPropagation();
    if (from + step < 0 || from + step >= this.count) return;
    withAnimation(ROW_MOTION, () => {
      this.move(from, from + step);
      scrollersAround(this)[0]?.reveal(this);
    });
  }

  protected override paintAround(proposal: Proposal, size: Size): Item {
    const { drag, keys, environment } = this;
    const isLifted = drag?.row === this;
    const y = this.tween(
      'shift',
      isLifted ? drag.lift : (drag?.shiftOf(itemOf(this)?.props.index ?? -1) ?? 0),
    );
    const item = super.paintAround(proposal, size);
    const plate =
      isLifted &&
      shape(keys.plate, size, 'rectangle', resolveStyle('secondaryGroupedBackground', environment));
    const items = [plate && wrap(size, plate, { key: keys.shadow, filter: LIFTED }), item];
    return group(
      size,
      items.flatMap((each) => (each ? child(each, 0, y) : [])),
    );
  }

  private readonly connect = (element: HTMLElement) => {
    element.addEventListener('keydown', this);
    element.addEventListener('click', this);
  };

  private get count(): number {
    const base = this.range?.base;
    return base instanceof RangeLayer ? base.props.count : this.siblings().length;
  }

  private readonly siblings = () =>
    (this.range?.members() ?? []).flatMap(({ base, subviews }) => {
      const layer = moveLayerIn(subviews[0]);
      return base instanceof RowLayer && layer?.props.handler === this.props.handler
        ? { layer, index: base.props.index }
        : [];
    });

  private move(from: number, to: number): void {
    if (from !== to) callHandler(() => this.props.handler(from, to), undefined);
  }

  private readonly follow = ({ startLocation, location }: DragValue) => {
    const item = itemOf(this);
    const { range } = this;
    if (!item || !range) return;
    if (!this.drag)
      drags.set(range, new RowDrag(this, item.props.index, startLocation, this.siblings));
    if (this.drag?.row === this) this.drag.follow(location);
  };

  private readonly drop: DragSettings['onEnded'] = ({ isCancelled }) => {
    const { drag, range } = this;
    if (!range || drag?.row !== this) return;
    drag.end();
    const finish = () =>
      withAnimation(ROW_MOTION, () => {
        drags.delete(range);
        drag.repaint();
        if (!isCancelled) this.move(drag.from, drag.to);
      });
    // A frame may be what cancelled it, and no other can be made within that.
    if (isCancelled) queueMicrotask(finish);
    else finish();
  };
}

/**
 * Lets the rows of a ForEach in a List be reordered in `editMode`, by a handle that is dragged or
 * moved with the arrow keys. The handler is given the item's index, and the one that it is to have.
 * @example onMove((from, to) => setTasks(tasks.toSpliced(from, 1).toSpliced(to, 0, tasks[from])))
 */
export const onMove = (handler: (from: number, to: number) => void): Modifier =>
  modifier('onMove', (chain) => {
    requireList(chain);
    chain.wrap(MoveLayer, {
      handler: chain.check.callback('the handler', handler),
      isEditing: chain.environment.get(isEditingKey),
    });
  });
