export type { LayoutValueKey } from '../../renderer/layout/index.js';
export type { BuiltInLayout } from './built-in-layout.js';
export {
  LayoutThatFits,
  ViewThatFits,
  type LayoutThatFitsProps,
  type ViewThatFitsProps,
} from './fitting.js';
export type { LayoutSubview, PlaceOptions, ViewSpacing } from './layout-protocol.js';
export { Layout, layoutValue, layoutValueKey, type LayoutProps } from './layout.js';
export { hStackLayout, vStackLayout, zStackLayout } from './stack-layouts.js';
