import type { GroupTraits } from '../../renderer/display/index.js';
import {
  callHandler,
  InputLayer,
  ShownFrame,
  type InputProps,
  type Tracker,
} from '../../renderer/input/index.js';
import { focusablesIn, focusedElement, isInside } from '../../renderer/interaction/index.js';
import { focusEffectDisabledKey } from '../../renderer/layout/index.js';
import { listen } from '../../renderer/values/index.js';
import { toFlag } from '../core/flag.js';
import { defineModifier } from '../core/modifier.js';

/**
 * Takes the focus ring from the controls inside. Draw one of your own with `onFocusVisibleChange`.
 * As with `disabled`, `false` further in does not undo it.
 * @example focusEffectDisabled()
 */
export const focusEffectDisabled = defineModifier(
  'focusEffectDisabled',
  (chain, isDisabled: boolean = true) => {
    if (toFlag('isDisabled', isDisabled, chain.check)) chain.inherit(focusEffectDisabledKey, true);
  },
);

const CONTROLS = 'button, a, [tabindex="0"]:not(.quoin-scroller, [role="tabpanel"])';

class FocusVisibleLayer extends InputLayer<InputProps & { handler: (isVisible: boolean) => void }> {
  private element: HTMLElement | undefined = undefined;

  /** A view in a button style has no control in it, and follows the one that it is part of. */
  shows(focused: Element): boolean {
    const { element } = this;
    if (!element || isInside(element, focused)) return element !== undefined;
    return element.closest(CONTROLS) === focused && focusablesIn(element).length === 0;
  }

  override traits(): GroupTraits {
    return {
      element: {
        key: this,
        tag: 'div',
        attributes: {},
        connect: (element) => (this.element = element),
      },
    };
  }
}

/** Follows `:focus-visible`, which a key can also turn on after a click has brought the focus. */
class FocusVisibleTracker implements Tracker {
  private readonly stopListening: () => void;
  private readonly visible = new Set<FocusVisibleLayer>();

  constructor(private readonly shown: ShownFrame) {
    const { update } = this;
    this.stopListening = listen(shown.hostElement, {
      focusin: update,
      focusout: update,
      keyup: update,
    });
  }

  /** A frame may bring a view that has the focus already, or take one away without an event. */
  didShow(): void {
    const layers = this.layersInFocus();
    if (layers.length !== this.visible.size || layers.some((layer) => !this.visible.has(layer)))
      queueMicrotask(this.update);
  }

  dispose(): void {
    this.stopListening();
    queueMicrotask(() => this.tell([]));
  }

  private layersInFocus(): FocusVisibleLayer[] {
    const focused = focusedElement(this.shown.hostElement.ownerDocument);
    if (!focused?.matches(':focus-visible')) return [];
    return this.shown.layers.filter(
      (layer): layer is FocusVisibleLayer =>
        layer instanceof FocusVisibleLayer && layer.shows(focused),
    );
  }

  private readonly update = () => this.tell(this.layersInFocus());

  private tell(layers: readonly FocusVisibleLayer[]): void {
    const { visible } = this;
    for (const layer of visible)
      if (!layers.includes(layer) && visible.delete(layer)) callHandler(layer.props.handler, false);
    for (const layer of layers) {
      if (visible.has(layer)) continue;
      visible.add(layer);
      callHandler(layer.props.handler, true);
    }
  }
}

/**
 * Calls a handler with `true` when a focus ring is due, as after Tab but not after a click, and with `false` when that ends.
 * It follows the controls in the view, or if there are none, the one that the view is part of.
 * @example onFocusVisibleChange(setHasRing)
 */
export const onFocusVisibleChange = defineModifier(
  'onFocusVisibleChange',
  (chain, handler: (isFocusVisible: boolean) => void) => {
    chain.wrap(FocusVisibleLayer, {
      handler: chain.check.callback('the handler', handler),
      trackers: [FocusVisibleTracker],
    });
  },
);
