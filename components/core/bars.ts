import { PreferenceKey } from '../../renderer/layout/index.js';
import { EnvironmentKey, type ShapeStyle } from '../../renderer/values/index.js';
import type { Modifier } from './modifier.js';

export type BarPlacement = 'navigationBar' | 'bottomBar' | 'tabBar';

/** What the views in a page ask of the bars around them. */
export type BarSettings = Partial<
  Record<`${BarPlacement}IsHidden` | 'hidesBackButton', boolean> &
    Record<`${BarPlacement}Background`, ShapeStyle> & {
      /** Set by a stack inside, which has bars of its own. */
      stack: 'atRoot' | 'pushed';
      subtitle: string;
    }
>;

export const barsKey = new PreferenceKey<BarSettings>('toolbar', {}, (first, next) => ({
  ...next,
  ...first,
}));

/** The colour behind pages and their bars. A sheet's is lighter in the dark. */
export const pageColorKey = new EnvironmentKey<ShapeStyle>('background');

/**
 * In a toolbar or a ControlGroup, what gives a button's label its room and size. A button with no background of its own
 * lies on the glass of its group.
 */
export const toolbarButtonKey = new EnvironmentKey<((isOnGlass: boolean) => Modifier) | null>(null);
