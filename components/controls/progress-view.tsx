import { createElement, type ReactElement } from 'react';
import { clamp } from '../../renderer/values/index.js';
import { controlSizeKey, labelsHiddenKey, tintOr } from '../core/control-keys.js';
import { defineView } from '../core/define-view.js';
import { element } from '../core/element.js';
import { Modified } from '../core/modified.js';
import { ScopeContext } from '../core/scope.js';
import { opacity } from '../effects/visibility.js';
import { HStack, VStack } from '../stacks/stacks.js';
import { background } from '../styling/background.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { asView } from '../text/text.js';
import { ProgressBar } from './bar.js';
import { useControl, type Control, type LabeledProps } from './control.js';
import { progressLookKey, type ProgressLookProps } from './looks.js';
import { Spinner } from './spinner.js';

export interface ProgressViewProps extends LabeledProps {
  /** How much of `total` is done. Without it, a spinner shows. */
  value?: number | null | undefined;
  /** @default 1 */
  total?: number;
}

/**
 * A bar under its label for a task that is partly done, or a spinner over it for one of unknown length.
 * @example <ProgressView label="Uploading" value={sent} total={size} />
 * @example <ProgressView label="Loading" />
 */
export const ProgressView = defineView(
  'ProgressView',
  function ProgressView(props: ProgressViewProps): ReactElement {
    const { label } = props;
    const control = useControl('ProgressView', props);
    const { check, environment, labelId, labelledBy } = control;
    const total = check.length('total', props.total) ?? 1;
    const given = check.number('value', props.value);
    const value = given === undefined ? undefined : clamp(given, 0, total);
    const isSpinner = value === undefined;
    const isLabelHidden = environment.get(labelsHiddenKey);

    const title = Boolean(label) && (
      <HStack
        modifiers={[
          isSpinner && foregroundStyle('secondary'),
          element({ attributes: { id: labelId, hidden: isLabelHidden ? '' : undefined } }),
          isLabelHidden && opacity(0),
        ]}
      >
        {asView(label)}
      </HStack>
    );
    const role = element({
      attributes: {
        role: 'progressbar',
        'aria-labelledby': labelledBy,
        'aria-valuemax': isSpinner ? undefined : String(total),
        'aria-valuenow': value?.toString(),
      },
    });
    const share = isSpinner ? undefined : total > 0 ? value / total : 0;
    const Look = environment.get(progressLookKey) ?? (isSpinner ? SpinnerLook : BarLook);
    return (
      <ScopeContext value={control.scope}>
        <Modified name="ProgressView" modifiers={[isLabelHidden && title && background(title)]}>
          {createElement(Look, {
            share,
            title: title && !isLabelHidden ? title : undefined,
            role,
            control,
          })}
        </Modified>
      </ScopeContext>
    );
  },
);

const SIDES = { mini: 12, small: 14, regular: 20, large: 36, extraLarge: 44 };

export const spinnerSide = ({ environment, scale }: Control): number =>
  SIDES[environment.get(controlSizeKey)] * scale;

export const SpinnerLook = ({ title, role, control }: ProgressLookProps): ReactElement => (
  <VStack spacing={8}>
    <Spinner
      side={spinnerSide(control)}
      style={tintOr('gray', control.environment)}
      modifiers={[role]}
    />
    {title}
  </VStack>
);

export const BarLook = ({ share = 0, title, role }: ProgressLookProps): ReactElement => (
  <VStack alignment="leading" spacing={4}>
    {title}
    <ProgressBar share={share} modifiers={[role]} />
  </VStack>
);
