import { child, group, type Child, type Item } from '../../renderer/display/index.js';
import { Action, type TrackerClass } from '../../renderer/input/index.js';
import { locate, transformTo } from '../../renderer/layout/index.js';
import {
  centerOf,
  IDENTITY,
  invert,
  isRightToLeft,
  ORIGIN,
  rectAt,
  transformPoint,
  ZERO_SIZE,
  type Point,
  type Proposal,
  type ShapeStyle,
  type Size,
} from '../../renderer/values/index.js';
import { actionButton } from '../accessibility/action-button.js';
import { wordsIn } from '../accessibility/semantics.js';
import { stringsIn } from '../core/strings.js';
import { withOpacity } from '../styling/styles.js';
import { DropLayer, type Drag, type DropProps, type DropTarget } from './drag.js';
import { DropTracker } from './drop-tracker.js';
import { isDragged } from './dragged-rows.js';
import { dropByFocus } from './focus-drag.js';
import type { Kind } from './transfer-type.js';

export interface DestinationProps extends DropProps {
  readonly kind: Kind;
  readonly handler: (items: never[], place: never) => void;
  readonly canDrop: ((items: never[]) => boolean) | undefined;
  readonly contentTypes: readonly string[];
  readonly label: string | undefined;
}

export interface Drop {
  readonly target: DropTarget;
  readonly drag: Drag;
}

/** Whether a file is of a type, as an input's `accept` tells. While it is dragged, its name is not known. */
function isOfType({ type, name }: { type: string; name?: string }, allowed: string): boolean {
  const wanted = allowed.toLowerCase();
  if (wanted.startsWith('.')) return name?.toLowerCase().endsWith(wanted) ?? true;
  return wanted.endsWith('/*') ? type.startsWith(wanted.slice(0, -1)) : type === wanted;
}

/** Takes drops on its view. */
export class DestinationLayer<
  Props extends DestinationProps = DestinationProps,
> extends DropLayer<Props> {
  private readonly shownButtons = new Map<
    DropTarget['side'],
    { action: Action; element?: HTMLElement }
  >();

  override get trackers(): readonly TrackerClass[] {
    return [DropTracker];
  }

  /** For the row that it goes around. */
  get highlight(): ShapeStyle | undefined {
    const target = this.drag?.target;
    return target?.layer === this && !target.side ? withOpacity('tint', 0.3) : undefined;
  }

  accepts(drag: Drag): boolean {
    const { kind, items, contentTypes = [] } = drag.payloads;
    if (!this.isEnabled || kind !== this.props.kind || !this.takesOwnView(drag)) return false;
    const hasAllowed =
      contentTypes.length === 0 || contentTypes.some((type) => this.allows({ type }));
    return hasAllowed && (!items || this.canDrop(items));
  }

  targetAt(point: Point, drag: Drag): DropTarget | undefined {
    if (!this.accepts(drag)) return undefined;
    const { x, y } = transformPoint(point, invert(transformTo(this)) ?? IDENTITY);
    return {
      layer: this,
      location: { x: isRightToLeft(this.environment) ? this.shownSize.width - x : x, y },
    };
  }

  buttons() {
    return [...this.shownButtons].flatMap(([side, { element }]) =>
      element?.isConnected ? { target: this.targetOn(side), element } : [],
    );
  }

  receive(dropped: unknown[], target: DropTarget, drag: Drag): void {
    const items =
      this.props.kind === 'files'
        ? (dropped as File[]).filter((file) => this.allows(file))
        : dropped;
    if (items.length > 0 && this.canDrop(items)) this.deliver(items, { target, drag });
  }

  protected deliver(items: unknown[], { target }: Drop): void {
    this.props.handler(items as never[], target.location as never);
  }

  /** A view cannot be dropped on itself. */
  protected takesOwnView(drag: Drag): boolean {
    return !isDragged(this, drag.payloads);
  }

  protected override paintAround(proposal: Proposal, size: Size): Item | undefined {
    const content = super.paintAround(proposal, size);
    const { drag } = this;
    if (!content) return undefined;
    if (!(drag && this.accepts(drag))) return this.paintAtRest(content);
    const name = this.props.label ?? this.row?.words ?? wordsIn(content).join(' ');
    return this.paintInDrag(content, size, drag, name);
  }

  protected paintAtRest(content: Item): Item {
    return content;
  }

  protected paintInDrag(content: Item, size: Size, drag: Drag, name: string): Item {
    if (!drag.usesFocus) return content;
    return group(size, [
      child(content),
      this.paintButton(undefined, stringsIn(this.environment).dropOn(name), size),
    ]);
  }

  protected paintButton(side: DropTarget['side'], label: string, size: Size): Child {
    const button = this.shownButtons.get(side) ?? {
      action: new Action(() => dropByFocus(this.drag, this.targetOn(side))),
    };
    this.shownButtons.set(side, button);
    const attributes = { 'data-quoin-untouchable': '' };
    return child(
      actionButton(button.action, label, size, attributes, (element) => (button.element = element)),
    );
  }

  private get shownSize(): Size {
    return locate(this)?.size ?? ZERO_SIZE;
  }

  private targetOn(side: DropTarget['side']): DropTarget {
    return {
      layer: this,
      location: centerOf(rectAt(ORIGIN, this.shownSize)),
      ...(side && { side }),
    };
  }

  private canDrop(items: readonly unknown[]): boolean {
    return this.props.canDrop?.([...items] as never[]) ?? true;
  }

  private allows(file: { type: string; name?: string }): boolean {
    const { contentTypes } = this.props;
    return contentTypes.length === 0 || contentTypes.some((allowed) => isOfType(file, allowed));
  }
}
