import { group, wrap, type ElementSpec, type Item } from '../../renderer/display/index.js';
import {
  callHandler,
  press,
  TapRecognizer,
  type GesturePart,
  type InputProps,
  type Precedence,
} from '../../renderer/input/index.js';
import {
  afterOtherHandlers,
  hasCommand,
  isKey,
  takesText,
} from '../../renderer/interaction/index.js';
import { focusRingOf, type Observer } from '../../renderer/layout/index.js';
import { nodeOf } from '../../renderer/tree/index.js';
import {
  currentEvent,
  equal,
  forcedColorsKey,
  listen,
  type ShapeStyle,
  type Size,
} from '../../renderer/values/index.js';
import { mapElements } from '../accessibility/semantics.js';
import type { Identity } from '../core/identity.js';
import { sidebarRowKey } from '../core/row-keys.js';
import { columnKey, outlineRowKey, type OutlinePlace } from '../lists/keys.js';
import { RowExtraLayer } from '../lists/row-extra-layer.js';
import { extrasAround, type RowExtra } from '../lists/row-extra.js';
import { ownControlOf } from '../lists/row-layer.js';
import { SIDEBAR_SELECTION } from '../lists/sidebar-look.js';
import { inCell, withCellsAroundControls, withoutOwnTabStop } from './cells.js';
import { idOfRow, isRowDisabled } from './list-row.js';
import { isSideways, SelectableList, type SelectableRow } from './selectable-list.js';
import type { SelectionBinding } from './selection-binding.js';
import { CHECKED, paintChevron, paintSign, scaleIn, UNCHECKED } from './signs.js';

interface SelectProps extends InputProps {
  readonly binding: SelectionBinding;
  readonly isEditing: boolean;
}

const outlineAttributes = ({ level, position, count, isExpanded }: OutlinePlace) => ({
  'aria-level': String(level + 1),
  'aria-posinset': String(position + 1),
  'aria-setsize': String(count),
  'aria-expanded': isExpanded?.toString(),
});

/** The keys that are held during the press that is being handled. */
function heldKeys() {
  const event: Partial<MouseEvent> = currentEvent() ?? {};
  return { shiftKey: event.shiftKey === true, toggles: hasCommand(event) };
}

/** Makes a row one that can be selected. */
export class SelectLayer extends RowExtraLayer<SelectProps> implements SelectableRow, Observer {
  override readonly observer = this;
  override readonly fillsFrame = true;
  element: HTMLElement | undefined = undefined;
  private shown: unknown = undefined;

  get id(): Identity | undefined {
    return idOfRow(this);
  }

  get binding(): SelectionBinding {
    return this.props.binding;
  }

  get isEditing(): boolean {
    return this.props.isEditing;
  }

  private get list(): SelectableList {
    return SelectableList.of(this);
  }

  private get isSelected(): boolean {
    return this.id !== undefined && this.binding.ids.has(this.id);
  }

  private get isChecklist(): boolean {
    return this.isEditing && this.binding.isMultiple;
  }

  /** In a folded sidebar a row leads on to the next column. A link has a chevron of its own. */
  private get hasChevron(): boolean {
    const { row, environment } = this;
    const isFolded = row?.inner.environment.get(sidebarRowKey) === 'folded';
    if (!isFolded || !environment.get(columnKey) || this.isEditing) return false;
    return this.id !== undefined && !ownControlOf(row.inner);
  }

  /** In edit mode, or with Shift or Command, a tap selects even on a row that is a button. */
  override get precedence(): Precedence {
    const { shiftKey, toggles } = heldKeys();
    return this.isChecklist || (this.binding.isMultiple && (shiftKey || toggles))
      ? 'high'
      : 'normal';
  }

  get highlight(): ShapeStyle | undefined {
    const { environment, isSelected, isEditing } = this;
    if (!isSelected) return undefined;
    if (environment.get(forcedColorsKey)) return 'tint';
    // iOS tints the row whose content the next column shows.
    const showsBeside =
      environment.get(columnKey)?.isFolded === false || this.row?.props === 'sidebar';
    return showsBeside && !isEditing ? SIDEBAR_SELECTION : 'secondaryFill';
  }

  override get accessory(): RowExtra['accessory'] {
    const scale = scaleIn(this.environment);
    if (this.isChecklist && this.id !== undefined) return { edge: 'leading', width: 40 * scale };
    return this.hasChevron ? { edge: 'trailing', width: 24 * scale } : undefined;
  }

