import type { Arena, InputLayer, ShownFrame, Tracker } from '../../renderer/input/index.js';
import { nextOverlayLevel, overlayStackOf } from '../../renderer/interaction/index.js';
import type { Layer } from '../../renderer/layout/index.js';
import { nodeOf } from '../../renderer/tree/index.js';
import { listen } from '../../renderer/values/index.js';

/** What the Host needs of a row that is swiped open. */
export interface OpenRow extends InputLayer {
  close(): void;
}

const byHost = new WeakMap<Element, OpenRows>();

/** Puts a Host's swiped row on the stack of overlays, so that Escape and a press elsewhere close it. */
export class OpenRows implements Tracker {
  private open: { row: OpenRow; remove: () => void } | undefined = undefined;
  /** The press that closed a row, and the list that the row is in. */
  private closed: { event: Event | undefined; list: Layer | undefined } | undefined = undefined;
  private readonly stopListening: () => void;

  constructor(
    private readonly shown: ShownFrame,
    arena: Arena,
  ) {
    byHost.set(shown.hostElement, this);
    const pointerdown = (event: PointerEvent) => {
      const { closed } = this;
      // As on iOS, a tap on another row only closes this one.
      if (
        closed?.event === event &&
        this.layersUnder(event).some(({ node }) => node.container === closed.list)
      )
        arena.cancelTaps();
    };
    this.stopListening = listen(shown.hostElement, { pointerdown });
  }

  static of(row: Layer): OpenRows | undefined {
    const { element } = nodeOf(row).tree.page;
    return element && byHost.get(element);
  }

  get row(): OpenRow | undefined {
    return this.open?.row;
  }

  setOpen(row: OpenRow, isOpen: boolean): void {
    if (isOpen === (this.row === row)) return;
    const last = this.open;
    this.open = isOpen ? { row, remove: this.addOverlay(row) } : undefined;
    last?.remove();
  }

  didShow(): void {
    const { row } = this;
    if (!row || this.shown.layers.includes(row)) return;
    this.setOpen(row, false);
    // No frame can be made within this one.
    queueMicrotask(() => row.close());
  }

  dispose(): void {
    this.didShow();
    this.open?.remove();
    this.stopListening();
    byHost.delete(this.shown.hostElement);
  }

  private addOverlay(row: OpenRow): () => void {
    const host = this.shown.hostElement;
    const stopListening = listen(
      host.ownerDocument,
      { wheel: () => row.close() },
      { passive: true },
    );
    const remove = overlayStackOf(host).add({
      level: nextOverlayLevel(),
      host,
      isModal: false,
      ownsPress: (event) =>
        event.composedPath().includes(host) && this.layersUnder(event).includes(row),
      dismiss: (event) => {
        this.closed = { event, list: row.node.container };
        // Another overlay may be opening in one of React's commits.
        if (event) row.close();
        else queueMicrotask(() => row.close());
      },
    });
    return () => [stopListening, remove].forEach((stop) => stop());
  }

  private layersUnder(event: PointerEvent): Layer[] {
    return this.shown.targetsOf(event).map(({ layer }) => layer);
  }
}
