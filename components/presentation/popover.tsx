import { useCallback, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { IMPLICIT_COLUMN, ImplicitStackLayer } from '../../renderer/layout/index.js';
import { ViewNode } from '../../renderer/tree/index.js';
import { transition } from '../animation/transition.js';
import { modifier, type ContainerProps, type Modifier } from '../core/modifier.js';
import { stringsIn } from '../core/strings.js';
import { useView } from '../core/use-view.js';
import { useEnvironment } from '../environment/environment.js';
import { contentShape } from '../events/hit-testing.js';
import { onTapGesture } from '../events/tap-gesture.js';
import { onPreferenceChange } from '../preferences/preference.js';
import { fill } from '../shapes/shape-modifiers.js';
import { Rectangle } from '../shapes/shapes.js';
import { VStack } from '../stacks/stacks.js';
import { background } from '../styling/background.js';
import { asView } from '../text/text.js';
import { Apart } from './apart.js';
import { checkPresentation, useDialog, type PresentationOptions } from './dialog.js';
import { floatingCard, standardText } from './floating-card.js';
import { FocusScope } from './focus.js';
import { Cover } from './full-screen-cover.js';
import { lookKey, onSurface, usePresentationLook, type PresentationAdaptation } from './look.js';
import { Outlet } from './outlet.js';
import { Beside, popupAppearance } from './popup.js';
import { declare, Modal, Presented } from './presented.js';
import { Sheet } from './sheet.js';

export interface PopoverOptions extends PresentationOptions {
  /**
   * Its name for assistive technology.
   * @default 'Popover'
   */
  label?: string;
}

interface PopoverProps {
  label: string;
  onDismiss: () => void;
  children: ReactNode;
}

function Card({ label, onDismiss, children }: PopoverProps): ReactElement {
  const dismiss = () => onDismiss();
  const source = useRef<ViewNode>(null);
  const findSource = useCallback(() => source.current, []);
  const { handle, dialog } = useDialog(dismiss, { role: 'dialog', 'aria-label': label });
  const [look, readLook] = usePresentationLook();
  const backdrop = (
    <Rectangle modifiers={[fill('clear'), contentShape(<Rectangle />), onTapGesture(dismiss)]} />
  );
  const card = floatingCard(look.cornerRadius ?? 22, look.background);
  return (
    <>
      <Outlet ref={source} />
      <Presented isModal>
        <FocusScope scope={handle} />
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
            ]}
          >
            <Apart dismiss={dismiss}>{children}</Apart>
          </VStack>
        </Beside>
      </Presented>
    </>
  );
}

const Content = ({ modifiers, children }: ContainerProps) =>
  useView('popover', modifiers).render(ImplicitStackLayer, IMPLICIT_COLUMN, children);

/** The form is settled when it opens. To change it later would mount the content anew, and lose what was typed. */
function Popover({ children, ...props }: PopoverProps): ReactElement {
  const isCompact = useEnvironment('horizontalSizeClass') === 'compact';
  const [settled, setSettled] = useState<PresentationAdaptation | undefined>(
    isCompact ? undefined : 'popover',
  );
  const listen = onPreferenceChange(lookKey, ({ compactAdaptation = 'sheet' }) =>
    setSettled((form) => form ?? compactAdaptation),
  );
  const content = <Content modifiers={[listen]}>{children}</Content>;
  if (settled === 'popover') return <Card {...props}>{content}</Card>;
  if (settled === 'fullScreenCover') return <Cover {...props}>{content}</Cover>;
  return (
    <Sheet {...props} detents={['large']}>
      {content}
    </Sheet>
  );
}

/**
 * Shows a view at its ideal size beside this one, until a tap outside or Escape. At a compact width
 * it is a sheet, unless `presentationCompactAdaptation` says otherwise.
 * @example popover(<Details />, { isPresented: isOpen, onDismiss: () => setIsOpen(false), label: 'Details' })
 */
export const popover = (content: ReactNode, options: PopoverOptions): Modifier =>
  modifier('popover', (chain) => {
    const {
      isPresented,
      onDismiss,
      label = stringsIn(chain.environment).popover,
    } = chain.check.options(options, ['isPresented', 'onDismiss', 'label']);
    checkPresentation(options, chain.check);
    declare(
      chain,
      <Modal isPresented={isPresented}>
        <Popover onDismiss={onDismiss} label={label}>
          {asView(content)}
        </Popover>
      </Modal>,
    );
  });
