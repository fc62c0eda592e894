import { createContext, type ReactNode } from 'react';
import { PreferenceKey } from '../../renderer/layout/index.js';
import type { Identity } from '../core/identity.js';
import { type IconSource } from '../images/icon-source.js';

/** What a Tab says of itself. */
export interface TabDescription<Value extends Identity = Identity> {
  /** Tells it from the other tabs. */
  value: Value;
  /** A string or a view. A page needs none, and is then named by its number. */
  label?: ReactNode;
  /** What an Icon takes, or any view. */
  icon?: IconSource | ReactNode;
  /** A count or a short text on the icon. 0 shows nothing. */
  badge?: number | string | undefined;
}

/** The TabSection that a tab is in. */
export interface TabSectionDescription {
  /** Tells it from other sections. */
  readonly id: string;
  readonly header: ReactNode;
}

export interface FoundTab<Value extends Identity = Identity> extends TabDescription<Value> {
  /** The TabSection that it is in, if any. */
  section?: TabSectionDescription | undefined;
}

export const TabSectionContext = createContext<TabSectionDescription | undefined>(undefined);

/** Tabs report upwards, so they may be inside a ForEach or a user's component and keep their order. */
export const tabsKey = new PreferenceKey<readonly FoundTab[]>('of the tabs', [], (a, b) => [
  ...a,
  ...b,
]);

/** What a TabView tells its tabs. */
export interface TabState {
  readonly id: string;
  readonly isPaged: boolean;
  readonly selected: Identity | undefined;
  /** The pages that a swipe has brought into sight. */
  readonly inSight: readonly Identity[];
}

export const TabContext = createContext<TabState | undefined>(undefined);

/** The id in the DOM of a tab or of its panel. */
export const idOf = (tabViewId: string, part: 'tab' | 'panel', value: Identity): string =>
  `${tabViewId}-${part}-${encodeURIComponent(JSON.stringify(value))}`;
