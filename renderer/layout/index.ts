// Layers: how views are measured, placed by Yoga, lined up on guides and turned into a display list.

export {
  ALIGNMENTS,
  toGuide,
  toGuideOnEitherAxis,
  toGuidePair,
  type Alignment,
  type AlignmentGuide,
  type GuidePair,
  type HorizontalAlignment,
  type VerticalAlignment,
  type ViewDimensions,
} from './alignment.js';
export { locateAnchor, toAnchor, type AnchorPoint, type CheckedAnchor } from './anchor-point.js';
export { Anchor, ANCHOR_SOURCES, type AnchorSource } from './anchor.js';
export { AttachmentLayer, type Attachment } from './attachment-layer.js';
export { ContainerLayer } from './container-layer.js';
export {
  checkSpace,
  CoordinateSpaceLayer,
  findSpace,
  missingSpaceError,
  type CoordinateSpace,
} from './coordinate-space.js';
export { describeLayers, describeLength, describeSize } from './describe.js';
export { dimensionsOf, evaluateGuide, guideOf, guideOfBox } from './dimensions.js';
export { geometryOf, GeometryWatch, type GeometryProxy } from './geometry-proxy.js';
export { customGuide, Guide, HorizontalGuides, VerticalGuides } from './guide.js';
export { IMPLICIT_COLUMN, ImplicitStackLayer } from './implicit-stack-layer.js';
export { InsetLayer, insetProposal, outsetFrame, outsetSize, PaddingLayer } from './inset-layer.js';
export { Landmarks } from './landmarks.js';
export { Layer } from './layer.js';
export { LayeredLayer, SlotLayer } from './layered-layer.js';
export { CombiningKey, followsAxisKey, LayoutValueKey, zIndexKey } from './layout-value.js';
export { lineUp } from './line-up.js';
export type { LayerClass, Link } from './link.js';
export { findAncestor, frameIn, locate, transformBetween, transformTo } from './locate.js';
export { Backlog } from './long-list/backlog.js';
export {
  ListeningLayer,
  ModifierLayer,
  PaintingLayer,
  SizingLayer,
  ValueLayer,
} from './modifier-layer.js';
export { motionOf } from './motion.js';
export { findObservers, type Notice, type Observer } from './observer.js';
export type { LayerOwner, LayerTree } from './owner.js';
export { place, type Placement } from './placement.js';
export {
  PreferenceKey,
  PreferenceWatch,
  readPreference,
  type PreferenceWriter,
} from './preferences.js';
export { present, transitionKey, type Effect } from './presence.js';
export {
  extendsIntoSafeArea,
  extensionOn,
  safeAreaOf,
  toSafeAreaInsets,
  type SafeArea,
  type SafeAreaRules,
} from './safe-area.js';
export { isScrollContainer, reveal, type ScrollContainer } from './scroll-container.js';
export {
  DEFAULT_GAP,
  EMPTY_EDGE,
  gapBetween,
  isOnlySpacer,
  PLAIN_SPACING,
  SPACER_EDGE,
  spacingAround,
  spacingByAxis,
  withPlainEdges,
  type Spacing,
  type SpacingEdge,
} from './spacing.js';
export { StackLayer, type StackOptions } from './stack-layer.js';
export { StructureLayer } from './structure-layer.js';
export { toUnitPoint, type UnitPoint } from './unit-point.js';
export { ALL_SAFE, NO_BAND, widen, type UnsafeRegion } from './unsafe-region.js';
export { ViewChanges } from './view-changes.js';
export { isInSight, WindowedLayer } from './windowed-layer.js';
export { arrangeLine, breakLines, flexSpace, ROUNDING, startYoga } from './yoga.js';
