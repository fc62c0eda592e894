// Fonts, shaping and typesetting: from styled strings to lines, and to items of the display list.

export { checkLength, LONGEST_TEXT } from './check-length.js';
export {
  completeBundledFamilies,
  loadAllBundledFaces,
  loadBasicFaces,
  loadDefaultFace,
  type FontDesign,
} from './fonts/bundled.js';
export { parseUnicodeRange, type Coverage } from './fonts/coverage.js';
export { Face } from './fonts/face.js';
export { DEFAULT_FAMILY, isKnownFamily, registeredFamilies } from './fonts/families.js';
export {
  announceFontChange,
  areFontsLoading,
  fontChanges,
  fontsSettled,
  readAllFonts,
  trackFontLoad,
} from './fonts/font-changes.js';
export { Font } from './fonts/font.js';
export type { FontFile } from './fonts/font-file.js';
export { loadFaces } from './fonts/load-face.js';
export { watchPageFamilies } from './fonts/page-family.js';
export { shareFontsWith } from './fonts/page-fonts.js';
export { subsetOf } from './fonts/subset.js';
export { toSfnt } from './fonts/unpack.js';
export { hasFeature, variantOf } from './fonts/variant.js';
export { toWoff } from './fonts/write-woff.js';
export { textPaintIn, backplateIn } from './forced-colors.js';
export { glyphToolsFor, loadGlyphTools, loadOutliner, outliner } from './glyph-tools.js';
export { includeTextCode } from './include-code.js';
export {
  baselineOffsetKey,
  dynamicTypeSizeKey,
  fontKey,
  fontWeightKey,
  hyphenationKey,
  italicKey,
  kerningKey,
  leastFontSizeKey,
  lineLimitKey,
  lineSpacingKey,
  minimumScaleFactorKey,
  monospacedDigitKey,
  strikethroughKey,
  textAlignmentKey,
  textBoundsKey,
  textCaseKey,
  textSelectionKey,
  trackingKey,
  truncationModeKey,
  underlineKey,
  type Decoration,
  type Hyphenation,
  type TextAlignment,
  type TextBounds,
  type TextCase,
  type TruncationMode,
} from './keys.js';
export { runStyleOf, type InlineBox, type InlineControl, type RunStyle } from './run-style.js';
export { hasBrowserShaper, startShaper } from './shaping/shaper.js';
export {
  OVERHANG,
  displayText,
  langIn,
  paintOf,
  paintedRun,
  rulesOf,
  sourceOnly,
  textFigure,
  type ShownPaints,
} from './text-display.js';
export {
  DYNAMIC_TYPE_SIZES,
  TEXT_STYLES,
  typeScale,
  type DynamicTypeSize,
  type TextStyle,
} from './text-styles.js';
export { boxOf } from './typesetting/line-runs.js';
export type { Run } from './typesetting/line-runs.js';
export { Paragraph } from './typesetting/paragraph.js';
export { setLines, type Line } from './typesetting/set-lines.js';
export type { Piece } from './typesetting/styled-text.js';
export { TextBlock } from './typesetting/text-block.js';
export { quickSize, typeset } from './typesetting/typeset.js';
export { SOFT_HYPHEN, ZERO_WIDTH_JOINER, isEmoji } from './unicode/characters.js';
export { inCase } from './unicode/letter-case.js';
export type { Cluster } from './shaping/harfbuzz.js';
export { readTables } from './fonts/sfnt.js';
