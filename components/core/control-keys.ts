import type { ComponentType } from 'react';
import {
  Environment,
  EnvironmentKey,
  forcedColorsKey,
  tintKey,
  type ShapeStyle,
} from '../../renderer/values/index.js';

export const DISABLED_OPACITY = 0.35;

/** For a control that has a colour of its own where no tint is set. */
export const tintOr = (usual: ShapeStyle, environment: Environment): ShapeStyle =>
  environment.get(tintKey) || environment.get(forcedColorsKey) ? 'tint' : usual;

export const CONTROL_SIZES = ['mini', 'small', 'regular', 'large', 'extraLarge'] as const;

/** How large buttons and spinners are. */
export type ControlSize = (typeof CONTROL_SIZES)[number];

export const controlSizeKey = new EnvironmentKey<ControlSize>('regular');

export const labelsHiddenKey = new EnvironmentKey(false);
export const hasLabelColumnKey = new EnvironmentKey(false);

/** The id of the label of the LabeledContent around a control, for one with no label of its own. */
export const controlLabelKey = new EnvironmentKey<string | null>(null);

export type AfterPress = (ofButton: Environment) => void;

/** What a menu or an alert does once a button in it has acted. */
export const afterPressKey = new EnvironmentKey<AfterPress | null>(null, { affects: 'nothing' });

/** A component is the chevron that a Menu is to show. */
export const menuIndicatorKey = new EnvironmentKey<ComponentType | 'hidden' | null>(null);
