// Plain values, which know nothing of views: geometry, colours, paths, the environment and checks.

export { BoundedCache } from './bounded-cache.js';
export { checkAnswer, checkProposal } from './check-size.js';
export { Check, show, Checks } from './check.js';
export { evaluateWithoutPage } from './color-expression.js';
export { rgba, toCss, type Rgba } from './color.js';
export { parseAnyColor } from './color-spaces.js';
export { colorSpaces, parseCssColor } from './parse-color.js';
export { largestBloc, moveToFollow, shiftOf, type Move } from './common-shift.js';
export { EDGES, axisThrough, byEdge, toEdges, type Edges } from './edges.js';
export {
  COLOR_SCHEMES,
  LAYOUT_DIRECTIONS,
  colorSchemeKey,
  contrastKey,
  displayScaleKey,
  hasSafeAreaKey,
  horizontalSizeClassKey,
  isRightToLeft,
  isStillKey,
  layoutScaleIn,
  roundsToPointsKey,
  keyboardHeightKey,
  layoutDirectionKey,
  localeKey,
  orientationKey,
  pageLocaleKey,
  reduceMotionKey,
  toLocale,
  verticalSizeClassKey,
  type LayoutDirection,
  type Orientation,
  type SizeClass,
  forcedColorsKey,
  reduceTransparencyKey,
} from './environment-keys.js';
export { Environment, EnvironmentKey } from './environment.js';
export { equal } from './equal.js';
export {
  NO_INSETS,
  ORIGIN,
  UNSPECIFIED,
  ZERO_SIZE,
  across,
  along,
  boundsOfPoints,
  centerOf,
  encloses,
  insetRect,
  intersectRect,
  isSameSize,
  moveRect,
  oriented,
  otherAxis,
  rectAt,
  rectContains,
  rectsOverlap,
  rectsTouch,
  takeProposal,
  unionRect,
  type Axes,
  type Axis,
  type Edge,
  type EdgeInsets,
  type Point,
  type Proposal,
  type Rect,
  type Size,
} from './geometry.js';
export { graphemeEnds, skipExtenders } from './graphemes.js';
export { toEdgeInsets, type Insets } from './insets.js';
export { isA, isUrl } from './is-a.js';
export { isActing } from './is-acting.js';
export { currentEvent, deliver, listen } from './listen.js';
export { at, compact, firstIndexWhere } from './lists.js';
export { didYouMean } from './nearest.js';
export { cutToConvex } from './path-cut.js';
export { nodeModule } from './node-modules.js';
export {
  TOLERANCE,
  ceilToPixel,
  clamp,
  finiteOrZero,
  largest,
  roundToPixel,
  sum,
  toRadians,
} from './numbers.js';
export type { Fiber } from './owners.js';
export {
  CLEAR,
  colorOf,
  inkOf,
  isColor,
  shadowsOf,
  type Gradient,
  type Ink,
  type Paint,
  type PaintShadow,
  type Stop,
} from './paint.js';
export { NO_PALETTE, paletteKey, type Palette } from './palette.js';
export { strokeBounds } from './path-stroke.js';
export { Path, type Arc } from './path.js';
export {
  chainProjections,
  determinantOf,
  hasPerspective,
  invertProjection,
  projectPoint,
  projectRect,
  projectionOnto,
  projectionToCss,
  rotationInSpace,
  tangentAt,
  unprojectPoint,
  type Axis3D,
  type Projection,
} from './projection.js';
export { chunksAt, chunksOf, readAll } from './read-bytes.js';
export {
  roundedRectCommands,
  type CornerRadii,
  type RoundedCornerStyle,
} from './rounded-corners.js';
export { Signal } from './signal.js';
export { HAIRLINE, toStroke, type Stroke, type StrokeStyle } from './stroke-style.js';
export {
  StyleDefinition,
  checkColor,
  checkOfLastUse,
  checkStyle,
  foregroundStyleKey,
  isStyle,
  type ColorValue,
  type ShapeStyle,
} from './style.js';
export type { ColorScheme, ColorSchemeContrast, SystemColor } from './system-colors.js';
export { SYSTEM_COLORS } from './system-colors.js';
export { editBetween, followEdit, redoEdit } from './text-edit.js';
export {
  IDENTITY,
  about,
  compose,
  cornersOf,
  invert,
  isTranslation,
  rotation,
  scaling,
  transformPoint,
  transformRect,
  transformToCss,
  translation,
  type Transform,
} from './transform.js';
export { ancestorsOf, hasPageLayout } from './elements.js';
export { hashOf } from './hash.js';
export { publicFileAt } from './public-file.js';
export { isSentValue, received, type SentValue, type Step } from './sent-value.js';
export { pathFromSvg } from './path-svg.js';
export { Download, whenOnline } from './download.js';
export { awaitedDownloads, holdFramesUntil, loadAllOnDemand, OnDemand } from './on-demand.js';
export {
  resolveForeground,
  resolveStyle,
  tintKey,
  resolveColor,
  ownTintIn,
  systemColorsKey,
  type ColorTable,
  forcedColor,
} from './resolve-style.js';
