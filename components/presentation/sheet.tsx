import type { ReactElement, ReactNode } from 'react';
import { Animation } from '../../renderer/animation/index.js';
import { Transition, transition } from '../animation/transition.js';
import { defineModifier } from '../core/modifier.js';
import { stringsIn } from '../core/strings.js';
import { onTapGesture } from '../events/tap-gesture.js';
import { GeometryReader } from '../geometry/geometry-reader.js';
import { present, type FormProps } from './adapting.js';
import { Apart } from './apart.js';
import { checkDetents, type PresentationDetent } from './detents.js';
import { useDialog, type PresentationOptions } from './dialog.js';
import { Presented } from './presented.js';
import { Scrim } from './scrim.js';
import { SheetCard } from './sheet-card.js';

export interface SheetOptions extends PresentationOptions {
  /**
   * The heights that it can rest at. It opens at the first.
   * @default ['large']
   */
  detents?: readonly PresentationDetent[];
  /**
   * Its name for assistive technology.
   * @default 'Sheet'
   */
  label?: string;
}

export function Sheet(props: FormProps): ReactElement {
  const { detents = ['large'], label, modifiers, children } = props;
  const dismiss = () => props.onDismiss();
  const { presentation, dialog } = useDialog(dismiss, { role: 'dialog', 'aria-label': label });
  const slide = Transition.move('bottom').animation(Animation.smooth({ duration: 0.4 }));
  return (
    <Presented {...presentation}>
      <Scrim modifiers={[onTapGesture(dismiss)]} />
      <GeometryReader modifiers={[transition(slide)]}>
        {({ size }) => (
          <SheetCard
            room={size}
            detents={detents}
            onDismiss={dismiss}
            modifiers={[dialog, modifiers]}
          >
            <Apart dismiss={dismiss}>{children}</Apart>
          </SheetCard>
        )}
      </GeometryReader>
    </Presented>
  );
}

/**
 * Shows a view in a modal sheet: from the bottom edge, or as a card in a wide Host. The content is
 * mounted only while it is presented.
 * @example sheet(<Settings />, { isPresented: isOpen, onDismiss: () => setIsOpen(false), label: 'Settings' })
 */
export const sheet = defineModifier('sheet', (chain, content: ReactNode, options: SheetOptions) => {
  const { check } = chain;
  check.options(options, ['isPresented', 'onDismiss', 'detents', 'label']);
  const { detents = ['large'], label = stringsIn(chain.environment).sheet } = options;
  present(chain, content, options, {
    regular: Sheet,
    detents: checkDetents(detents, check),
    label,
  });
});
