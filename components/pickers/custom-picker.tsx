import { createElement, type ComponentType, type ReactElement } from 'react';
import { IMPLICIT_COLUMN, ImplicitStackLayer } from '../../renderer/layout/index.js';
import { EnvironmentKey } from '../../renderer/values/index.js';
import { hasLabelColumnKey, labelsHiddenKey } from '../core/control-keys.js';
import { defineModifier, modifier, type Modifiers } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { HStack } from '../stacks/stacks.js';
import { asView } from '../text/text.js';
import { pickerStyleKey, useOptions, type ChoiceProps, type PickerValue } from './choice.js';

/** One option of a Picker, for a style to draw. */
export interface PickerStyleOption {
  readonly value: PickerValue;
  /** One view. Put it in a `Group` to give it modifiers. */
  readonly label: ReactElement;
  readonly isSelected: boolean;
  /** Give these to the view that shows the option, after its looks. They make it a radio button. */
  readonly modifiers: Modifiers;
}

/** What a custom picker style is given. All that it draws is one radio group. */
export interface PickerStyleProps {
  /** The picker's label, or `null` if it has none to show. It names the group whether or not it is shown. */
  label: ReactElement | null;
  options: readonly PickerStyleOption[];
}

export const customPickerKey = new EnvironmentKey<ComponentType<PickerStyleProps> | null>(null);

/** A Picker inside the style would otherwise call the style again. */
const plain = modifier('pickerStyle', (chain) => chain.inherit(pickerStyleKey, null));

/** The row around it hides labels, which must not hide those of the views in the style. */
const showingLabels = defineModifier('pickerStyle', (chain, areHidden: boolean) =>
  chain.inherit(labelsHiddenKey, areHidden),
);

/** A radio group that a component of the app's draws. */
export function CustomPicker(props: ChoiceProps): ReactElement {
  const { control, labels, values, selected, label } = props;
  const { environment } = control;
  const { container, option } = useOptions(props, 'radiogroup');
  const Style = environment.get(customPickerKey);
  const isShownApart = environment.get(labelsHiddenKey) || environment.get(hasLabelColumnKey);
  const options = labels.map((each, index) => ({
    value: values[index] ?? null,
    label: <HStack>{asView(each)}</HStack>,
    isSelected: index === selected,
    modifiers: [option(index, false)],
  }));
  const title = asView(label) && !isShownApart ? <HStack>{asView(label)}</HStack> : null;
  return useView('Picker', [
    plain,
    showingLabels(environment.get(labelsHiddenKey)),
    container,
  ]).render(
    ImplicitStackLayer,
    IMPLICIT_COLUMN,
    Style && createElement(Style, { label: title, options }),
  );
}
