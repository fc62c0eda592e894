import { listen } from '../../values/index.js';
import { callHandler } from '../call-handler.js';
import type { Tracker } from '../gesture-part.js';
import { InputLayer, type InputProps } from '../input-layer.js';
import type { ShownFrame } from '../shown-frame.js';
import { Timer } from '../timer.js';

export class HoverLayer extends InputLayer<InputProps & { handler: (isOver: boolean) => void }> {}

/** Tells views when a mouse or a pen comes over them and leaves, whichever of the two moved. */
export class HoverTracker implements Tracker {
  private readonly stopListening: () => void;
  private readonly timer = new Timer();
  private readonly hovered = new Set<HoverLayer>();
  private last: PointerEvent | undefined;

  constructor(private readonly shown: ShownFrame) {
    const { follow } = this;
    const listeners = { pointerover: follow, pointermove: follow, pointerleave: follow };
    this.stopListening = listen(shown.hostElement, listeners);
  }

  /** It waits for a frame: a view that shrinks away from the pointer would otherwise never settle. */
  didShow(): void {
    const layers = this.layersUnderPointer();
    const isSame = layers.length === this.hovered.size && layers.every((l) => this.hovered.has(l));
    if (!isSame) this.timer.start(0, () => this.update());
  }

  dispose(): void {
    this.stopListening();
    this.last = undefined;
    this.update();
  }

  private readonly follow = (event: PointerEvent) => {
    if (event.pointerType === 'touch') return;
    this.last = event.type === 'pointerleave' ? undefined : event;
    this.update();
  };

  private layersUnderPointer(): HoverLayer[] {
    const layers = this.last ? this.shown.targetsOf(this.last).map(({ layer }) => layer) : [];
    return layers.filter(
      (layer): layer is HoverLayer => layer instanceof HoverLayer && layer.isEnabled,
    );
  }

  private update(): void {
    const { hovered } = this;
    const layers = this.layersUnderPointer();
    this.timer.stop();
    for (const layer of hovered) {
      if (!layers.includes(layer) && hovered.delete(layer)) callHandler(layer.props.handler, false);
    }
    for (const layer of layers.reverse()) {
      if (hovered.has(layer)) continue;
      hovered.add(layer);
      callHandler(layer.props.handler, true);
    }
  }
}
