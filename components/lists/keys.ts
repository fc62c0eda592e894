import { LayoutValueKey } from '../../renderer/layout/index.js';
import { EnvironmentKey, type Environment, type ShapeStyle } from '../../renderer/values/index.js';
import type { Identity } from '../core/identity.js';
import type { Modifier } from '../core/modifier.js';
import type { Scope } from '../core/scope.js';

/** Rows on cards, or from edge to edge under headers that stay in sight. */
export type ListStyle = 'grouped' | 'plain';

/** Rows on cards, or labels in one column and controls in another. */
export type FormStyle = 'grouped' | 'columns';

export const listStyleKey = new EnvironmentKey<ListStyle>('grouped');
export const formStyleKey = new EnvironmentKey<FormStyle>('grouped');

export const scrollContentBackgroundKey = new EnvironmentKey(true);

/** What `listSelection` adds to the List inside it. */
export interface Selecting {
  /** Goes around each row. */
  readonly row: Modifier;
  readonly isMultiple: boolean;
  /** As the app gave it. */
  readonly value: () => unknown;
  /** For a link that is a row. */
  choose(id: Identity): void;
}

export const selectingKey = new EnvironmentKey<Selecting | null>(null, { affects: 'nothing' });

/** What a split view does about the selection in one of its columns. */
export interface SelectingColumn {
  /** Whether to select a row shows another column in place of this one. */
  readonly isFolded: boolean;
  /** The user asks for another selection. */
  willChange(): void;
  /** The app has rendered another one. */
  didChange(): void;
  /** The user has pressed the row that was selected already. */
  didReselect(): void;
  /** The user has pressed a row, and wants to see it. */
  didChoose(): void;
}

export const columnKey = new EnvironmentKey<SelectingColumn | null>(null, { affects: 'nothing' });

/** How many DisclosureGroups a row is a child of. */
export const disclosureDepthKey = new EnvironmentKey(0, { affects: 'nothing' });

/** Whether the view is inside a row of a List or of a grouped Form. */
export const isInListKey = new EnvironmentKey(false);

/** Whether a view with this scope is itself a row, and not just inside one. */
export const isRowIn = ({ links }: Scope): boolean =>
  links.some((link) => link?.Layer.rowPart === 'row');

export const minRowHeightKey = new EnvironmentKey<number | null>(null);

export const minRowHeightIn = (environment: Environment): number =>
  environment.get(minRowHeightKey) ?? 52;

/** In points. Without one, the list's style decides. */
export const sectionSpacingKey = new EnvironmentKey<number | null>(null);

/** The colour of the icons of Labels in rows. Without one, it is the tint. */
export const itemTintKey = new EnvironmentKey<ShapeStyle | null>(null);

export const isEditingKey = new EnvironmentKey(false);

/** Whether the DisclosureGroup that a row heads is open. */
export const isExpandedKey = new LayoutValueKey<boolean | undefined>(undefined);
