export { Grid, GridRow, type GridProps, type GridRowProps } from './grid.js';
export {
  gridCellAnchor,
  gridCellColumns,
  gridCellUnsizedAxes,
  gridColumnAlignment,
} from './grid-cell.js';
export { LayoutThatFits, ViewThatFits } from './fitting.js';
export type { LayoutThatFitsProps, ViewThatFitsProps } from './fitting.js';
export { Layout, layoutValue, layoutValueKey, type LayoutProps } from './layout.js';
export type {
  LayoutSubview,
  PlaceOptions,
  ViewSpacing,
} from '../../renderer/layout/custom/layout-protocol.js';
export type { LayoutValueKey } from '../../renderer/layout/layout-value.js';
export { hStackLayout, vStackLayout, zStackLayout } from './stack-layouts.js';
export {
  HFlow,
  hFlowLayout,
  VFlow,
  vFlowLayout,
  type HFlowProps,
  type VFlowProps,
} from './flow.js';
export { Flex, flex, type FlexOptions, type FlexProps } from './flex.js';
export { HMasonry, hMasonryLayout, VMasonry, vMasonryLayout } from './masonry.js';
export type { HMasonryProps, VMasonryProps } from './masonry.js';
export type { BuiltInLayout } from '../../renderer/layout/custom/built-in-layout.js';
