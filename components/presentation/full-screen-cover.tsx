import { useState, type ReactElement } from 'react';
import { Animation } from '../../renderer/animation/index.js';
import { Transition, transition } from '../animation/transition.js';
import { defineModifier, type Modifier } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { stringsIn } from '../core/strings.js';
import { safeAreaPadding } from '../safe-area/safe-area.js';
import { fill } from '../shapes/shape-modifiers.js';
import { Rectangle } from '../shapes/shapes.js';
import { background } from '../styling/background.js';
import { present, type FormProps } from './adapting.js';
import { Apart } from './apart.js';
import { useDialog, type PresentationOptions } from './dialog.js';
import { Filling } from './filling.js';
import { hostInsetsKey } from './keys.js';
import { onSurface, usePresentationLook, dismissingByUser } from './look.js';
import { Presented } from './presented.js';
import { optionsFor, type AnyForm, type PresentedContent, type Presenting } from './presenting.js';

export interface FullScreenCoverOptions extends PresentationOptions {
  /**
   * Its name for assistive technology.
   * @default 'Full screen'
   */
  label?: string;
}

export function Cover({ label, onDismiss, modifiers, children }: FormProps): ReactElement {
  const dismiss = () => onDismiss();
  const [ownTransition, setTransition] = useState<Modifier>();
  const [look, readLook] = usePresentationLook();
  const attributes = { role: 'dialog', 'aria-label': label };
  const { presentation, dialog } = useDialog(dismissingByUser(look, dismiss), attributes);
  const insets = useScope('fullScreenCover()').environment.get(hostInsetsKey);
  const slide = Transition.move('bottom').animation(Animation.smooth({ duration: 0.4 }));
  const surface = <Rectangle modifiers={[fill(look.background ?? 'background')]} />;
  return (
    <Presented {...presentation}>
      <Filling
        name="fullScreenCover"
        modifiers={[
          readLook,
          onSurface(look, 'background'),
          safeAreaPadding(insets),
          background(surface),
          dialog,
          modifiers,
          ownTransition ?? transition(slide),
        ]}
      >
        <Apart {...{ dismiss, setTransition }}>{children}</Apart>
      </Filling>
    </Presented>
  );
}

/**
 * Shows a view over all of the Host. Only Escape and `useDismiss` close it, so give it a button.
 * @example fullScreenCover(<Viewer />, { isPresented: isViewing, onDismiss: () => setIsViewing(false), label: 'Photo' })
 */
export const fullScreenCover: Presenting<FullScreenCoverOptions> = defineModifier(
  'fullScreenCover',
  (chain, content: PresentedContent, options: AnyForm<FullScreenCoverOptions>) => {
    chain.check.options(options, [...optionsFor(content), 'label']);
    const { label = stringsIn(chain.environment).fullScreenCover } = options;
    present(chain, content, options, { regular: Cover, label });
  },
);
