import { flushSync } from 'react-dom';
import { callHandler } from '../../renderer/input/index.js';
import { focusManagerOf, hasFocus, isComposing } from '../../renderer/interaction/index.js';
import { flushUpdates } from '../../renderer/reconciler/index.js';
import { listen } from '../../renderer/values/index.js';
import { ControlledText, type TextElement } from './controlled-text.js';

export interface EditingProps {
  readonly value: string;
  readonly isFocused: boolean | undefined;
  readonly validationMessage: string;
  readonly onChange: ((value: string) => void) | undefined;
  readonly onSubmit: ((value: string) => void) | undefined;
  readonly onFocusChange: ((isFocused: boolean) => void) | undefined;
  /** Hears of every change of focus, also those that `isFocused` asked for. */
  readonly onFocusShown: ((isFocused: boolean) => void) | undefined;
  readonly connect: ((element: TextElement) => void) | undefined;
}

/** Connects an input or a textarea to a field's props. */
export class Editing {
  private readonly text: ControlledText;
  /** The focus that `isFocused` has asked for since the last frame. */
  private wantedFocus: boolean | undefined;
  private isFocused = false;

  constructor(
    readonly element: TextElement,
    private props: EditingProps,
    private readonly onTextChange: () => void,
  ) {
    this.text = new ControlledText(element, props.value, this.ask, onTextChange);
    if (props.validationMessage) element.setCustomValidity(props.validationMessage);
    // A ref holds the element before it is in the document. An assignment would reach any setter
    // on the prototype, such as Storybook's, and replace the method of every element.
    const focus = (options?: FocusOptions) =>
      focusManagerOf(element).request(() => element, { ...options, from: 'app' });
    Object.defineProperty(element, 'focus', { value: focus, configurable: true, writable: true });
    this.wantedFocus = props.isFocused;
    props.connect?.(element);
    listen(element, {
      input: () => this.text.didEdit(),
      compositionstart: () => this.text.setComposing(true),
      compositionend: () => {
        this.text.setComposing(false);
        onTextChange();
      },
      keydown: this.pressKey,
      focus: () => this.reportFocus(true),
      // A field keeps its focus while another window is in front.
      blur: () => hasFocus(element) || this.reportFocus(false),
    });
  }

  update(props: EditingProps): void {
    if (props.isFocused !== this.props.isFocused) this.wantedFocus = props.isFocused;
    this.props = props;
    this.element.setCustomValidity(props.validationMessage);
    this.text.receive(props.value);
  }

  /** Call once the element is in its place. */
  followFocus(): void {
    if (this.wantedFocus === undefined) return;
    // WebKit would scroll the page towards a sheet. The Host scrolls what is inside that by itself.
    const preventScroll = this.element.closest('.quoin-top-layer') !== null;
    if (this.wantedFocus) this.element.focus({ preventScroll });
    else focusManagerOf(this.element).resign(this.element);
    this.wantedFocus = undefined;
  }

  /** The state may be on either side of the Host, so both renderers commit. */
  private readonly ask = (text: string) =>
    flushSync(() => {
      flushUpdates(() => callHandler(this.props.onChange, text));
      this.onTextChange();
    });

  private reportFocus(isFocused: boolean): void {
    // Without `moveBefore`, a field that is moved in the DOM is given its focus a second time.
    if (isFocused === this.isFocused) return;
    this.isFocused = isFocused;
    this.props.onFocusShown?.(isFocused);
    if (isFocused !== this.wantedFocus) callHandler(this.props.onFocusChange, isFocused);
  }

  private readonly pressKey = (event: KeyboardEvent) => {
    const { key, shiftKey } = event;
    const { onSubmit } = this.props;
    if (isComposing(event)) {
      event.stopPropagation();
      // The browser would move on, submit the form, or empty a search field.
      if (['Tab', 'Enter', 'Escape'].includes(key)) event.preventDefault();
    } else if (key === 'Enter' && onSubmit && !(shiftKey && this.element.tagName === 'TEXTAREA')) {
      event.preventDefault();
      callHandler(onSubmit, this.element.value);
    }
  };
}
