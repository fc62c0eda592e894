import { group, wrap, type Item } from '../../renderer/display/index.js';
import { TapRecognizer, type GesturePart, type InputProps } from '../../renderer/input/index.js';
import { Layer, type LayerOwner, type Observer } from '../../renderer/layout/index.js';
import { requestFocus } from '../../renderer/paint/index.js';
import {
  clamp,
  currentEvent,
  equal,
  rectAt,
  ZERO_SIZE,
  type ShapeStyle,
  type Size,
} from '../../renderer/values/index.js';
import { tintIn } from '../core/control-keys.js';
import { type Identity } from '../core/identity.js';

import { RowExtraLayer } from '../lists/row-extra-layer.js';
import { type RowExtra } from '../lists/row-extra.js';
import { pressOf, type Standing } from '../lists/row-layer.js';
import { scrollersAround } from '../scrolling/find-scrollers.js';
import { scrollToId } from '../scrolling/scroll-to.js';
import { allIdsIn, idOfRow, knownIdsIn } from './row-ids.js';
import { type Extent, type Selection } from './selection.js';
import { paintSign, scaleIn } from './signs.js';

interface SelectProps extends InputProps {
  readonly selection: Selection;
  readonly isEditing: boolean;
}

const STEPS: Partial<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  Home: -Infinity,
  End: Infinity,
};

/** Where a range starts, for each list. */
const anchors = new WeakMap<LayerOwner, Identity>();

const selectLayerIn = (layer: Layer | undefined): SelectLayer | undefined =>
  layer instanceof SelectLayer ? layer : layer && selectLayerIn(layer.wrapped);

/** The tab stop of each list, with the rows and the selection that it was found among. */
const stops = new WeakMap<
  LayerOwner,
  { revision: number; selection: Selection; layer: SelectLayer | undefined }
>();

