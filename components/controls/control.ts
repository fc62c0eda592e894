import { useId, type ReactNode } from 'react';
import { isEnabledKey } from '../../renderer/input/index.js';
import { dynamicTypeSizeKey, runStyleOf, typeScale } from '../../renderer/text/index.js';
import { isRightToLeft } from '../../renderer/values/index.js';
import {
  controlLabelKey,
  DISABLED_OPACITY,
  hasLabelColumnKey,
  labelsHiddenKey,
  tintIn,
} from '../core/control-keys.js';
import { modifier, type Modifier, type Modifiers, type ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { compositingGroup } from '../effects/compositing.js';
import { opacity } from '../effects/visibility.js';
import { alignmentGuide } from '../frames/alignment-guide.js';

export interface LabeledProps extends ViewProps {
  /** A string or a view. It names the control, even under `labelsHidden`. */
  label?: ReactNode;
}

/** What a control made of other views needs to know of the place inside its own modifiers. */
export function useControl(name: string, props: LabeledProps) {
  const { label, modifiers } = props;
  const { check, environment } = useView(name, modifiers);
  const labelId = useId();
  if ('children' in props && props.children)
    check.warn('children', 'its children are not shown', 'Pass them as label.');
  return {
    check,
    environment,
    labelId,
    /** For `aria-labelledby`: its own label, or else that of a LabeledContent around it. */
    labelledBy: label ? labelId : (environment.get(controlLabelKey) ?? undefined),
    tint: tintIn(environment),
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

/** The modifiers of a control that shows its label only in the label column of a Form. */
export const withUnseenLabel = ({ environment }: Control, modifiers?: Modifiers): Modifiers => [
  !environment.get(hasLabelColumnKey) &&
    modifier('label', (chain) => chain.inherit(labelsHiddenKey, true)),
  modifiers,
];

/** A keydown handler from a table of keys. Shortcuts such as Alt+Left stay the browser's. */
export const onKeys =
  <Value>(
    { isEnabled }: Control,
    table: Readonly<Record<string, Value | undefined>>,
    handler: (value: Value) => void,
  ) =>
  (event: KeyboardEvent): void => {
    const value = table[event.key];
    if (value === undefined || !isEnabled || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    handler(value);
  };

/** The left and right arrows, for a row that runs from the leading edge. */
export const sideArrows = <Value>({ isMirrored }: Control, back: Value, forward: Value) => ({
  ArrowLeft: isMirrored ? forward : back,
  ArrowRight: isMirrored ? back : forward,
});

/** Gives a control without text the baseline of a line that is centred on it. */
export const onFirstLine = ({ environment }: Control): Modifier =>
  alignmentGuide(
    'firstTextBaseline',
    ({ height }) => (height + runStyleOf(environment).font.capHeight) / 2,
  );

/** Fades a disabled control as one picture, so that its track does not show through its thumb. */
export const dimmed = ({ isEnabled }: Control): Modifiers => [
  !isEnabled && compositingGroup(),
  !isEnabled && opacity(DISABLED_OPACITY),
];
