import { show, type Axis, type Check, type Size } from '../values/index.js';
import { Guide, HorizontalGuides, VerticalGuides } from './guide.js';

/** An upright line that the views in a column share. */
export type HorizontalAlignment = keyof typeof HorizontalGuides | Guide<'horizontal'>;

/** A level line that the views in a row share. */
export type VerticalAlignment = keyof typeof VerticalGuides | Guide<'vertical'>;

/** A guide on either axis. `'center'` would not say which: use `HorizontalAlignment.center`. */
export type AlignmentGuide = Exclude<HorizontalAlignment | VerticalAlignment, 'center'>;

/** A view's size, and where its guides lie, from its top leading corner. */
export interface ViewDimensions extends Size {
  /** The guide's explicit value, or else its default. */
  guide(guide: AlignmentGuide): number;
  /** The value that `alignmentGuide` or a text gave the guide, if any. */
  explicit(guide: AlignmentGuide): number | undefined;
}

export interface GuidePair {
  readonly horizontal: Guide;
  readonly vertical: Guide;
}

const { leading, trailing } = HorizontalGuides;
const { top, bottom, firstTextBaseline, lastTextBaseline } = VerticalGuides;
const pair = (horizontal: Guide, vertical: Guide): GuidePair => ({ horizontal, vertical });

export const ALIGNMENTS = {
  topLeading: pair(leading, top),
  top: pair(HorizontalGuides.center, top),
  topTrailing: pair(trailing, top),
  leading: pair(leading, VerticalGuides.center),
  center: pair(HorizontalGuides.center, VerticalGuides.center),
  trailing: pair(trailing, VerticalGuides.center),
  bottomLeading: pair(leading, bottom),
  bottom: pair(HorizontalGuides.center, bottom),
  bottomTrailing: pair(trailing, bottom),
  leadingFirstTextBaseline: pair(leading, firstTextBaseline),
  centerFirstTextBaseline: pair(HorizontalGuides.center, firstTextBaseline),
  trailingFirstTextBaseline: pair(trailing, firstTextBaseline),
  leadingLastTextBaseline: pair(leading, lastTextBaseline),
  centerLastTextBaseline: pair(HorizontalGuides.center, lastTextBaseline),
  trailingLastTextBaseline: pair(trailing, lastTextBaseline),
};

/** An alignment on both axes: one of 15 names, or a guide for each axis (the centre if left out). */
export type Alignment =
  keyof typeof ALIGNMENTS | { horizontal?: HorizontalAlignment; vertical?: VerticalAlignment };

const EITHER_AXIS = { leading, trailing, top, bottom, firstTextBaseline, lastTextBaseline };

export function toGuide(axis: Axis, value: unknown, check: Check): Guide {
  if (!(value instanceof Guide)) {
    const named = axis === 'horizontal' ? HorizontalGuides : VerticalGuides;
    return check.lookUp<Guide>('alignment', value, named);
  }
  if (value.axis === axis) return value as Guide;
  const kind = axis === 'horizontal' ? 'HorizontalAlignment' : 'VerticalAlignment';
  throw check.error(`alignment is a ${String(value.axis)} guide`, `Pass a ${kind}.`);
}

export function toGuideOnEitherAxis(value: unknown, check: Check): Guide {
  if (value instanceof Guide) return value as Guide;
  if (value !== 'center') return check.lookUp<Guide>('the guide', value, EITHER_AXIS);
  throw check.error(
    `the guide ${show(value)} could be on either axis`,
    'Use HorizontalAlignment.center or VerticalAlignment.center.',
  );
}

export function toGuidePair(
  value: Alignment | null | undefined,
  check: Check,
  name = 'alignment',
): GuidePair {
  if (value === undefined || value === null) return ALIGNMENTS.center;
  if (typeof value !== 'object') return check.lookUp(name, value, ALIGNMENTS);
  if (value instanceof Guide) {
    throw check.error(`${name} is a single guide`, `Pass { ${String(value.axis)}: guide }.`);
  }
  const { horizontal, vertical } = check.options(value, ['horizontal', 'vertical']);
  return pair(
    toGuide('horizontal', horizontal ?? 'center', check),
    toGuide('vertical', vertical ?? 'center', check),
  );
}
