import { useState, type ReactElement } from 'react';
import { Animation } from '../../renderer/animation/index.js';
import { Transition, transition } from '../animation/transition.js';
import { defineModifier, type Modifier } from '../core/modifier.js';
import { stringsIn } from '../core/strings.js';
import { onTapGesture } from '../events/tap-gesture.js';
import { GeometryReader } from '../geometry/geometry-reader.js';
import { present, type FormProps } from './adapting.js';
import { Apart } from './apart.js';
import { checkSizing, LARGE_ONLY, type DetentOptions } from './detents.js';
import { useDialog, type PresentationOptions } from './dialog.js';
import { dismissingByUser, usePresentationLook } from './look.js';
import { Presented } from './presented.js';
import { optionsFor, type AnyForm, type PresentedContent, type Presenting } from './presenting.js';
import { Scrim } from './scrim.js';
import { SheetCard } from './sheet-card.js';

export interface SheetOptions extends PresentationOptions, DetentOptions {
  /**
   * Its name for assistive technology.
   * @default 'Sheet'
   */
  label?: string;
}

export function Sheet(props: FormProps): ReactElement {
  const { sizing = LARGE_ONLY, label, modifiers, children } = props;
  const [ownTransition, setTransition] = useState<Modifier>();
  const [look, readLook] = usePresentationLook();
  const [isModal, setIsModal] = useState(true);
  const dismiss = () => props.onDismiss();
  const leave = dismissingByUser(look, dismiss);
  const attributes = { role: 'dialog', 'aria-label': label };
  const { presentation, dialog } = useDialog(leave, attributes, isModal);
  const slide = Transition.move('bottom').animation(Animation.smooth({ duration: 0.4 }));
  return (
    <Presented {...presentation}>
      {isModal && <Scrim modifiers={[onTapGesture(leave)]} />}
      <GeometryReader modifiers={[readLook, ownTransition ?? transition(slide)]}>
        {({ size }) => (
          <SheetCard
            {...{ sizing, look }}
            room={size}
            onDismiss={dismiss}
            onModalChange={setIsModal}
            modifiers={[dialog, modifiers]}
          >
            <Apart {...{ dismiss, setTransition }}>{children}</Apart>
          </SheetCard>
        )}
      </GeometryReader>
    </Presented>
  );
}

/**
 * Shows a view in a sheet: from the bottom edge, or as a card in a wide Host. The content is mounted
 * only while it is presented. Given a function, it is presented for as long as there is an `item`.
 * @example sheet(<Settings />, { isPresented: isOpen, onDismiss: () => setIsOpen(false), label: 'Settings' })
 * @example sheet((order) => <Receipt order={order} />, { item: order, onDismiss: () => setOrder(null) })
 */
export const sheet: Presenting<SheetOptions> = defineModifier(
  'sheet',
  (chain, content: PresentedContent, options: AnyForm<SheetOptions>) => {
    const { check } = chain;
    check.options(options, [
      ...optionsFor(content),
      'detents',
      'detent',
      'onDetentChange',
      'label',
    ]);
    const { label = stringsIn(chain.environment).sheet } = options;
    present(chain, content, options, {
      regular: Sheet,
      sizing: checkSizing(options, check),
      label,
    });
  },
);
