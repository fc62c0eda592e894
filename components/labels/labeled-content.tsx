import { createElement, useId, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { EnvironmentKey } from '../../renderer/values/index.js';
import { controlLabelKey, labelsHiddenKey } from '../core/control-keys.js';
import { defineView } from '../core/define-view.js';
import { element } from '../core/element.js';
import { useModifiedScope } from '../core/modified.js';
import { defineModifier, type ContainerProps } from '../core/modifier.js';
import { checkStyleChoice } from '../core/style-choice.js';
import { HStack } from '../stacks/stacks.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { asView, plainText, Text } from '../text/text.js';
import { LabeledRow } from './labeled-row.js';

/** What a custom style for LabeledContent is given. Each is one view. */
export interface LabeledContentStyleProps {
  label: ReactElement;
  content: ReactElement;
}

/** The usual row, or a component that lays out the label and the content. */
export type LabeledContentStyle = 'automatic' | ComponentType<LabeledContentStyleProps>;

const styleKey = new EnvironmentKey<ComponentType<LabeledContentStyleProps> | null>(null);

const namedBy = defineModifier('label', (chain, id: string) => chain.inherit(controlLabelKey, id));
const AS_VALUE = [foregroundStyle('secondary')];

export interface LabeledContentProps extends ContainerProps {
  /** A string or a view. It also names a control inside that has no label of its own. */
  label: ReactNode;
}

/**
 * A label and its content, which line up with the controls of a Form. A string is shown as a value.
 * @example <LabeledContent label="Version">1.4</LabeledContent>
 */
export const LabeledContent = defineView(
  'LabeledContent',
  function LabeledContent({ label, modifiers, children }: LabeledContentProps): ReactElement {
    const labelId = useId();
    const content = asView(children);
    const named = namedBy(labelId);
    const scope = useModifiedScope('LabeledContent', modifiers);
    const Style = scope.environment.get(styleKey);
    if (Style) {
      const parts = {
        label: (
          <HStack modifiers={[element({ attributes: { id: labelId } })]}>{asView(label)}</HStack>
        ),
        content: <HStack modifiers={[named]}>{content}</HStack>,
      };
      return (
        <HStack modifiers={[labeledContentStyle('automatic'), modifiers]}>
          {createElement(Style, parts)}
        </HStack>
      );
    }
    const text = plainText(children);
    return (
      <LabeledRow owner={{ name: 'LabeledContent', scope, labelId }} label={label}>
        {text ? (
          <Text modifiers={AS_VALUE}>{text}</Text>
        ) : (
          <HStack modifiers={[named]}>{content}</HStack>
        )}
      </LabeledRow>
    );
  },
);

/**
 * Hides the labels of the controls inside. Assistive technology still reads them.
 * @example <Toggle label="Wi-Fi" value={isOn} onChange={setIsOn} modifiers={[labelsHidden()]} />
 */
export const labelsHidden = defineModifier('labelsHidden', (chain) =>
  chain.inherit(labelsHiddenKey, true),
);

/**
 * Lays out each LabeledContent inside with a component of your own.
 * @example labeledContentStyle(LabelAbove)
 */
export const labeledContentStyle = defineModifier(
  'labeledContentStyle',
  (chain, style: LabeledContentStyle) => {
    checkStyleChoice(style, ['automatic'], chain.check);
    chain.inherit(styleKey, typeof style === 'string' ? null : style);
  },
);
