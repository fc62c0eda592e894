import { createElement, useState, type ReactElement, type ReactNode } from 'react';
import { fading, type GroupTraits } from '../../renderer/display/index.js';
import {
  activate,
  callHandler,
  InputLayer,
  PressRecognizer,
  RepeatRecognizer,
  type GesturePart,
  type InputProps,
} from '../../renderer/input/index.js';
import {
  focusRingOf,
  ImplicitStackLayer,
  PLAIN_ROW,
  playedValue,
  withPlainEdges,
  type Spacing,
} from '../../renderer/layout/index.js';
import { afterPressKey, DISABLED_OPACITY } from '../core/control-keys.js';
import { defineView } from '../core/define-view.js';
import { defineModifier, type ViewProps } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { useView } from '../core/use-view.js';
import { TextLayer } from '../text/text-layer.js';
import { asView, plainText } from '../text/text.js';
import { buttonLook, buttonStyleKey, type ButtonRole } from './button-style.js';

export interface ButtonProps extends ViewProps {
  /** Called on a click or a tap, and on Enter or Space. */
  onPress?: () => void;
  /** `'destructive'` makes it red. An alert also orders its buttons by role. */
  role?: ButtonRole;
  /**
   * `'submit'` submits the Form or the `<form>` around it, after `onPress`.
   * @default 'button'
   */
  type?: 'button' | 'submit';
  /** For a submit button outside its form, as in a toolbar: the form's `id`. */
  form?: string;
  /** A submit button that is pressed adds its `value` to the form's data, under this name. */
  name?: string;
  value?: string;
  /** The label: a string, or views, which form a row. */
  children?: ReactNode;
}

const PRESSED_OPACITY = 0.5;

/** What a pressable view's element has beyond a plain `<button>`. */
export interface PressElement {
  readonly tag?: 'button' | 'a';
  readonly attributes: Readonly<Record<string, string | undefined>>;
  /** Is given the element each time that it is written. */
  readonly onWrite?: (element: HTMLElement) => void;
  /** For an element that acts by itself on a click. Is told of the click, and may prevent that. */
  readonly onActivate?: (click: MouseEvent) => void;
}

interface PressProps extends InputProps {
  /** Off for a control that shows a press by its result, or with a look of its own. @default true */
  readonly dimsOnPress?: boolean;
  readonly onPressingChanged?: ((isPressed: boolean) => void) | undefined;
  readonly element?: PressElement | undefined;
}

type PressOptions = Omit<PressProps, keyof InputProps>;

class PressLayer extends InputLayer<PressProps> {
  override readonly fillsFrame = true;
  private isDimmed = false;
  private shown: HTMLElement | undefined = undefined;

  /** The browser acts on a click and not on a press, so a press that is none must become one. */
  override get parts(): readonly GesturePart[] {
    const { shown } = this;
    const onActivate = this.props.element?.onActivate;
    if (!shown || !onActivate) return super.parts;
    return super.parts.map((part) => ({
      ...part,
      options() {
        const click = activate(shown);
        if (!click) return;
        onActivate(click);
        (part.options as (() => void) | undefined)?.();
      },
    }));
  }

  override setPressed(isPressed: boolean): void {
    const { onPressingChanged, dimsOnPress = true } = this.props;
    callHandler(onPressingChanged, isPressed);
    const isDimmed = isPressed && dimsOnPress;
    if (isDimmed === this.isDimmed) return;
    this.isDimmed = isDimmed;
    this.repaint();
    // A frame made at once would let other gestures act before this press has.
    this.node.tree.requestFrame();
  }

  protected override needs(): unknown {
    const { tag, attributes, onWrite } = this.props.element ?? {};
    return [super.needs(), tag, attributes, onWrite];
  }

  override traits(): GroupTraits {
    const { isEnabled } = this;
    const { tag = 'button', attributes: own } = this.props.element ?? {};
    const attributes =
      tag === 'button'
        ? { type: 'button', disabled: isEnabled ? undefined : '', ...own }
        : { ...own };
    const dimming = this.isDimmed ? PRESSED_OPACITY : 1;
    const resting = playedValue(this, 'opacity', isEnabled ? 1 : DISABLED_OPACITY, 'fade');
    const connect = (element: HTMLElement) => {
      this.shown = element;
      this.props.element?.onWrite?.(element);
    };
    const opacity = resting.map((value) => Math.min(value, 1) * dimming);
    return {
      element: { key: this, tag, attributes, connect, focusRing: focusRingOf(this) },
      ...fading(opacity),
    };
  }
}

