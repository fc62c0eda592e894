import { createContext, useContext, type ReactNode } from 'react';
import { EnvironmentKey } from '../../renderer/values/index.js';
import { afterPressKey, type AfterPress } from '../core/control-keys.js';
import { defineModifier, type Modifier } from '../core/modifier.js';
import type { LiveView } from './live-view.js';

export const DismissContext = createContext<() => void>(() => undefined);

/**
 * Gives a function that closes the sheet, or goes back from the page, that the component is in.
 * Anywhere else it does nothing.
 * @example const dismiss = useDismiss(); return <Button onPress={dismiss}>Done</Button>;
 */
export const useDismiss = (): (() => void) => useContext(DismissContext);

/** What a link can ask of the stack around it. */
export interface Navigator {
  pushValue(value: unknown): void;
  pushView(view: LiveView): void;
  /** Takes away a view's page, and those over it. */
  removeView(view: LiveView): void;
}

export const NavigatorContext = createContext<Navigator | undefined>(undefined);

export interface ColumnStack {
  /** What it has pushed, to be compared by structure. */
  state(): unknown;
  popToRoot(): void;
}

export type ColumnStacks = Set<ColumnStack>;

/** What a split view tells the pages of one of its columns. */
export interface Column {
  readonly onBack: (() => void) | undefined;
  /** What it adds to the bar. */
  readonly leading: ReactNode;
  readonly search: ReactNode;
  /** The stacks in it, which go back to their roots when a row is chosen in a column before it. */
  readonly stacks: ColumnStacks;
}

export const ColumnContext = createContext<Column | undefined>(undefined);

/** Takes the modifier by which the pushed page, the sheet or the cover around a view comes and goes. */
export const SetTransitionContext = createContext<((transition?: Modifier) => void) | undefined>(
  undefined,
);

/** The search field of a navigation view, on its way to that view's first page. */
export const searchFieldKey = new EnvironmentKey<ReactNode>(null, { affects: 'nothing' });

/** The sheet, the alert or the menu that a view is in. */
export const OverlayContext = createContext<{ order: number; isMenu: boolean } | undefined>(
  undefined,
);

export const useIsInMenu = (): boolean => useContext(OverlayContext)?.isMenu === true;

/** Calls back each time that a button inside has acted. */
export const afterPress = defineModifier('afterPress', (chain, callback: AfterPress | null) =>
  chain.inherit(afterPressKey, callback),
);
