import { wrap } from '../../renderer/display/index.js';
import { callHandler, isEnabledKey } from '../../renderer/input/index.js';
import {
  firstTabStopIn,
  focusedElement,
  focusManagerOf,
  isInside,
  isReachable,
  takesText,
} from '../../renderer/interaction/index.js';
import { ModifierLayer, type Link } from '../../renderer/layout/index.js';
import type { Proposal, Size } from '../../renderer/values/index.js';
import { AnnotationLayer } from '../accessibility/annotation-layer.js';
import {
  mapElements,
  meaningfulIn,
  meaningOf,
  withAttributes,
} from '../accessibility/semantics.js';
import { toFlag } from '../core/flag.js';
import { defineModifier } from '../core/modifier.js';

const OPTION_ROLES: Partial<Record<string, string>> = { radiogroup: 'radio', listbox: 'option' };

class FocusableLayer extends AnnotationLayer<boolean> {
  protected attributes() {
    return { tabindex: this.props && this.environment.get(isEnabledKey) ? '0' : '-1' };
  }

  /** The tab stop of a Picker is one of its options. */
  protected override paint(proposal: Proposal, size: Size) {
    const item = super.paint(proposal, size);
    const [control] = this.props ? [] : meaningfulIn(item);
    const option = control && OPTION_ROLES[meaningOf(control)?.attributes.role ?? ''];
    if (!option) return item;
    return mapElements(item, (element) =>
      element.attributes.role === option ? withAttributes(element, { tabindex: '-1' }) : element,
    );
  }
}

/**
 * Makes a view a stop for the Tab key. With `false`, Tab passes over a control. Give the view a name
 * with `accessibilityLabel`.
 * @example <Board modifiers={[accessibilityLabel('Board'), focusable(), onKeyPress(move)]} />
 */
export const focusable = defineModifier('focusable', (chain, isFocusable: boolean = true) =>
  chain.wrap(FocusableLayer, toFlag('isFocusable', isFocusable, chain.check)),
);

interface Focusing {
  readonly isFocused: boolean;
  readonly onFocusChange?: ((isFocused: boolean) => void) | undefined;
  /** Whether it leaves the focus with a user who is typing. */
  readonly isDefault?: boolean;
}

class FocusLayer extends ModifierLayer<Focusing> implements EventListenerObject {
  /** What has been asked for since the last frame. */
  private wanted: boolean | undefined = this.props.isFocused || undefined;
  private hasFocus = false;

  override update(link: Link<Focusing>): void {
    const { isFocused } = this.props;
    this.relink(link);
    if (link.props.isFocused === isFocused) return;
    this.wanted = link.props.isFocused;
    this.repaint();
  }

  handleEvent(event: FocusEvent): void {
    const holder = event.currentTarget as HTMLElement;
    // A view keeps its focus while another window is in front.
    const next =
      event.type === 'focusin'
        ? event.target
        : (event.relatedTarget ?? focusedElement(holder.ownerDocument));
    const hasFocus = isInside(holder, next as Element | undefined);
    if (hasFocus === this.hasFocus) return;
    this.hasFocus = hasFocus;
    if (hasFocus !== this.props.isFocused) callHandler(this.props.onFocusChange, hasFocus);
  }

  protected override paint(proposal: Proposal, size: Size) {
    return wrap(size, super.paint(proposal, size), {
      element: { key: this, tag: 'div', attributes: {}, connect: this.connect },
    });
  }

  private readonly connect = (holder: HTMLElement) => {
    holder.addEventListener('focusin', this);
    holder.addEventListener('focusout', this);
    const { wanted, props } = this;
    const manager = focusManagerOf(holder);
    const active = focusedElement(holder.ownerDocument);
    this.wanted = undefined;
    if (wanted === false && !props.isDefault) queueMicrotask(() => this.resign(holder));
    if (!wanted || this.hasFocus) return;
    const yields = () => props.isDefault && active && takesText(active) && isReachable(active);
    manager.request(() => (yields() ? undefined : firstTabStopIn(holder)), {
      from: 'app',
      waitsForFrame: true,
      preventScroll: props.isDefault ?? false,
    });
  };

  private resign(holder: HTMLElement): void {
    const focused = focusedElement(holder.ownerDocument);
    if (focused && this.hasFocus && !this.props.isFocused) focusManagerOf(holder).resign(focused);
  }
}

/**
 * Gives the focus to the first control in a view when `isFocused` becomes true, and takes it away when
 * that becomes false. `onFocusChange` hears of the focus coming into the view and leaving it.
 * @example <Button modifiers={[focused(isFocused, setIsFocused)]}>Retry</Button>
 */
export const focused = defineModifier(
  'focused',
  (chain, isFocused: boolean, onFocusChange?: (isFocused: boolean) => void) => {
    if (onFocusChange !== undefined) chain.check.callback('onFocusChange', onFocusChange);
    chain.wrap(FocusLayer, {
      isFocused: toFlag('isFocused', isFocused, chain.check),
      onFocusChange,
    });
  },
);

/**
 * Gives the focus to the first control in a view when the view appears, as in a sheet or on a new page,
 * unless the user is typing elsewhere. `isActive` is `true` by default.
 * @example <TextField label="To" value={to} onChange={setTo} modifiers={[defaultFocus()]} />
 */
export const defaultFocus = defineModifier('defaultFocus', (chain, isActive: boolean = true) => {
  chain.wrap(FocusLayer, {
    isFocused: toFlag('isActive', isActive, chain.check),
    isDefault: true,
  });
});
