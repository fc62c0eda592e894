import { useCallback, useRef, type ReactElement } from 'react';
import type { ViewNode } from '../../renderer/tree/index.js';
import { transition } from '../animation/transition.js';
import { defineModifier } from '../core/modifier.js';
import { stringsIn } from '../core/strings.js';
import { contentShape } from '../events/hit-testing.js';
import { onTapGesture } from '../events/tap-gesture.js';
import { fill } from '../shapes/shape-modifiers.js';
import { Rectangle } from '../shapes/shapes.js';
import { VStack } from '../stacks/stacks.js';
import { background } from '../styling/background.js';
import { present, type FormProps } from './adapting.js';
import { Apart } from './apart.js';
import { useDialog, type PresentationOptions } from './dialog.js';
import { floatingCard, standardText } from './floating-card.js';
import { onSurface, usePresentationLook, dismissingByUser } from './look.js';
import { Outlet } from './outlet.js';
import { Beside, popupAppearance } from './popup.js';
import { Presented } from './presented.js';
import { optionsFor, type AnyForm, type PresentedContent, type Presenting } from './presenting.js';
import { Sheet } from './sheet.js';

export interface PopoverOptions extends PresentationOptions {
  /**
   * Its name for assistive technology.
   * @default 'Popover'
   */
  label?: string;
}

export function Popover({ label, onDismiss, modifiers, children }: FormProps): ReactElement {
  const dismiss = () => onDismiss();
  const source = useRef<ViewNode>(null);
  const findSource = useCallback(() => source.current, []);
  const [look, readLook] = usePresentationLook();
  const leave = dismissingByUser(look, dismiss);
  const { presentation, dialog } = useDialog(leave, { role: 'dialog', 'aria-label': label });
  const backdrop = (
    <Rectangle modifiers={[fill('clear'), contentShape(<Rectangle />), onTapGesture(leave)]} />
  );
  const card = floatingCard(look.cornerRadius ?? 22, look.background);
  return (
    <>
      <Outlet ref={source} />
      <Presented {...presentation}>
        <Beside
          source={findSource}
          kind="popover"
          modifiers={[background(backdrop), transition(popupAppearance())]}
        >
          <VStack
            modifiers={[
              readLook,
              onSurface(look, 'secondaryGroupedBackground'),
              standardText(),
              card,
              dialog,
              modifiers,
            ]}
          >
            <Apart dismiss={dismiss}>{children}</Apart>
          </VStack>
        </Beside>
      </Presented>
    </>
  );
}

/**
 * Shows a view at its ideal size beside this one, until a tap outside or Escape. At a compact width
 * it is a sheet, unless `presentationCompactAdaptation` says otherwise.
 * @example popover(<Details />, { isPresented: isOpen, onDismiss: () => setIsOpen(false), label: 'Details' })
 */
export const popover: Presenting<PopoverOptions> = defineModifier(
  'popover',
  (chain, content: PresentedContent, options: AnyForm<PopoverOptions>) => {
    chain.check.options(options, [...optionsFor(content), 'label']);
    const { label = stringsIn(chain.environment).popover } = options;
    present(chain, content, options, { regular: Popover, compact: Sheet, label });
  },
);
