import { createElement, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { show } from '../../renderer/values/index.js';
import { labelOnlyInColumn, useControl, type LabeledProps } from '../controls/control.js';
import { useFormControl, type NamedProps } from '../controls/form-value.js';
import { pickerRowsKey } from '../controls/looks.js';
import { hasLabelColumnKey } from '../core/control-keys.js';
import { defineView } from '../core/define-view.js';
import type { InferredFrom } from '../core/inferred-from.js';
import { Modified } from '../core/modified.js';
import { defineModifier } from '../core/modifier.js';
import { ScopeContext } from '../core/scope.js';
import { checkStyleChoice } from '../core/style-choice.js';
import { LabeledRow } from '../labels/labeled-row.js';
import { outsideRows } from '../lists/outside-rows.js';
import { listRowInsets } from '../lists/row-settings.js';
import { plainText } from '../text/text.js';
import { checkOptions, pickerStyleKey, type PickerOption, type PickerValue } from './choice.js';
import { CustomPicker, customPickerKey, type PickerStyleProps } from './custom-picker.js';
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

/** How a Picker shows its options: a built-in look, or a component that draws them. */
export type PickerStyle =
  'menu' | 'segmented' | 'wheel' | 'inline' | ComponentType<PickerStyleProps>;

const STYLES = {
  menu: MenuPicker,
  segmented: SegmentedPicker,
  wheel: WheelPicker,
  inline: InlinePicker,
};

/**
 * Sets the look of the Pickers inside. That is `'menu'` by default, and `'inline'` in a Menu.
 * @example pickerStyle('segmented')
 */
export const pickerStyle = defineModifier('pickerStyle', (chain, style: PickerStyle) => {
  checkStyleChoice(style, Object.keys(STYLES), chain.check);
  const isNamed = typeof style === 'string';
  chain.inherit(
    pickerStyleKey,
    isNamed ? { name: style, Style: STYLES[style] } : { name: 'custom', Style: CustomPicker },
  );
  chain.inherit(customPickerKey, isNamed ? null : style);
});

interface Choices<Value> {
  /** The value of the chosen option, or `null` for none. */
  value: Value | null | undefined;
  options: readonly (Value | { readonly value: Value; readonly label: ReactNode })[];
}

interface PickerComponent {
  <Value extends PickerValue>(
    props: InferredFrom<Choices<Value>, PickerProps<Value>>,
  ): ReactElement;
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- In one union, both would tell the type.
  <Value extends PickerValue>(props: PickerProps<Value>): ReactElement;
}

/**
 * Chooses one of several options, from a menu, a row of segments or a wheel.
 * @example <Picker label="Size" options={['Small', 'Large']} value={size} onChange={setSize} />
 */
export const Picker = defineView('Picker', function Picker<
  Value extends PickerValue,
>(props: PickerProps<Value>): ReactElement {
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
  // A custom style may show the label, and a test would then find its words twice.
  const name =
    (style === 'custom' && !control.environment.get(hasLabelColumnKey) && plainText(label)) ||
    undefined;
  const values = options.map((option) => option.value);
  return (
    <LabeledRow
      owner={control}
      label={name ? undefined : label}
      modifiers={style === 'menu' ? undefined : [labelOnlyInColumn, fillsRow]}
    >
      <Modified name="Picker" modifiers={[style !== 'inline' && outsideRows, inForm]}>
        <Style {...{ control, label, labels, values, selected, onSelect, name }} />
      </Modified>
    </LabeledRow>
  );
}) as PickerComponent;
