import type { ReactElement } from 'react';
import { clamp } from '../../renderer/values/index.js';
import { labelsHiddenKey, tintKey } from '../core/control-keys.js';
import { element } from '../core/element.js';
import { opacity } from '../effects/visibility.js';
import { HStack, VStack } from '../stacks/stacks.js';
import { background } from '../styling/background.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { asView } from '../text/text.js';
import { useControl, type LabeledProps } from './control.js';
import { Bar } from './parts.js';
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
export function ProgressView(props: ProgressViewProps): ReactElement {
  const { label, modifiers } = props;
  const { check, environment, labelId, labelledBy, tint, scale } = useControl(
    'ProgressView',
    props,
  );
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
  const shownTitle = !isLabelHidden && title;
  const all = [isLabelHidden && title && background(title), modifiers];
  return isSpinner ? (
    <VStack spacing={8} modifiers={all}>
      <Spinner side={20 * scale} style={environment.get(tintKey) ?? 'gray'} modifiers={[role]} />
      {shownTitle}
    </VStack>
  ) : (
    <VStack alignment="leading" spacing={4} modifiers={all}>
      {shownTitle}
      <Bar share={total > 0 ? value / total : 0} tint={tint} height={4} modifiers={[role]} />
    </VStack>
  );
}
