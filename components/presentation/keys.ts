import { LayoutValueKey } from '../../renderer/layout/index.js';
import { EnvironmentKey, NO_INSETS } from '../../renderer/values/index.js';

/** How a presented view stands to the others. */
export interface Level {
  /** Higher ones lie in front. */
  readonly order: number;
  /** Whether all behind it is out of reach. */
  readonly isModal: boolean;
}

export const levelKey = new LayoutValueKey<Level>({ order: 0, isModal: false });

/** The Host's own safe area insets, for views that are shown outside its content. */
export const hostInsetsKey = new EnvironmentKey(NO_INSETS);
