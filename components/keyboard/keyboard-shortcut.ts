import { respondingBounds, type ElementSpec, type Item } from '../../renderer/display/index.js';
import { firstControlIn, InputLayer, isEnabledKey, press } from '../../renderer/input/index.js';
import { isComposing, overlayStackOf } from '../../renderer/interaction/index.js';
import { findAncestor, type Observer } from '../../renderer/layout/index.js';
import { show } from '../../renderer/values/index.js';
import { AnnotationLayer } from '../accessibility/annotation-layer.js';
import { isInteractive } from '../accessibility/semantics.js';
import { toText } from '../core/flag.js';
import { defineModifier } from '../core/modifier.js';
import { addShortcut, removeShortcut } from './live-shortcuts.js';
import {
  belongsTo,
  describeShortcut,
  matchesShortcut,
  type KeyModifier,
  type Shortcut,
} from './shortcut.js';

export type { KeyModifier } from './shortcut.js';

export interface KeyboardShortcutOptions {
  /** @default ['command'], and none for `'defaultAction'` and `'cancelAction'` */
  modifiers?: readonly KeyModifier[];
}

const ACTIONS: Partial<Record<string, string>> = { defaultAction: 'Enter', cancelAction: 'Escape' };

const MODIFIERS = ['command', 'control', 'option', 'shift'] as const;
const NAMED_KEY =
  /^(Enter|Escape|Tab|Backspace|Delete|Home|End|Page(Up|Down)|Arrow(Up|Down|Left|Right)|F\d\d?)$/;

class ShortcutLayer extends AnnotationLayer<Shortcut> implements EventListenerObject, Observer {
  override readonly observer = this;
  private element: HTMLElement | undefined = undefined;

  protected attributes(_: ElementSpec | undefined, content: Item | undefined) {
    const isIdle =
      content &&
      !isInteractive(content) &&
      !respondingBounds(content) &&
      !findAncestor(this, (layer) => layer instanceof InputLayer);
    if (isIdle) {
      const remedy = 'Put it on a Button, or on a view with onTapGesture().';
      this.check.warn('idle', 'there is nothing here for the key to press', remedy);
    }
    return { 'aria-keyshortcuts': describeShortcut(this.props) };
  }

  protected override connect(element: HTMLElement): void {
    this.element = element;
    this.observe();
  }

  observe(): undefined {
    if (this.element) addShortcut(this.element, this);
  }

  retire(): undefined {
    if (this.element) removeShortcut(this.element, this);
  }

  handleEvent(event: KeyboardEvent): void {
    const { element, props } = this;
    if (!element?.isConnected) this.retire();
    if (!element || event.defaultPrevented || isComposing(event) || !matchesShortcut(event, props))
      return;
    const target = event.composedPath()[0] as Element;
    if (!overlayStackOf(element).canReach(element, target)) return;
    if (
      !this.environment.get(isEnabledKey) ||
      element.matches(':disabled') ||
      belongsTo(target, props)
    )
      return;
    event.preventDefault();
    press((element.role === 'group' ? firstControlIn(this) : undefined) ?? element);
  }
}

/**
 * Presses a button when a key is pressed anywhere in the page, as long as the button is shown and
 * enabled. The key is a character, a name such as `'ArrowUp'`, `'defaultAction'` or `'cancelAction'`.
 * @example <Button onPress={save} modifiers={[keyboardShortcut('s')]}>Save</Button>
 */
export const keyboardShortcut = defineModifier(
  'keyboardShortcut',
  (chain, key: string, options: KeyboardShortcutOptions = {}) => {
    const { check } = chain;
    const action = Object.hasOwn(ACTIONS, toText('the key', key, check)) ? ACTIONS[key] : undefined;
    const isCharacter = /^.$/u.test(key);
    if (!action && !isCharacter && !NAMED_KEY.test(key)) {
      const remedy = `Pass one character, a name such as 'Enter' or 'ArrowUp', 'defaultAction' or 'cancelAction'.`;
      throw check.error(`the key is ${show(key)}`, remedy);
    }
    const given: unknown =
      check.options(options, ['modifiers']).modifiers ?? (action ? [] : ['command']);
    if (!Array.isArray(given))
      throw check.error(
        `modifiers is ${show(given)}`,
        `Pass a list, such as ['command', 'shift'].`,
      );
    const modifiers = given.map((name) => check.oneOf('a modifier', name, MODIFIERS));
    chain.wrap(ShortcutLayer, {
      key: action ?? (isCharacter ? key.toLowerCase() : key),
      modifiers,
    });
  },
);
