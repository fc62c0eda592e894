import type { ReactElement, ReactNode } from 'react';
import type { GroupTraits } from '../../renderer/display/items.js';
import { callHandler } from '../../renderer/input/call-handler.js';
import { InputLayer, type InputProps } from '../../renderer/input/input-layer.js';
import { PressRecognizer } from '../../renderer/input/recognizers/press.js';
import { VerticalGuides } from '../../renderer/layout/guide.js';
import { ImplicitStackLayer } from '../../renderer/layout/implicit-stack-layer.js';
import { clamp } from '../../renderer/values/numbers.js';
import { modifier, type Modifier, type ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { asView } from '../text/text.js';

export interface ButtonProps extends ViewProps {
  /** Called on a click or a tap, and on Enter or Space. */
  onPress?: () => void;
  /** The label: a string, or views, which form a row. */
  children?: ReactNode;
}

const DISABLED_OPACITY = 0.35;

interface PressProps extends InputProps {
  /** For a control that looks different while it is held down. */
  readonly onPressingChanged?: (isPressed: boolean) => void;
}

class PressLayer extends InputLayer<PressProps> {
  override readonly fillsFrame = true;

  override setPressed(isPressed: boolean): void {
    callHandler(this.props.onPressingChanged, isPressed);
  }

  protected override traits(): GroupTraits {
    const { isEnabled } = this;
    const attributes = { type: 'button', disabled: isEnabled ? undefined : '' };
    const opacity = clamp(this.fade('opacity', isEnabled ? 1 : DISABLED_OPACITY), 0, 1);
    return { element: { key: this, tag: 'button', attributes }, opacity };
  }
}

/** Makes a view a real `<button>`. */
export const pressable = (
  onPress: (() => void) | undefined,
  onPressingChanged?: PressProps['onPressingChanged'],
): Modifier =>
  modifier('press', (chain) => {
    const part = { kind: 'tap', Recognizer: PressRecognizer, options: onPress } as const;
    chain.wrap(PressLayer, { parts: [part], onPressingChanged });
  });

const ROW = { axis: 'horizontal', guide: VerticalGuides.center, spacing: undefined } as const;

/**
 * A control that does something when pressed. It is a real `<button>` in both painters.
 * @example <Button onPress={save}>Save</Button>
 */
export function Button({ onPress, children, modifiers }: ButtonProps): ReactElement {
  const view = useView('Button', [pressable(onPress), modifiers]);
  if (onPress !== undefined) view.check.callback('onPress', onPress);
  return view.render(ImplicitStackLayer, ROW, asView(children));
}
