import { wrap, type ElementSpec, type Item } from '../../renderer/display/index.js';
import { callHandler, isEnabledKey } from '../../renderer/input/index.js';
import { focusRingOf, present } from '../../renderer/layout/index.js';
import { at, isRightToLeft, type Proposal, type Size } from '../../renderer/values/index.js';
import { onKeys, sideArrows } from '../core/key-table.js';
import { defineModifier } from '../core/modifier.js';
import { AnnotationLayer } from './annotation-layer.js';
import { adjustableValue, valueTextKey } from './descriptions.js';
import {
  mapElements,
  meaningfulIn,
  meaningOf,
  unread,
  withAttributes,
  wordsIn,
  type Attributes,
} from './semantics.js';

/** Which way the user wants a value to go. */
export type AccessibilityAdjustmentDirection = 'increment' | 'decrement';

type Adjust = (direction: AccessibilityAdjustmentDirection) => void;

/** A click must not leave the focus on a part that is not read out. */
const unfocusable = (element: ElementSpec) =>
  element.key instanceof AnnotationLayer
    ? withAttributes(element, { tabindex: undefined })
    : element;

/** A screen reader on a phone adjusts a slider by sending it arrow keys. */
class AdjustableLayer extends AnnotationLayer<Adjust> implements EventListenerObject {
  private readonly drawingKey = {};

  handleEvent(event: KeyboardEvent): void {
    if (event.defaultPrevented) return;
    const { environment } = this.node.base;
    const control = {
      isEnabled: environment.get(isEnabledKey),
      isMirrored: isRightToLeft(environment),
    };
    const directions = {
      ArrowUp: 'increment',
      ArrowDown: 'decrement',
      ...sideArrows(control, 'decrement' as const, 'increment' as const),
    } as const;
    onKeys(control, directions, (direction) => callHandler(this.props, direction))(event);
  }

  protected attributes(element: ElementSpec | undefined, content: Item | undefined): Attributes {
    const isEnabled = this.node.base.environment.get(isEnabledKey);
    const value = this.inner.value(valueTextKey);
    const hints = element?.attributes['aria-description']
      ?.replace(value ?? '', '')
      .replace(/^, |, $/g, '');
    return {
      role: 'slider',
      tabindex: isEnabled ? '0' : undefined,
      'aria-disabled': isEnabled ? undefined : 'true',
      'aria-label': wordsIn(content).join(', ') || undefined,
      'aria-description': hints === '' ? undefined : hints,
      ...adjustableValue(value),
    };
  }

  /** What the view's other modifiers have said of it holds for this element, and its parts are only seen. */
  protected override paint(proposal: Proposal, size: Size): Item {
    const content = present(this, at(this.placements(proposal), 0), 0)?.item;
    const [only, another] = meaningfulIn(content);
    const said = only && !another ? meaningOf(only) : undefined;
    const connect = (element: HTMLElement) => element.addEventListener('keydown', this);
    const attributes = this.attributes(said, content);
    return wrap(size, unread(this.drawingKey, size, content && mapElements(content, unfocusable)), {
      element: { key: this, tag: 'div', attributes, connect, focusRing: focusRingOf(this) },
    });
  }
}

/**
 * Makes a view a slider to the keyboard and to a screen reader: the arrow keys, or a swipe up or down,
 * call the handler. Say where it stands with `accessibilityValue`.
 * @example accessibilityAdjustableAction((direction) => setCount(count + (direction === 'increment' ? 1 : -1)))
 */
export const accessibilityAdjustableAction = defineModifier(
  'accessibilityAdjustableAction',
  (chain, handler: (direction: AccessibilityAdjustmentDirection) => void) =>
    chain.wrap(AdjustableLayer, chain.check.callback('the handler', handler)),
);
