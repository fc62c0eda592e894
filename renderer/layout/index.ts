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
export { ANCHOR_SOURCES, Anchor, type AnchorSource } from './anchor.js';
export { AttachmentLayer, type Attachment } from './attachment-layer.js';
export { ContainerLayer } from './container-layer.js';
export {
  CoordinateSpaceLayer,
  checkSpace,
  findSpace,
  missingSpaceError,
  type CoordinateSpace,
} from './coordinate-space.js';
export { describeLayers, describeLength, describeSize } from './describe.js';
export { dimensionsOf, evaluateGuide, guideOf, guideOfBox } from './dimensions.js';
export { focusRingOf, focusEffectDisabledKey } from './focus-ring.js';
export { GeometryWatch, geometryOf, type GeometryProxy } from './geometry-proxy.js';
export { Guide, HorizontalGuides, VerticalGuides, customGuide } from './guide.js';
export { IMPLICIT_COLUMN, ImplicitStackLayer } from './implicit-stack-layer.js';
export { InsetLayer, PaddingLayer, insetProposal, outsetFrame, outsetSize } from './inset-layer.js';
export { Landmarks } from './landmarks.js';
export { Layer } from './layer.js';
export { LayeredLayer, SlotLayer } from './layered-layer.js';
export { CombiningKey, LayoutValueKey, followsAxisKey, zIndexKey } from './layout-value.js';
export { type LengthRange, fixedRange, measureRange } from './length-range.js';
export { shareLength } from './share-length.js';
export { lineUp, type LineUp } from './line-up.js';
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
export { motionOf, playedValue, playedPaint, playedProp } from './motion.js';
export { findObservers, type Notice, type Observer } from './observer.js';
export { OffsetLayer } from './offset-layer.js';
export { isOnScreen } from './on-screen.js';
export type { LayerOwner, LayerTree } from './owner.js';
export { PassingChain, linksBetween, withTimeline } from './passing-chain.js';
export { place, type Placement } from './placement.js';
export {
  PreferenceKey,
  PreferenceWatch,
  readPreference,
  type PreferenceWriter,
} from './preferences.js';
export { present, transitionKey, type Effect, Presence } from './presence.js';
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
  PLAIN_SPACING,
  SPACER_EDGE,
  gapBetween,
  isOnlySpacer,
  spacingAround,
  spacingByAxis,
  withPlainEdges,
  type Spacing,
  type SpacingEdge,
} from './spacing.js';
export { StackLayer, type StackOptions, PLAIN_ROW } from './stack-layer.js';
export { StructureLayer } from './structure-layer.js';
export { toUnitPoint, type UnitPoint } from './unit-point.js';
export { ALL_SAFE, NO_BAND, widen, type UnsafeRegion } from './unsafe-region.js';
export { ViewChanges } from './view-changes.js';
export { WindowedLayer, isInSight } from './windowed-layer.js';
export { ROUNDING, arrangeLine, breakLines, flexSpace } from './yoga.js';
export { startYoga } from './yoga-pool.js';
