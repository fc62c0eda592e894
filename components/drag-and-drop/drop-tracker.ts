import {
  clientPoint,
  hasCoordinates,
  type ShownFrame,
  type Tracker,
} from '../../renderer/input/index.js';
import { takesText } from '../../renderer/interaction/index.js';
import { findAncestor } from '../../renderer/layout/index.js';
import { listen } from '../../renderer/values/index.js';
import { Drag, dragIn, DropLayer, framesIn, type DropTarget, type Payloads } from './drag.js';

/** The innermost destination that takes a drag, under an event that is on an element of a Host. */
export function findTarget(
  drag: Drag,
  shown: ShownFrame,
  event: MouseEvent,
  element: Element,
): DropTarget | undefined {
  const point = hasCoordinates(event)
    ? shown.converter({ target: element })(clientPoint(event))
    : undefined;
  const hit = (point ? shown.targetsAt(point) : shown.targetsOf(event)).find(
    ({ layer }) => layer instanceof DropLayer && layer.accepts(drag),
  );
  // Nothing is hit in the gaps between items, which still belong to their ForEach.
  const items = drag.target?.side && drag.target.layer;
  const isAround = items && (!hit || findAncestor(items, (layer) => layer === hit.layer));
  const between =
    isAround && point && shown.layers.includes(items) ? items.targetAt(point, drag) : undefined;
  return (
    between ?? (hit?.layer instanceof DropLayer ? hit.layer.targetAt(hit.point, drag) : undefined)
  );
}

function payloadsOf({ dataTransfer }: DragEvent): Payloads | undefined {
  const types = dataTransfer?.types ?? [];
  if (!types.includes('Files'))
    return types.includes('text/plain') ? { kind: 'text', items: undefined } : undefined;
  // A test's stand-in for the browser's object may have none.
  const items = Array.from((dataTransfer as Partial<DataTransfer>).items ?? []);
  return {
    kind: 'files',
    items: undefined,
    contentTypes: items.filter(({ kind }) => kind === 'file').map(({ type }) => type),
  };
}

/** Lets drags find a Host, and follows those that the browser brings from outside the page. */
export class DropTracker implements Tracker {
  private readonly stopListening: () => void;
  private drag: Drag | undefined;
  private entered: EventTarget | null = null;

  constructor(private readonly shown: ShownFrame) {
    framesIn(shown.hostElement.ownerDocument).add(shown);
    this.stopListening = listen(shown.hostElement, {
      dragenter: this.follow,
      dragover: this.follow,
      // The next element is entered before the last is left.
      dragleave: ({ target }) => target === this.entered && this.drag?.end(),
      drop: this.drop,
    });
  }

  didShow(): void {
    const drag = dragIn(this.shown.hostElement.ownerDocument);
    // No frame can be made within this one.
    if (drag) queueMicrotask(() => drag.isOver || drag.onFrame?.());
  }

  dispose(): void {
    this.stopListening();
    framesIn(this.shown.hostElement.ownerDocument).delete(this.shown);
    queueMicrotask(() => this.drag?.end());
    this.didShow();
  }

  private readonly follow = (event: DragEvent) => {
    const element = event.target as Element;
    const payloads = payloadsOf(event);
    if (!payloads) return;
    this.entered = element;
    if (!this.drag || this.drag.isOver) this.drag = new Drag(element.ownerDocument, payloads);
    const isTaken = event.defaultPrevented || (payloads.kind === 'text' && takesText(element));
    this.drag.aim(isTaken ? undefined : findTarget(this.drag, this.shown, event, element));
    if (!this.drag.target) return;
    event.preventDefault();
    if (event.dataTransfer) event.dataTransfer.dropEffect = 'copy';
  };

  private readonly drop = (event: DragEvent) => {
    const { dataTransfer } = event;
    this.follow(event);
    const { drag } = this;
    if (dataTransfer)
      drag?.end(
        drag.payloads.kind === 'files'
          ? [...dataTransfer.files]
          : [dataTransfer.getData('text/plain')],
      );
  };
}
