import { EnvironmentKey, type Environment, type ShapeStyle } from '../../renderer/values/index.js';
import type { Scope } from './scope.js';

// What a list tells the views in its rows.

/** Whether the view is inside a row of a List or of a grouped Form. */
export const isInListKey = new EnvironmentKey(false);

/**
 * For the rows of a sidebar: whether what they lead to is shown beside them or in their place. Only the
 * second kind has chevrons.
 */
export const sidebarRowKey = new EnvironmentKey<'beside' | 'folded' | null>(null);

/** Whether a view with this scope is itself a row, and not just inside one. */
export const isRowIn = ({ links }: Scope): boolean =>
  links.some((link) => link?.Layer.rowPart === 'row');

export const minRowHeightKey = new EnvironmentKey<number | null>(null);

export const minRowHeightIn = (environment: Environment): number =>
  environment.get(minRowHeightKey) ?? (environment.get(sidebarRowKey) === 'beside' ? 44 : 52);

/** The colour of the icons of Labels in rows. Without one, it is the tint. */
export const itemTintKey = new EnvironmentKey<ShapeStyle | null>(null);
