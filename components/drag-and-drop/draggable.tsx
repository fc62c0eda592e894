import { useState, type ReactElement, type ReactNode } from 'react';
import { child, fading, group, type Item } from '../../renderer/display/index.js';
import {
  Action,
  LiftRecognizer,
  TouchGuard,
  type GesturePart,
  type InputProps,
  type LiftSettings,
} from '../../renderer/input/index.js';
import { nextOverlayLevel, overlayStackOf } from '../../renderer/interaction/index.js';
import { playedValue, type Layer } from '../../renderer/layout/index.js';
import { flushUpdates } from '../../renderer/reconciler/index.js';
import { nodeOf } from '../../renderer/tree/index.js';
import {
  show,
  UNSPECIFIED,
  type Point,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { actionButton } from '../accessibility/action-button.js';
import { wordsIn } from '../accessibility/semantics.js';
import type { Chain } from '../core/chain.js';
import { Modified } from '../core/modified.js';
import { defineModifier, isModifier, type Modifier } from '../core/modifier.js';
import { useRelay, type Relaying } from '../core/relay.js';
import { stringsIn } from '../core/strings.js';
import { detached } from '../presentation/presented.js';
import { ZStack } from '../stacks/stacks.js';
import { asView } from '../text/text.js';
import { DragPreview } from './drag-preview.js';
import { Drag, DragAwareLayer } from './drag.js';
import { isDragged, payloadsOfRows, selectionWith } from './dragged-rows.js';
import { checkLabel } from './drop-destination.js';
import { DropTracker } from './drop-tracker.js';
import { followFocus, isDropButton } from './focus-drag.js';
import { followPointer } from './pointer-drag.js';
import { toKind, type Kind, type TransferType } from './transfer-type.js';

export interface DraggableOptions {
  /**
   * What follows the pointer, at its ideal size.
   * @default a picture of the view
   */
  preview?: ReactNode;
  /**
   * What a screen reader calls it.
   * @default the words in the view
   */
  label?: string;
}

interface DraggableProps extends InputProps {
  readonly kind: Kind;
  /** A function, so that comparing props does not compare the payload. */
  readonly payload: () => unknown;
  readonly label: string | undefined;
}

const OPACITIES = { dragged: 0.35, ready: 0.7 };

function payloadsIn(layer: Layer | undefined, kind: Kind): unknown[] {
  if (!(layer instanceof DraggableLayer)) return layer ? payloadsIn(layer.wrapped, kind) : [];
  return layer.props.kind === kind && layer.isEnabled ? [layer.props.payload()] : [];
}

class DraggableLayer
  extends DragAwareLayer<DraggableProps>
  implements Relaying<(isShown: boolean) => void>
{
  /** Mounts the app's own preview, if there is one. */
  relay: ((isShown: boolean) => void) | undefined = undefined;
  private readonly action = new Action(() => this.pressButton());
  private button: HTMLElement | undefined = undefined;
  private content: Item | undefined = undefined;
  private isReady = false;
  private byPointer: Drag | undefined = undefined;

  override get parts(): readonly GesturePart<LiftSettings>[] {
    const { onReadyChanged, onLift, onEnded } = this;
    const options = { onReadyChanged, onLift, onEnded };
    const trackers = [TouchGuard, DropTracker];
    return this.isEnabled
      ? [{ kind: 'drag', Recognizer: LiftRecognizer, options, trackers, outlastsHold: true }]
      : [];
  }

  protected override paintAround(proposal: Proposal, size: Size): Item {
    const { drag, props } = this;
    const content = (this.content = super.paintAround(proposal, size) ?? group(size, []));
    const isInDrag = drag !== undefined && isDragged(this, drag.payloads);
    const opacity = isInDrag ? OPACITIES.dragged : this.isReady ? OPACITIES.ready : 1;
    const name = props.label ?? this.row?.words ?? wordsIn(content).join(' ');
    const attributes = {
      'data-quoin-untouchable': '',
      'aria-pressed': isInDrag ? 'true' : undefined,
      tabindex: undefined,
      disabled: this.isEnabled ? undefined : '',
    };
    const label = stringsIn(this.environment).drag(name);
    return group(size, [
      child(group(size, [child(content)], fading(playedValue(this, 'opacity', opacity, 'fade')))),
      child(
        actionButton(this.action, label, size, attributes, (element) => (this.button = element)),
      ),
    ]);
  }

  /** They are read anew for the drop, since the data may change on the way. */
  private readItems(ids: ReturnType<typeof selectionWith>): unknown[] {
    const { kind } = this.props;
    const list = this.node.container?.node;
    if (!ids || !list) return payloadsIn(this, kind);
    return payloadsOfRows(list, ids, {
      inLayer: (layer) => payloadsIn(layer, kind),
      inModifiers: (modifiers) =>
        [modifiers]
          .flat(Infinity)
          .filter(isModifier)
          .filter(
            ({ type, args }) =>
              (type as unknown) === draggable && toKind(args[0], ['text'], this.check) === kind,
          )
          .slice(0, 1)
          .map(({ args }) => args[1]),
    });
  }

  private begin(host: HTMLElement, usesFocus: boolean): Drag {
    const node = nodeOf(this);
    const ids = selectionWith(this);
    const readItems = () => this.readItems(ids);
    const payloads = { kind: this.props.kind, items: readItems(), readItems, source: this, ids };
    const drag = new Drag(host.ownerDocument, payloads, usesFocus);
    // A lazy container must not unmount it when it scrolls away.
    node.tree.presenters.add(node);
    const overlay = {
      level: nextOverlayLevel(),
      host,
      isModal: false,
      ownsPress: ({ target }: PointerEvent) =>
        !usesFocus || target === this.button || isDropButton(drag, target),
      dismiss: () => drag.end(),
    };
    drag.onEnd(overlayStackOf(host).add(overlay), () => node.tree.presenters.delete(node));
    return drag;
  }

  private pressButton(): void {
    const host = nodeOf(this).tree.page.element;
    if (this.drag?.payloads.source === this) this.drag.end();
    else if (host && this.isEnabled) followFocus(this.begin(host, true), host, () => this.button);
  }

  private readonly onReadyChanged = (isReady: boolean) => {
    this.isReady = isReady;
    this.followDrag();
    this.node.tree.requestFrame();
  };

  private readonly onLift = (grip: Point) => {
    const { content, relay } = this;
    const host = nodeOf(this).tree.page.element;
    if (!host || !content) return;
    if (relay) flushUpdates(() => relay(true));
    const drag = (this.byPointer = this.begin(host, false));
    const own = () => this.node.slot(this.link.slot)?.display(UNSPECIFIED);
    const preview = new DragPreview(
      this,
      host,
      drag.payloads.items?.length ?? 1,
      relay ? own : { content, grip, isRow: Boolean(this.row) },
    );
    drag.onEnd(
      () => preview.dispose(),
      () => relay?.(false),
    );
    followPointer(drag, (point) => preview.moveTo(point));
  };

  private readonly onEnded = (isCancelled: boolean) => {
    const drag = this.byPointer;
    this.byPointer = undefined;
    // A frame may be what cancelled it, and no other can be made within that.
    if (isCancelled) queueMicrotask(() => drag?.end());
    else drag?.drop();
  };
}

/** Holds the app's own preview, which is built only for a drag. */
function Preview({ children }: { children: ReactNode }): ReactElement {
  const [isShown, setIsShown] = useState(false);
  return (
    <ZStack modifiers={[useRelay(DraggableLayer, setIsShown)]}>
      <Modified name="draggable" modifiers={[detached]}>
        {isShown && asView(children)}
      </Modified>
    </ZStack>
  );
}

interface Draggable {
  (type: 'text', payload: string, options?: DraggableOptions): Modifier;
  <Payload>(
    type: TransferType<Payload>,
    payload: NoInfer<Payload>,
    options?: DraggableOptions,
  ): Modifier;
}

/**
 * Lets the view, or all of its row in a List, be dragged to a `dropDestination`: with a mouse, with a finger
 * after a hold, or with the keyboard. A selected row takes the other selected rows along.
 * @example <Text modifiers={[draggable(TASK, task)]}>{task.title}</Text>
 */
export const draggable: Draggable = defineModifier(
  'draggable',
  (chain: Chain, type: unknown, payload: unknown, options: DraggableOptions = {}) => {
    const { check } = chain;
    const { preview, label } = check.options(options, ['preview', 'label']);
    const kind = toKind(type, ['text'], check);
    if (kind === 'text' && typeof payload !== 'string')
      throw check.error(
        `the payload is ${show(payload)}`,
        'Pass a string, or use a transferType().',
      );
    const props = { kind, payload: () => payload, label: checkLabel(label, check) };
    if (preview) chain.wrapWithContent(DraggableLayer, props, <Preview>{preview}</Preview>);
    else chain.wrap(DraggableLayer, props);
  },
  { isForRow: true },
);
