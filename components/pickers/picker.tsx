import { createElement, type ComponentType, type ReactElement } from 'react';
import { EnvironmentKey, show } from '../../renderer/values/index.js';
import { labelOnlyInColumn, useControl, type LabeledProps } from '../controls/control.js';
import { useFormControl, type NamedProps } from '../controls/form-value.js';
import { pickerRowsKey } from '../controls/looks.js';
import { Modified } from '../core/modified.js';
import { defineModifier } from '../core/modifier.js';
import { ScopeContext } from '../core/scope.js';
import { LabeledRow } from '../labels/labeled-row.js';
import { listRowInsets } from '../lists/row-settings.js';
import { checkOptions, type ChoiceProps, type PickerOption, type PickerValue } from './choice.js';
import { InlinePicker } from './inline-picker.js';
import { MenuPicker } from './menu-picker.js';
import { SegmentedPicker } from './segmented-picker.js';
import { WheelPicker } from './wheel-picker.js';

export interface PickerProps<Value extends PickerValue = PickerValue>
  extends LabeledProps, NamedProps {
  /** The value of the chosen option. `null` and `undefined` choose none, unless an option has that value. */
  value: Value | null | undefined;
  onChange?: (value: Value) => void;
  options: readonly PickerOption<Value>[];
}

/** How a Picker shows its options. */
export type PickerStyle = 'menu' | 'segmented' | 'wheel' | 'inline';

const STYLES = {
  menu: MenuPicker,
  segmented: SegmentedPicker,
  wheel: WheelPicker,
  inline: InlinePicker,
};

/** It holds the component too, so that a page that sets no style downloads only the menu. */
const pickerStyleKey = new EnvironmentKey<{
  name: PickerStyle;
  Style: ComponentType<ChoiceProps>;
} | null>(null);

/**
 * Sets the look of the Pickers inside. That is `'menu'` by default, and `'inline'` in a Menu.
 * @example pickerStyle('segmented')
 */
export const pickerStyle = defineModifier('pickerStyle', (chain, style: PickerStyle) => {
  const Style = chain.check.lookUp('the style', style, STYLES);
  chain.inherit(pickerStyleKey, { name: style, Style });
});

/**
 * Chooses one of several options, from a menu, a row of segments or a wheel.
 * @example <Picker label="Size" options={['Small', 'Large']} value={size} onChange={setSize} />
 */
export function Picker<Value extends PickerValue>(props: PickerProps<Value>): ReactElement {
  const { value, onChange, label } = props;
  const control = useControl('Picker', props);
  const { check } = control;
  const options = checkOptions(props.options, check);
  const selected = options.findIndex((option) => option.value === value);
  if (onChange !== undefined) check.callback('onChange', onChange);
  if (selected < 0 && value !== undefined && value !== null) {
    const values = show(options.map((option) => option.value));
    const problem = `value ${show(value)} matches no option, so none is chosen`;
    check.warn(`value ${show(value)}`, problem, `Pass one of ${values}, or null.`);
  }
  const onSelect = (index: number) => {
    const option = options[index];
    if (option && option.value !== value) onChange?.(option.value);
  };
  const asked = control.environment.get(pickerStyleKey);
  const { name: style, Style } = asked ?? { name: 'menu', Style: MenuPicker };
  const labels = options.map((option) => option.label);
  // In a list, inline options are as high as rows, and need no room above and below.
  const fillsRow = style === 'inline' && listRowInsets({ horizontal: 16 });
  const inForm = useFormControl(control, props, selected < 0 ? undefined : String(value ?? ''));
  const Rows = control.environment.get(pickerRowsKey);
  const asksForMenu = asked?.name === 'menu';
  if (Rows) {
    const rows = createElement(Rows, { label, labels, selected, onSelect, asksForMenu });
    return <ScopeContext value={control.scope}>{rows}</ScopeContext>;
  }
  return (
    <LabeledRow
      owner={control}
      label={label}
      modifiers={style === 'menu' ? undefined : [labelOnlyInColumn, fillsRow]}
    >
      <Modified name="Picker" modifiers={[inForm]}>
        <Style control={control} labels={labels} selected={selected} onSelect={onSelect} />
      </Modified>
    </LabeledRow>
  );
}
