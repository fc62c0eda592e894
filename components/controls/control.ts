import { useId, type ReactNode } from 'react';
import { isEnabledKey } from '../../renderer/input/index.js';
import { dynamicTypeSizeKey, runStyleOf, typeScale } from '../../renderer/text/index.js';
import { Environment, isRightToLeft } from '../../renderer/values/index.js';
import {
  controlLabelKey,
  DISABLED_OPACITY,
  hasLabelColumnKey,
  labelsHiddenKey,
} from '../core/control-keys.js';
import { useModifiedScope } from '../core/modified.js';
import { modifier, type Modifiers, type ViewProps } from '../core/modifier.js';
import { compositingGroup } from '../effects/compositing.js';
import { opacity } from '../effects/visibility.js';

export interface LabeledProps extends ViewProps {
  /** A string or a view. It names the control, even under `labelsHidden`. */
  label?: ReactNode;
}

/** What a control made of other views needs to know of the place inside its own modifiers. */
export function useControl(name: string, props: LabeledProps) {
  const { label, modifiers } = props;
  const scope = useModifiedScope(name, modifiers);
  const { environment } = scope;
  const check = environment.checks.forView(name);
  const labelId = useId();
  if ('children' in props && props.children)
    check.warn('children', 'its children are not shown', 'Pass them as label.');
  return {
    name,
    /** It holds the control's modifiers, for the view that is shown for it. */
    scope,
    check,
    environment,
    labelId,
    /** For `aria-labelledby`: its own label, or else that of a LabeledContent around it. */
    labelledBy: label ? labelId : (environment.get(controlLabelKey) ?? undefined),

    isEnabled: environment.get(isEnabledKey),
    isMirrored: isRightToLeft(environment),
    /** How much Dynamic Type enlarges body text. */
    scale: typeScale('body', environment.get(dynamicTypeSizeKey)),
  };
}

export type Control = ReturnType<typeof useControl>;

/** The attributes that make a `<div>` a tab stop for as long as its control is enabled. */
export const focusable = ({ isEnabled, labelledBy }: Control) => ({
  tabindex: isEnabled ? '0' : undefined,
  'aria-disabled': isEnabled ? undefined : 'true',
  'aria-labelledby': labelledBy,
});

/** For a control that shows its label only in the label column of a Form. */
export const labelOnlyInColumn = modifier('label', (chain) => {
  if (!chain.environment.get(hasLabelColumnKey)) chain.inherit(labelsHiddenKey, true);
});

/** The baseline of a line that is centred on a control without text. */
export const centredBaseline = (height: number, environment: Environment): number =>
  (height + runStyleOf(environment).font.capHeight) / 2;

/** Fades a disabled control as one picture, so that its track does not show through its thumb. */
export const dimmed = ({ isEnabled }: Control): Modifiers => [
  !isEnabled && compositingGroup(),
  !isEnabled && opacity(DISABLED_OPACITY),
];
