import { type ComponentType, type ReactElement, type ReactNode } from 'react';
import { EnvironmentKey } from '../../renderer/values/index.js';
import { type Modifier, type ViewProps } from '../core/modifier.js';
import { type Control } from './control.js';

// What a modifier or a menu puts in a control's place. It brings its own code, so that a page without
// it does not download that.

export interface ToggleLookProps extends ViewProps {
  label: ReactNode;
  value: boolean;
  onToggle: () => void;
  control: Control;
}

export const toggleLookKey = new EnvironmentKey<ComponentType<ToggleLookProps> | null>(null);

export interface PickerRowsProps extends ViewProps {
  label: ReactNode;
  labels: readonly ReactNode[];
  selected: number;
  /** Whether the style `'menu'` was asked for, and is not just the default. */
  asksForMenu: boolean;
  onSelect: (index: number) => void;
}

export const pickerRowsKey = new EnvironmentKey<ComponentType<PickerRowsProps> | null>(null);

export interface ProgressLookProps {
  /** From 0 to 1. It is left out for a task of unknown length. */
  share: number | undefined;
  /** The label, unless there is none to show. */
  title: ReactElement | undefined;
  /** Makes a view the progress bar, for assistive technology. */
  role: Modifier;
  control: Control;
}

export const progressLookKey = new EnvironmentKey<ComponentType<ProgressLookProps> | null>(null);
