import type { ReactElement, ReactNode } from 'react';
import { wrap } from '../../renderer/display/build.js';
import type { Responder } from '../../renderer/display/responder.js';
import { VerticalGuides } from '../../renderer/layout/guide.js';
import { ImplicitStackLayer } from '../../renderer/layout/implicit-stack-layer.js';
import { ListeningLayer } from '../../renderer/layout/modifier-layer.js';
import type { Proposal, Size } from '../../renderer/values/geometry.js';
import { modifier, type ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { asView } from '../text/text.js';

export interface ButtonProps extends ViewProps {
  /** Called on a click or a tap, and on Enter or Space. */
  onPress?: () => void;
  /** The label: a string, or views, which form a row. */
  children?: ReactNode;
}

class PressLayer extends ListeningLayer<(() => void) | undefined> implements Responder {
  readonly fillsFrame = true;

  tap(): void {
    this.link.props?.();
  }

  protected override paint(proposal: Proposal, size: Size) {
    const element = { key: this, tag: 'button', attributes: { type: 'button' } } as const;
    return wrap(size, super.paint(proposal, size), { element, responder: this });
  }
}

const ROW = { axis: 'horizontal', guide: VerticalGuides.center, spacing: undefined } as const;

/**
 * A control that does something when pressed. It is a real `<button>` in both painters.
 * @example <Button onPress={save}>Save</Button>
 */
export function Button({ onPress, children, modifiers }: ButtonProps): ReactElement {
  const press = modifier('press', (chain) => chain.wrap(PressLayer, onPress));
  const view = useView('Button', [press, modifiers]);
  if (onPress !== undefined) view.check.callback('onPress', onPress);
  return view.render(ImplicitStackLayer, ROW, asView(children));
}
