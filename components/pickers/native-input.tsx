import { useImperativeHandle, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { ElementSpec, EmbeddedItem, Embedding } from '../../renderer/display/index.js';
import { callHandler } from '../../renderer/input/index.js';
import { hasFocus } from '../../renderer/interaction/index.js';
import { focusRingOf, Layer } from '../../renderer/layout/index.js';
import { USUAL_RING } from '../../renderer/paint/index.js';
import { flushUpdates } from '../../renderer/reconciler/index.js';
import {
  listen,
  ORIGIN,
  rectAt,
  takeProposal,
  toCss,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import type { Control } from '../controls/control.js';
import type { NamedProps } from '../controls/form-value.js';
import { useElementHandle, type ElementHandle } from '../core/element.js';
import { toText } from '../core/flag.js';
import type { Modifier } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { overlay } from '../styling/background.js';

interface NativeInputProps {
  readonly value: string;
  readonly attributes: ElementSpec['attributes'];
  /** Is given each value that the user arrives at. */
  readonly onEdit: (value: string) => void;
  /** Is given the last of them again, on Enter, a shortcut or when the focus leaves, if that has not become `value`. */
  readonly onCommit?: (value: string) => void;
  readonly handle: ElementHandle;
  /** For an input that is typed in: the CSS that it then shows with. */
  readonly typingLook?: Readonly<Record<string, string>> | undefined;
}

const COVERING =
  'all: revert; position: absolute; inset: 0; width: 100%; height: 100%; min-width: 0; margin: 0; padding: 0;' +
  'border: 0; box-sizing: border-box; appearance: none; cursor: pointer; font-size: 16px; opacity: 0;';

/** One of the browser's inputs, unseen over a look that Quoin draws. It brings the browser's picker. */
class NativeInputLayer extends Layer<NativeInputProps> implements Embedding {
  private element: HTMLInputElement | undefined = undefined;
  private isTyping = false;
  private isPointerDown = false;
  /** The value that the element was given last, or that the user gave it. */
  private lastSeen: string | undefined = undefined;
  private lastValue: string | undefined = undefined;

  protected measure(proposal: Proposal): Size {
    return takeProposal(proposal);
  }

  protected override didChange(): void {
    this.repaint();
  }

  protected override paint(_: Proposal, size: Size): EmbeddedItem {
    const element = { key: this, tag: 'input', attributes: this.props.attributes } as const;
    return { kind: 'embedded', key: this, size, bounds: rectAt(ORIGIN, size), element };
  }

  elementIn(document: Document): HTMLElement {
    if (this.element) return this.element;
    const input = (this.element = document.createElement('input'));
    const report = () => {
      if (input.value === this.lastSeen) return;
      this.lastSeen = input.value;
      callHandler(this.props.onEdit, input.value);
    };
    listen(input, {
      input: report,
      change: report,
      pointerdown: () => (this.isPointerDown = true),
      click: () => this.openPicker(input),
      focus: () => this.setTyping(!this.isPointerDown),
      keydown: ({ key, ctrlKey, metaKey }: KeyboardEvent) => {
        const isShortcut = (ctrlKey || metaKey) && key !== 'Control' && key !== 'Meta';
        if (key === 'Enter' || isShortcut) this.commitAtOnce(input);
        this.setTyping(true);
      },
      blur: () => {
        if (hasFocus(input)) return;
        this.isPointerDown = false;
        if (input.value !== this.props.value) callHandler(this.props.onCommit, input.value);
        this.lastSeen = input.value = this.props.value;
        this.setTyping(false);
      },
    });
    return (this.props.handle.element = input);
  }

  didPaint(): void {
    const { element: input, lastValue } = this;
    const { value } = this.props;
    if (!input) return;
    this.lastValue = input.defaultValue = value;
    // To write even the same value would end the typing of a year after its first digit.
    if (input.value !== value && (value !== lastValue || !hasFocus(input))) input.value = value;
    this.lastSeen = input.value;
    this.setTyping(this.isTyping);
  }

  /** The same key goes on to a shortcut's button or a form, which must find the new value. */
  private commitAtOnce(input: HTMLInputElement): void {
    const { onCommit, value } = this.props;
    if (!onCommit || input.value === value) return;
    // The state may be on either side of the Host, so both renderers commit.
    flushSync(() => flushUpdates(() => callHandler(onCommit, input.value)));
    this.lastSeen = input.value = this.props.value;
  }

  /** A desktop browser opens a calendar only from a small sign, which is not seen here. */
  private openPicker(input: HTMLInputElement): void {
    if (this.isTyping || !this.props.typingLook) return;
    try {
      input.showPicker();
    } catch {
      // Another site's frame may not open it. The user can still type.
      this.setTyping(true);
    }
  }

  private setTyping(isTyping: boolean): void {
    const { element, props } = this;
    this.isTyping = isTyping;
    if (!element) return;
    element.style.cssText = COVERING;
    const ring = focusRingOf(this);
    const outline =
      isTyping && ring !== 'none' ? `2px solid ${ring ? toCss(ring) : USUAL_RING}` : 'none';
    if (isTyping && props.typingLook) Object.assign(element.style, props.typingLook, { outline });
    const holder = element.parentElement;
    if (holder)
      Object.assign(holder.style, {
        outline: props.typingLook ? '' : outline,
        borderRadius: '50%',
      });
  }
}

function NativeInput(props: NativeInputProps): ReactElement {
  return useView('input', undefined).render(NativeInputLayer, props);
}

/** The modifier that lays an input over a control, with the control's name, state and ref. */
export function useNativeInput(
  control: Control,
  { name, ref }: NamedProps,
  { attributes: own, ...input }: Omit<NativeInputProps, 'handle'>,
): Modifier {
  const handle = useElementHandle();
  useImperativeHandle(ref, () => ({ focus: () => handle.focus({ from: 'app' }) }), [handle]);
  const attributes = {
    ...own,
    name: name === undefined ? undefined : toText('name', name, control.check),
    disabled: control.isEnabled ? undefined : '',
    'aria-labelledby': control.labelledBy,
  };
  return overlay(<NativeInput {...input} attributes={attributes} handle={handle} />);
}
