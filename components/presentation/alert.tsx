import { useId, type ReactElement, type ReactNode } from 'react';
import { Animation } from '../../renderer/animation/index.js';
import { Transition, transition } from '../animation/transition.js';
import { Button } from '../buttons/button.js';
import { element } from '../core/element.js';
import { defineModifier } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { useStrings } from '../core/strings.js';
import { compositingGroup } from '../effects/compositing.js';
import { useEnvironment } from '../environment/environment.js';
import { onTapGesture } from '../events/tap-gesture.js';
import { frame } from '../frames/frame.js';
import { padding } from '../frames/padding.js';
import { ScrollView } from '../scrolling/scroll-view.js';
import { VStack } from '../stacks/stacks.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { font } from '../text/font.js';
import { asView } from '../text/text.js';
import { AlertActions } from './alert-actions.js';
import { afterPress } from './contexts.js';
import { checkPresentation, useDialog, type PresentationOptions } from './dialog.js';
import { Filling } from './filling.js';
import { floatingCard, standardText } from './floating-card.js';
import { hostInsetsKey } from './keys.js';
import { declare, Modal, Presented } from './presented.js';
import { Scrim } from './scrim.js';

export interface AlertOptions extends PresentationOptions {
  /** A string or a view to show under the title. */
  message?: ReactNode;
  /**
   * Buttons. After its own `onPress`, each leads to `onDismiss`.
   * @default <Button>OK</Button>
   */
  actions?: ReactNode;
}

const appearance = () =>
  Transition.opacity
    .combined(Transition.scale(1.08))
    .animation(Animation.easeOut({ duration: 0.2 }));

interface AlertProps extends AlertOptions {
  title: ReactNode;
  /** Whether it offers a choice, which a tap outside declines. At a compact width it then lies under the thumb. */
  isChoice?: boolean;
}

export function Alert(props: AlertProps): ReactElement {
  const { isChoice = false } = props;
  const isLow = useEnvironment('horizontalSizeClass') === 'compact' && isChoice;
  const { ok } = useStrings();
  const { title, actions = <Button>{ok}</Button>, onDismiss } = props;
  const message = asView(props.message);
  const insets = useScope('alert()').environment.get(hostInsetsKey);

  const [titleId, messageId] = [useId(), useId()];
  const { presentation, dialog } = useDialog(onDismiss, {
    role: 'alertdialog',
    'aria-labelledby': titleId,
    'aria-describedby': message ? messageId : undefined,
  });
  const withId = (id: string) => element({ attributes: { id } });

  return (
    <Presented {...presentation}>
      <Scrim modifiers={[isChoice && onTapGesture(() => onDismiss())]} />
      <Filling
        name="alert"
        modifiers={[padding(16), padding(insets), compositingGroup(), transition(appearance())]}
      >
        <ScrollView
          shrinkToFit
          modifiers={[
            standardText(),
            floatingCard(34),
            dialog,
            frame({ maxWidth: isLow ? 420 : 300 }),
            isLow && frame({ maxHeight: Infinity, alignment: 'bottom' }),
          ]}
        >
          <VStack alignment="leading" spacing={20} modifiers={[padding(14)]}>
            <VStack
              alignment="leading"
              spacing={6}
              modifiers={[padding({ horizontal: 8, top: 8 })]}
            >
              <VStack modifiers={[font('headline'), withId(titleId)]}>{asView(title)}</VStack>
              {message && (
                <VStack
                  alignment="leading"
                  modifiers={[font('subheadline'), foregroundStyle('secondary'), withId(messageId)]}
                >
                  {message}
                </VStack>
              )}
            </VStack>
            <AlertActions isColumn={isChoice} modifiers={[afterPress(() => onDismiss())]}>
              {actions}
            </AlertActions>
          </VStack>
        </ScrollView>
      </Filling>
    </Presented>
  );
}

/**
 * Shows a modal alert. Escape and each of its buttons dismiss it, and a tap outside does not.
 * @example
 * alert('Delete this note?', {
 *   isPresented: isAsking,
 *   onDismiss: () => setIsAsking(false),
 *   actions: <><Button role="destructive" onPress={remove}>Delete</Button><Button role="cancel">Cancel</Button></>,
 * })
 */
export const alert = defineModifier('alert', (chain, title: ReactNode, options: AlertOptions) => {
  chain.check.options(options, ['isPresented', 'onDismiss', 'message', 'actions']);
  checkPresentation(options, chain.check);
  declare(
    chain,
    <Modal isPresented={options.isPresented}>
      <Alert {...options} title={title} />
    </Modal>,
  );
});
