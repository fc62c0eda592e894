import { PLAIN_SPACING, type Spacing, type SpacingEdge } from '../../renderer/layout/index.js';
import type { RunStyle } from '../../renderer/text/index.js';
import { ceilToPixel, layoutScaleIn } from '../../renderer/values/index.js';

const known = new WeakMap<RunStyle, Spacing>();

/** The default gaps above and below text, which follow its font. */
export function textSpacing(style: RunStyle): Spacing {
  let spacing = known.get(style);
  if (!spacing) known.set(style, (spacing = findSpacing(style)));
  return spacing;
}

function findSpacing({ font, leading, environment }: RunStyle): Spacing {
  const scale = layoutScaleIn(environment);
  const lineHeight = font.ascent + font.descent;
  const air = ceilToPixel(lineHeight / 10, scale);
  const edge = (toView: number): SpacingEdge => ({
    hasPlainView: false,
    hasSpacer: false,
    text: { toView, toText: ceilToPixel(leading, scale) },
  });
  return {
    ...PLAIN_SPACING,
    top: edge(lineHeight + air - font.ascent),
    bottom: edge(Math.max(lineHeight + air - font.capHeight, air + font.descent)),
  };
}