/** Makes a row one that can be selected. */
export class SelectLayer
  extends RowExtraLayer<SelectProps>
  implements EventListenerObject, Observer
{
  override readonly observer = this;
  override readonly fillsFrame = true;
  private element: HTMLElement | undefined = undefined;
  private readonly keys = { row: {}, cell: {} };
  private shown: unknown = undefined;

  private get id(): Identity | undefined {
    return idOfRow(this);
  }

  private get list(): LayerOwner {
    return this.node.container?.node ?? this.node;
  }

  private get isSelected(): boolean {
    return this.id !== undefined && this.props.selection.ids.has(this.id);
  }

  /** The keyboard comes to the first selected row that is built, or with none to the first that can be. */
  private get isStop(): boolean {
    const { list } = this;
    const [{ selection }, { revision }] = [this.props, list.tree];
    let stop = stops.get(list);
    if (stop?.revision !== revision || stop.selection !== selection) {
      const rows = list.subviews.map(selectLayerIn).filter((row) => row?.id !== undefined);
      const layer = rows.find((row) => row?.isSelected) ?? rows[0];
      stops.set(list, (stop = { revision, selection, layer }));
    }
    return stop.layer === this;
  }

  private get isChecklist(): boolean {
    return this.props.isEditing && this.props.selection.isMultiple;
  }

  get highlight(): ShapeStyle | undefined {
    return this.isSelected ? 'secondaryFill' : undefined;
  }

  override get accessory(): RowExtra['accessory'] {
    return this.isChecklist && this.id !== undefined
      ? { edge: 'leading', width: 38 * scaleIn(this.environment) }
      : undefined;
  }

  override get parts(): readonly GesturePart[] {
    const options = {
      count: 1,
      onEnded: () => this.press(currentEvent() as MouseEvent | undefined),
    };
    return this.isEnabled && this.id !== undefined
      ? [{ kind: 'tap', Recognizer: TapRecognizer, options }]
      : [];
  }

  observe(): undefined {
    if (!equal(this.shown, [this.isSelected, this.isStop])) this.recolor();
  }

  paintAccessory(size: Size): Item {
    const sign = this.isSelected
      ? ({
          disc: tintIn(this.environment),
          lines: 'M6.5 11.5l3 3.5 6-8',
          color: 'onTint',
          lineWidth: 2,
        } as const)
      : ({
          lines: 'M1 11a10 10 0 1 0 20 0a10 10 0 1 0 -20 0',
          color: 'tertiary',
          lineWidth: 1.5,
        } as const);
    return group(size, paintSign(this, size, sign));
  }

  describe(item: Item, { index }: Standing): Item {
    const { keys, id, isSelected, isStop } = this;
    this.shown = [isSelected, isStop];
    const state = {
      'aria-selected': String(isSelected),
      tabindex: isStop ? '0' : '-1',
    };
    const attributes = {
      role: 'row',
      'aria-rowindex': String(index + 1),
      ...(id !== undefined && state),
    };
    const cell = wrap(item.size, item, {
      element: { key: keys.cell, tag: 'div', attributes: { role: 'gridcell' } },
    });
    return wrap(item.size, cell, {
      element: { key: keys.row, tag: 'div', attributes, connect: this.connect },
    });
  }

  handleEvent(event: KeyboardEvent): void {
    const { id, props } = this;
    const { key, shiftKey, altKey } = event;
    if (event.target !== this.element || id === undefined || altKey || !this.isEnabled) return;
    const isCommand = event.metaKey || event.ctrlKey;
    const step = STEPS[key];
    if (step !== undefined) this.moveBy(step, id, shiftKey, isCommand);
    else if (key === ' ' && props.selection.isMultiple) this.choose(id, 'toggle');
    else if (key === 'Enter' && !props.isEditing && pressOf(this.row?.inner))
      this.element.querySelector<HTMLElement>('button, a')?.click();
    else if (key === ' ' || key === 'Enter') this.press(undefined);
    else if (key === 'a' && isCommand && props.selection.isMultiple)
      props.selection.select(id, 'range', () => allIdsIn(this.list));
    else return;
    event.preventDefault();
  }

  private readonly connect = (element: HTMLElement) =>
    (this.element = element).addEventListener('keydown', this);

  private press(click: MouseEvent | undefined): void {
    const { id, props } = this;
    if (id === undefined) return;
    const { isMultiple, column } = props.selection;
    const isToggle = this.isChecklist || click?.metaKey === true || click?.ctrlKey === true;
    const extent = !isMultiple ? 'only' : click?.shiftKey ? 'range' : isToggle ? 'toggle' : 'only';
    this.choose(id, extent);
    if (extent === 'only' && !props.isEditing) column?.didChoose();
  }

  private choose(id: Identity, extent: Extent): void {
    const { list } = this;
    const anchor = extent === 'range' ? (anchors.get(list) ?? this.id ?? id) : id;
    anchors.set(list, anchor);
    this.props.selection.select(id, extent, () => {
      const ids = allIdsIn(list);
      const ends = [anchor, id].map((each) => ids.indexOf(each)).filter((index) => index >= 0);
      return ids.slice(Math.min(...ends), Math.max(...ends) + 1);
    });
  }

  /** The row may have yet to be built, which scrolling to it does. */
  private moveBy(
    step: number,
    from: Identity,
    extendsRange: boolean,
    keepsSelection: boolean,
  ): void {
    const { list } = this;
    const ids = Number.isFinite(step) ? knownIdsIn(list) : allIdsIn(list);
    const id = ids[clamp(ids.indexOf(from) + step, 0, ids.length - 1)] ?? from;
    const { isMultiple } = this.props.selection;
    if (isMultiple && extendsRange) this.choose(id, 'range');
    else if (!isMultiple || !(keepsSelection || this.isChecklist)) this.choose(id, 'only');
    if (!scrollToId(list.outermost, id, undefined)) this.scrollToEnd(step > 0 ? 1 : 0);
    requestFocus(() => list.subviews.map(selectLayerIn).find((layer) => layer?.id === id)?.element);
    list.tree.requestFrame();
  }

  private scrollToEnd(share: 0 | 1): void {
    const [scroller] = scrollersAround(this);
    scroller?.scrollTo({
      rect: () => rectAt({ x: 0, y: share * scroller.geometry.contentSize.height }, ZERO_SIZE),
      anchor: { x: 0, y: share },
    });
  }
}
