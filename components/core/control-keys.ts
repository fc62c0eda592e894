import { Environment, EnvironmentKey, type ShapeStyle } from '../../renderer/values/index.js';
import { useScope } from './scope.js';

export const DISABLED_OPACITY = 0.35;

/** With none set, most controls take the accent colour, and some a colour of their own. */
export const tintKey = new EnvironmentKey<ShapeStyle | null>(null, { affects: 'look' });
export const tintIn = (environment: Environment): ShapeStyle =>
  environment.get(tintKey) ?? 'accent';
export const CONTROL_SIZES = ['mini', 'small', 'regular', 'large', 'extraLarge'] as const;

/** How large buttons and spinners are. */
export type ControlSize = (typeof CONTROL_SIZES)[number];

export const controlSizeKey = new EnvironmentKey<ControlSize>('regular');

export const labelsHiddenKey = new EnvironmentKey(false);
export const hasLabelColumnKey = new EnvironmentKey(false);

/** The id of the label of the LabeledContent around a control, for one with no label of its own. */
export const controlLabelKey = new EnvironmentKey<string | null>(null);

/** What a menu or an alert does once a button in it has acted. */
export const afterPressKey = new EnvironmentKey<(() => void) | null>(null, { affects: 'nothing' });

export const useTint = (): ShapeStyle => tintIn(useScope('A control').environment);
