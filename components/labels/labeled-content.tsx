import { useId, type ReactElement, type ReactNode } from 'react';
import { controlLabelKey, labelsHiddenKey } from '../core/control-keys.js';
import { Modified } from '../core/modified.js';
import { modifier, type ContainerProps, type Modifier } from '../core/modifier.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { asView } from '../text/text.js';
import { LabeledRow } from './labeled-row.js';

export interface LabeledContentProps extends ContainerProps {
  /** A string or a view. It also names a control inside that has no label of its own. */
  label: ReactNode;
}

/**
 * A label and its content, which line up with the controls of a Form. A string is shown as a value.
 * @example <LabeledContent label="Version">1.4</LabeledContent>
 */
export function LabeledContent({ label, modifiers, children }: LabeledContentProps): ReactElement {
  const labelId = useId();
  const content = asView(children);
  const named = modifier('label', (chain) => chain.inherit(controlLabelKey, labelId));
  return (
    <LabeledRow label={label} labelId={labelId} modifiers={modifiers}>
      <Modified
        name="LabeledContent"
        modifiers={[named, content !== children && foregroundStyle('secondary')]}
      >
        {content}
      </Modified>
    </LabeledRow>
  );
}

/**
 * Hides the labels of the controls inside. Assistive technology still reads them.
 * @example <Toggle label="Wi-Fi" value={isOn} onChange={setIsOn} modifiers={[labelsHidden()]} />
 */
export const labelsHidden = (): Modifier =>
  modifier('labelsHidden', (chain) => chain.inherit(labelsHiddenKey, true));
