import { createContext } from 'react';
import { LayoutValueKey } from '../../renderer/layout/index.js';
import { EnvironmentKey } from '../../renderer/values/index.js';
import type { Identity } from '../core/identity.js';
import type { Modifier, Modifiers } from '../core/modifier.js';

/** Rows on cards; from edge to edge under headers that stay in sight; or close together, with a capsule for the selection. */
export type ListStyle = 'grouped' | 'plain' | 'sidebar';

/** Rows on cards, or labels in one column and controls in another. */
export type FormStyle = 'grouped' | 'columns';

/** Without one, the style depends on where the List is. */
export const listStyleKey = new EnvironmentKey<ListStyle | null>(null);
export const formStyleKey = new EnvironmentKey<FormStyle>('grouped');

/** How the List or Form around a Section wants its header and its footer to look. */
export const sectionStyleKey = new EnvironmentKey<{ header?: Modifiers; footer?: Modifiers }>({});

export const scrollContentBackgroundKey = new EnvironmentKey(true);

/** How many rows can be selected. Under `'none'` they still take the focus. */
export type SelectionMode = 'none' | 'one' | 'many';

/** What `listSelection` adds to the List inside it. */
export interface Selecting {
  /** Goes around each row. */
  readonly row: Modifier;
  readonly mode: SelectionMode;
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
  readonly isSidebar: boolean;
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

/** In points. Without one, the list's style decides. */
export const sectionSpacingKey = new EnvironmentKey<number | null>(null);

/** What `badge` asks a link to show. */
export const linkBadgeKey = new EnvironmentKey<Modifier | null>(null);

export const isEditingKey = new EnvironmentKey(false);

/** Whether the DisclosureGroup that a row heads is open. */
export const isExpandedKey = new LayoutValueKey<boolean | undefined>(undefined);

/** Where a row stands in an OutlineGroup. */
export interface OutlinePlace {
  /** 0 for a root. */
  readonly level: number;
  /** Its index among its siblings, and their number. */
  readonly position: number;
  readonly count: number;
  /** Left out for a leaf. */
  readonly isExpanded: boolean | undefined;
}

export interface OutlineRow {
  readonly place: OutlinePlace;
  /** What it reads as, without its chevron. */
  readonly words: string;
  toggle(): void;
}

export const outlineRowKey = new LayoutValueKey<OutlineRow | undefined>(undefined);

/** Gives the level of each item of an outline's ForEach, built or not. */
export const itemLevelKey = new EnvironmentKey<((index: number) => number) | null>(null, {
  affects: 'nothing',
});

/** Takes the modifier that lets the rows of the List around have the focus, where none can be selected. */
export const FocusRowsContext = createContext<((row: Modifier) => void) | undefined>(undefined);