  override get parts(): readonly GesturePart[] {
    const { id, binding } = this;
    if (id === undefined || isRowDisabled(this)) return [];
    const tap = (count: number, onEnded: () => void) =>
      ({ kind: 'tap', Recognizer: TapRecognizer, options: { count, onEnded } }) as const;
    const select = () => {
      // Safari does not focus what is tapped, and Shift has kept the mouse from it.
      nodeOf(this).tree.focus?.request(() => this.element);
      this.list.press(this, id, heldKeys());
    };
    const open = () => {
      const { shiftKey, toggles } = heldKeys();
      if (!shiftKey && !toggles) this.performPrimaryAction(id);
    };
    const single = { ...tap(1, select), sharesFirstTap: true };
    return binding.onPrimaryAction && !this.isEditing ? [single, tap(2, open)] : [single];
  }

  observe(): undefined {
    if (!equal(this.shown, [this.isSelected, this.list.isTabStop(this)])) this.recolor();
  }

  paintAccessory(size: Size): Item {
    if (!this.isChecklist) return paintChevron(this, size);
    return group(size, paintSign(this, size, this.isSelected ? CHECKED : UNCHECKED));
  }

  describe(item: Item): Item {
    const { id, isSelected, row } = this;
    const isStop = this.list.isTabStop(this);
    this.shown = [isSelected, isStop];
    const hasActions = row !== undefined && extrasAround(row).length > 1;
    const hasColumns = row?.hasColumns === true;
    const outline = this.value(outlineRowKey);
    // By its content, its name would include its actions.
    const name = (!hasColumns && outline?.words) || (hasActions && row.words);
    const state = {
      'aria-selected': this.binding.canSelect ? String(isSelected) : undefined,
      'aria-disabled': isRowDisabled(this) ? 'true' : undefined,
      tabindex: isStop ? '0' : '-1',
    };
    const attributes = {
      role: 'row',
      'aria-rowindex': row?.rowIndex.toString(),
      'aria-label': name || undefined,
      ...(outline && outlineAttributes(outline.place)),
      ...(id !== undefined && state),
    };
    const content = id === undefined ? item : mapElements(item, this.asCell);
    const cells = hasColumns ? withCellsAroundControls(content) : inCell(this, content);
    return wrap(item.size, cells, {
      element: {
        key: this,
        tag: 'div',
        attributes,
        connect: this.connect,
        focusRing: focusRingOf(this),
      },
    });
  }

  /** The list is one tab stop. The arrows reach the controls in a row, and Enter the one that it is. */
  private readonly asCell = (element: ElementSpec): ElementSpec =>
    withoutOwnTabStop(element, element.key !== ownControlOf(this.row?.inner));

  private readonly connect = (element: HTMLElement) => {
    if (element === this.element) return;
    this.element = element;
    listen(element, {
      keydown: this.keydown,
      mousedown: this.keepTextUnselected,
      focusin: () => this.followFocus(this),
      focusout: () => this.followFocus(undefined),
    });
  };

  private followFocus(row: this | undefined): void {
    this.list.setFocused(row);
    queueMicrotask(() => this.node.tree.refresh());
  }

  private readonly keepTextUnselected = (event: MouseEvent) => {
    const { isMultiple, onPrimaryAction } = this.binding;
    const isForRow =
      (event.shiftKey && isMultiple) || (event.detail > 1 && onPrimaryAction !== undefined);
    if (isForRow && !(event.target as Element).closest('.quoin-embedded')) event.preventDefault();
  };

  private readonly keydown = (event: KeyboardEvent) => {
    const { id, list } = this;
    const { key, shiftKey } = event;
    const target = event.target as Element;
    const isInField =
      takesText(target) || this.element?.contains(target.closest('.quoin-embedded'));
    if (id === undefined || event.defaultPrevented || isInField) return;

    const isLetter = list.typeAhead.accepts(event);
    if (hasCommand(event) && isKey(event, 'a') && !isLetter && this.binding.isMultiple) {
      event.preventDefault();
      list.selectAll(this);
    } else if (!isLetter && (key === ' ' || key === 'Enter')) {
      const isOnRow = target === this.element || target.matches('[role=gridcell]');
      if (!isOnRow || event.altKey || isRowDisabled(this)) return;
      event.preventDefault();
      if (key === 'Enter') this.enter(id);
      else list.press(this, id, { shiftKey, toggles: true });
    } else if ((isLetter && key !== ' ') || (isSideways(event) && !hasCommand(event))) {
      afterOtherHandlers(event, () => list.move(this, id, event));
    } else if (isLetter || /^(Arrow(Up|Down)|Page(Up|Down)|Home|End)$/.test(key))
      list.move(this, id, event);
  };

  private enter(id: Identity): void {
    const control = !this.isEditing && ownControlOf(this.row?.inner);
    const hasAction = this.binding.onPrimaryAction !== undefined && !this.isEditing;
    if (control) press(control);
    else if (!(hasAction && this.isSelected && this.binding.ids.size > 1))
      this.list.press(this, id, {});
    if (!control && hasAction) this.performPrimaryAction(id);
  }

  private performPrimaryAction(id: Identity): void {
    callHandler(this.binding.onPrimaryAction, id as never);
  }
}
