import type { CoordinateSpace } from '../../layout/index.js';
import { equal, listen, type Point } from '../../values/index.js';
import { callHandler } from '../call-handler.js';
import type { Tracker } from '../gesture-part.js';
import { InputLayer, type InputProps } from '../input-layer.js';
import type { ShownFrame } from '../shown-frame.js';
import { freezeSpace } from '../space.js';
import { Timer } from '../timer.js';

interface HoverProps extends InputProps {
  readonly onHover?: (isOver: boolean) => void;
  /** Is told where the pointer is in `space`, and `null` once it has left. */
  readonly onMove?: (location: Point | null) => void;
  readonly space?: CoordinateSpace;
}

export class HoverLayer extends InputLayer<HoverProps> {}

/** Tells views when a mouse or a pen comes over them and leaves, whichever of the two moved. */
export class HoverTracker implements Tracker {
  private readonly stopListening: () => void;
  private readonly timer = new Timer();
  /** Each with the location that it was last told. */
  private hovered = new Map<HoverLayer, Point | undefined>();
  private last: PointerEvent | undefined;

  constructor(private readonly shown: ShownFrame) {
    const { follow } = this;
    const listeners = { pointerover: follow, pointermove: follow, pointerleave: follow };
    this.stopListening = listen(shown.hostElement, listeners);
  }

  /** It waits for a frame: a view that shrinks away from the pointer would otherwise never settle. */
  didShow(): void {
    const [now, { hovered }] = [this.layersUnderPointer(), this];
    const isSame =
      now.size === hovered.size &&
      [...now].every(
        ([layer, location]) => hovered.has(layer) && equal(location, hovered.get(layer)),
      );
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

  /** The outermost first. */
  private layersUnderPointer(): Map<HoverLayer, Point | undefined> {
    const found = new Map<HoverLayer, Point | undefined>();
    for (const target of this.last ? this.shown.targetsOf(this.last).reverse() : []) {
      const { layer } = target;
      if (!(layer instanceof HoverLayer && layer.isEnabled)) continue;
      const { space } = layer.props;
      found.set(layer, space && freezeSpace(target, space)(target.point));
    }
    return found;
  }

  private update(): void {
    const { hovered: before } = this;
    const now = (this.hovered = this.layersUnderPointer());
    this.timer.stop();
    for (const { props } of [...before.keys()].filter((layer) => !now.has(layer))) {
      callHandler(props.onHover, false);
      callHandler(props.onMove, null);
    }
    for (const [layer, location] of now) {
      if (!before.has(layer)) callHandler(layer.props.onHover, true);
      if (location && !equal(location, before.get(layer)))
        callHandler(layer.props.onMove, location);
    }
  }
}
