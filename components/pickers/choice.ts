import type { ReactNode } from 'react';
import { show, type Check } from '../../renderer/values/index.js';
import type { Control } from '../controls/control.js';
import { useElementHandle } from '../core/element.js';

/** What a Picker can hold. Values are compared with `===`. */
export type PickerValue = string | number | boolean | null;

/** A string or a number that is its own label, or a value with a label. */
export type PickerOption<Value extends PickerValue = PickerValue> =
  (Value & (string | number)) | { readonly value: Value; readonly label: ReactNode };

/** What each style of Picker is given. */
export interface ChoiceProps {
  readonly control: Control;
  readonly labels: readonly ReactNode[];
  /** -1 if no option is chosen. */
  readonly selected: number;
  readonly onSelect: (index: number) => void;
}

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

/** For options of which one is the tab stop, and among which the focus moves with the choice. */
export function useRovingFocus({ control, selected, onSelect }: ChoiceProps, role: string) {
  const handle = useElementHandle();
  return {
    handle,
    attributesOf: (index: number) => ({
      role,
      tabindex: index === Math.max(0, selected) ? '0' : '-1',
    }),
    groupAttributes: {
      'aria-labelledby': control.labelledBy,
      'aria-disabled': control.isEnabled ? undefined : 'true',
    },
    moveTo: (index: number) => {
      // The choice goes first, so that a wheel turns to it before the focus can scroll there.
      onSelect(index);
      const options = handle.element?.querySelectorAll<HTMLElement>(`[role=${role}]`);
      options?.[index]?.focus({ preventScroll: true });
    },
  };
}