/** Under a borderless button comes the gap of a control, and not that between lines of text. */
class ButtonLayer extends PressLayer {
  protected override findSpacing(): Spacing {
    const isBorderless = this.environment.get(buttonStyleKey) === 'borderless';
    return withPlainEdges(super.findSpacing(), (edge) => isBorderless && edge === 'bottom');
  }
}

const pressProps = (onPress: (() => void) | undefined, options?: PressOptions): PressProps => ({
  parts: [{ kind: 'tap', Recognizer: PressRecognizer, options: onPress }],
  ...options,
});

/** The same as `pressable`, for a button that acts again and again while it is held down. */
export const repeatable = defineModifier(
  'press',
  (chain, onPress: () => void, element: PressElement) => {
    const parts: GesturePart[] = [
      { kind: 'hold', Recognizer: RepeatRecognizer, options: onPress },
      { kind: 'tap', Recognizer: PressRecognizer, options: onPress, excludes: [1] },
    ];
    chain.wrap(PressLayer, { parts, element });
  },
);

/** Makes a view a real `<button>`. */
export const pressable = defineModifier(
  'press',
  (chain, ...settings: Parameters<typeof pressProps>) =>
    chain.wrap(PressLayer, pressProps(...settings)),
);

const TYPES = ['button', 'submit'] as const;
const ROLES = ['destructive', 'cancel'] as const;

/** Makes several views one, so that a custom style can treat its label as a whole. */
function ButtonLabel({ children }: { children?: ReactNode }): ReactElement {
  return useView('Button', undefined).render(ImplicitStackLayer, PLAIN_ROW, children);
}

const pressedInStyle = defineModifier(
  'press',
  (
    chain,
    onPress: (() => void) | undefined,
    setIsPressed: (isPressed: boolean) => void,
    element?: PressElement,
  ) => {
    const isCustom = typeof chain.environment.get(buttonStyleKey) !== 'string';
    const { environment } = chain;
    const afterPress = environment.get(afterPressKey);
    const pressAndTell = () => {
      onPress?.();
      afterPress?.(environment);
    };
    const press = afterPress ? pressAndTell : onPress;
    const onPressingChanged = isCustom ? setIsPressed : undefined;
    chain.wrap(
      ButtonLayer,
      pressProps(press, { dimsOnPress: !isCustom, onPressingChanged, element }),
    );
  },
);

/** A view in the button style that holds at its place. Only a custom style renders on a press. */
export function useStyledButton(
  name: string,
  { onPress, role, children, modifiers }: ButtonProps,
  element?: PressElement,
): ReactElement {
  const [isPressed, setIsPressed] = useState(false);
  const view = useView(name, [
    buttonLook(role),
    pressedInStyle(onPress, setIsPressed, element),
    modifiers,
  ]);
  if (onPress !== undefined) view.check.callback('onPress', onPress);
  if (role !== undefined) view.check.oneOf('role', role, ROLES);
  const style = view.environment.get(buttonStyleKey);
  if (typeof style === 'string') {
    const text = plainText(children);
    return text
      ? view.render(TextLayer, text)
      : view.render(ImplicitStackLayer, PLAIN_ROW, asView(children));
  }
  const label = createElement(ButtonLabel, null, asView(children));
  return view.render(
    ImplicitStackLayer,
    PLAIN_ROW,
    createElement(style, { label, isPressed, role }),
  );
}

/**
 * A control that does something when pressed. It is a real `<button>` in both painters, and looks
 * as `buttonStyle` says: by default, its label in the tint.
 * @example <Button role="destructive" onPress={remove}>Delete</Button>
 */
export const Button = defineView('Button', function Button(props: ButtonProps): ReactElement {
  const { type = 'button', form, name, value } = props;
  const check = useScope('<Button>').environment.checks.forView('Button');
  const isSubmit = check.oneOf('type', type, TYPES) === 'submit';
  const submit = { attributes: { type, form, name, value }, onActivate: () => undefined };
  return useStyledButton('Button', props, isSubmit ? submit : undefined);
});
