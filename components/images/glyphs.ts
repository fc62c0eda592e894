import type { ReactElement } from 'react';
import { paintedShape, withinFrame, type Item } from '../../renderer/display/index.js';
import { fixedRange, Layer, playedPaint, type LengthRange } from '../../renderer/layout/index.js';
import {
  along,
  BoundedCache,
  isRightToLeft,
  resolveForeground,
  scaling,
  type Axis,
  type Paint,
  type Size,
  pathFromSvg,
  type Environment,
} from '../../renderer/values/index.js';
import type { ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { useScaledMetric } from '../fonts/use-scaled-metric.js';

const GLYPHS = {
  check: { width: 14, height: 13, lineWidth: 2, path: pathFromSvg('M1 7L5.2 12L13 1') },
  forward: { width: 8, height: 13, lineWidth: 2, path: pathFromSvg('M1 1L6.8 6.5L1 12') },
  back: { width: 12, height: 20, lineWidth: 2.4, path: pathFromSvg('M10 1.5L1.5 10L10 18.5') },
};

export interface Sign {
  readonly name: keyof typeof GLYPHS;
  readonly scale: number;
}

/** Each row of a list may have one, so their paths are shared. */
const outlines = new BoundedCache(16, (key: string) => {
  const [name, scale, isMirrored] = JSON.parse(key) as [Sign['name'], number, boolean];
  const { path, width, lineWidth } = GLYPHS[name];
  const outline = path.strokedPath({ lineWidth, lineCap: 'round', lineJoin: 'round' });
  return withinFrame(
    outline.applying({
      ...scaling(isMirrored ? -scale : scale, scale),
      tx: isMirrored ? width * scale : 0,
    }),
  );
});

export const glyphSize = ({ name, scale }: Sign): Size => ({
  width: GLYPHS[name].width * scale,
  height: GLYPHS[name].height * scale,
});

export const glyphOutline = ({ name, scale }: Sign, environment: Environment) =>
  outlines.get(JSON.stringify([name, scale, name !== 'check' && isRightToLeft(environment)]));

/** The item of a layer that draws a sign. */
export function paintGlyph(layer: Layer, sign: Sign, paint: Paint): Item {
  const outline = glyphOutline(sign, layer.environment);
  return paintedShape(layer, glyphSize(sign), outline, playedPaint(layer, paint));
}

class GlyphLayer extends Layer<Sign> {
  protected measure(): Size {
    return glyphSize(this.props);
  }

  protected override sizeAtHand(): Size {
    return this.measure();
  }

  protected override findRange(axis: Axis): LengthRange {
    return fixedRange(along(axis, this.measure()));
  }

  protected override paint(): Item {
    return paintGlyph(this, this.props, resolveForeground(this.environment));
  }
}

/** A small sign in the foreground style, which follows Dynamic Type. Chevrons are mirrored. */
export function Glyph({ name, modifiers }: ViewProps & Pick<Sign, 'name'>): ReactElement {
  return useView('Shape', modifiers).render(GlyphLayer, { name, scale: useScaledMetric(1) });
}
