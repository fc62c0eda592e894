import type { ComponentType, ReactNode } from 'react';
import type { Collection } from '../../renderer/interaction/index.js';
import { EnvironmentKey, show, type Check } from '../../renderer/values/index.js';
import { pressable } from '../buttons/button.js';
import type { Control } from '../controls/control.js';
import { element, useElementHandle } from '../core/element.js';
import { textOf } from '../core/text-of.js';
import { useRovingFocus } from '../keyboard/use-roving-focus.js';

/** What a Picker can hold. Values are compared with `===`. */
export type PickerValue = string | number | boolean | null;

/** A string or a number that is its own label, or a value with a label. */
export type PickerOption<Value extends PickerValue = PickerValue> =
  (Value & (string | number)) | { readonly value: Value; readonly label: ReactNode };

/** What each style of Picker is given. */
export interface ChoiceProps {
  readonly control: Control;
  readonly label: ReactNode;
  readonly labels: readonly ReactNode[];
  readonly values: readonly PickerValue[];
  /** -1 if no option is chosen. */
  readonly selected: number;
  readonly onSelect: (index: number) => void;
  /** Set where no element holds its label. */
  readonly name: string | undefined;
}

/** It holds the component too, so that a page that sets no style downloads only the menu. */
export const pickerStyleKey = new EnvironmentKey<{
  name: string;
  Style: ComponentType<ChoiceProps>;
} | null>(null);

export function checkOptions<Value extends PickerValue>(
  options: readonly PickerOption<Value>[],
  check: Check,
) {
  const remedy = 'Pass a list of strings, numbers or { value, label }.';
  const given: unknown = options;
  if (!Array.isArray(given)) throw check.error(`options is ${show(given)}`, remedy);
  const seen = new Set<Value>();
  return options.map((option): { value: Value; label: ReactNode } => {
    const isBare = typeof option === 'string' || typeof option === 'number';
    if (!isBare && !('value' in Object(option) && 'label' in Object(option))) {
      throw check.error(`options holds ${show(option)}`, remedy);
    }
    const entry = isBare ? { value: option, label: String(option) } : option;
    if (seen.has(entry.value)) {
      const problem = `two options have the value ${show(entry.value)}, so the first one counts`;
      check.warn('duplicate', problem, 'Give each option a value of its own.');
    }
    seen.add(entry.value);
    return entry;
  });
}

/** The options, for the keys that move among them. */
export const collectionOf = (labels: readonly ReactNode[]): Collection =>
  labels.map((label, id) => ({
    id,
    get text() {
      return textOf(label);
    },
  }));

/** For a Picker that shows all its options. */
export function useOptions(
  { control, labels, selected, onSelect, name }: ChoiceProps,
  role: 'radiogroup' | 'listbox',
  pageSize?: number,
) {
  const isRadio = role === 'radiogroup';
  const { item, keydown, moveTo } = useRovingFocus({
    environment: control.environment,
    items: collectionOf(labels),
    selected,
    onSelect,
    ...(isRadio
      ? { orientation: 'both', wraps: true }
      : { orientation: 'vertical', findsByLetter: true }),
    pageSize,
  });
  const handle = useElementHandle();
  const attributes = {
    role,
    'aria-label': name,
    'aria-labelledby': name ? undefined : control.labelledBy,
    'aria-disabled': control.isEnabled ? undefined : 'true',
  };
  const [itemRole, state] = isRadio ? ['radio', 'aria-checked'] : ['option', 'aria-selected'];
  return {
    handle,
    moveTo,
    /** For the view that holds the options. */
    container: element({ attributes, handle, on: { keydown } }),
    option: (index: number, dimsOnPress: boolean) =>
      pressable(() => moveTo(index), {
        dimsOnPress,
        element: item(index, { role: itemRole, [state]: String(index === selected) }),
      }),
  };
}
