import type { Axis, Edge } from '../values/index.js';

export const DEFAULT_GAP = 8;

/** What lies along one edge of a view. An edge that several views share may have several things. */
export interface SpacingEdge {
  readonly hasPlainView: boolean;
  readonly hasSpacer: boolean;
  /** The gaps that text on this edge asks for. */
  readonly text: { readonly toView: number; readonly toText: number } | undefined;
}

export type Spacing = Readonly<Record<Edge, SpacingEdge>>;

export const EMPTY_EDGE: SpacingEdge = { hasPlainView: false, hasSpacer: false, text: undefined };
const PLAIN_EDGE: SpacingEdge = { ...EMPTY_EDGE, hasPlainView: true };
export const SPACER_EDGE: SpacingEdge = { ...EMPTY_EDGE, hasSpacer: true };

export const spacingByAxis = (horizontal: SpacingEdge, vertical: SpacingEdge): Spacing => ({
  top: vertical,
  leading: horizontal,
  bottom: vertical,
  trailing: horizontal,
});

export const PLAIN_SPACING = spacingByAxis(PLAIN_EDGE, PLAIN_EDGE);

/** The default gap between two neighbours. */
export function gapBetween(first: Spacing, second: Spacing, axis: Axis): number {
  const before = axis === 'horizontal' ? first.trailing : first.bottom;
  const after = axis === 'horizontal' ? second.leading : second.top;
  const besideText = Math.max(
    before.text && after.text ? after.text.toText : -Infinity,
    before.text && after.hasPlainView ? before.text.toView : -Infinity,
    after.text && before.hasPlainView ? after.text.toView : -Infinity,
  );
  if (besideText > -Infinity) return besideText;
  return isOnlySpacer(before) || isOnlySpacer(after) ? 0 : DEFAULT_GAP;
}

export const isOnlySpacer = (edge: SpacingEdge) =>
  edge.hasSpacer && !edge.hasPlainView && !edge.text;

/** The edges of a container: along a stack's axis its outer children's, elsewhere all of theirs. */
export function spacingAround(children: readonly Spacing[], axis?: Axis): Spacing {
  if (children.length === 0) return PLAIN_SPACING;
  return children.reduce((a, b) => ({
    top: axis === 'vertical' ? a.top : merge(a.top, b.top),
    leading: axis === 'horizontal' ? a.leading : merge(a.leading, b.leading),
    bottom: axis === 'vertical' ? b.bottom : merge(a.bottom, b.bottom),
    trailing: axis === 'horizontal' ? b.trailing : merge(a.trailing, b.trailing),
  }));
}

function merge(a: SpacingEdge, b: SpacingEdge): SpacingEdge {
  if (a === b || b === EMPTY_EDGE) return a;
  const text =
    a.text && b.text
      ? {
          toView: Math.max(a.text.toView, b.text.toView),
          toText: Math.max(a.text.toText, b.text.toText),
        }
      : (a.text ?? b.text);
  return {
    hasPlainView: a.hasPlainView || b.hasPlainView,
    hasSpacer: a.hasSpacer || b.hasSpacer,
    text,
  };
}

/** Makes ordinary edges of those that padding or a frame has moved away from the content. */
export const withPlainEdges = (spacing: Spacing, isMoved: (edge: Edge) => boolean): Spacing => ({
  top: isMoved('top') ? PLAIN_EDGE : spacing.top,
  leading: isMoved('leading') ? PLAIN_EDGE : spacing.leading,
  bottom: isMoved('bottom') ? PLAIN_EDGE : spacing.bottom,
  trailing: isMoved('trailing') ? PLAIN_EDGE : spacing.trailing,
});
