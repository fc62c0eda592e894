import { LayoutValueKey } from '../../renderer/layout/index.js';
import { EnvironmentKey, NO_INSETS } from '../../renderer/values/index.js';

/**
 * All behind a modal dialog is out of reach, and all behind a modeless one stays in use. Suggestions
 * close as a menu does, but leave the page in use and the focus in their field.
 */
export type PresentationKind = 'modal' | 'modeless' | 'menu' | 'suggestions';

/** How a presented view stands to the others. */
export interface Level {
  /** Higher ones lie in front. */
  readonly order: number;
  readonly kind: PresentationKind;
}

export const levelKey = new LayoutValueKey<Level>({ order: 0, kind: 'menu' });

/** The Host's own safe area insets, for views that are shown outside its content. */
export const hostInsetsKey = new EnvironmentKey(NO_INSETS);
