import type { ReactElement } from 'react';
import { Path, scaling } from '../../renderer/values/index.js';
import type { ViewProps } from '../core/modifier.js';
import { useScaledMetric } from '../fonts/use-scaled-metric.js';
import { frame } from '../frames/frame.js';
import { stroke } from '../shapes/shape-modifiers.js';
import { Shape } from '../shapes/shape.js';

const GLYPHS = {
  check: { width: 14, height: 13, lineWidth: 2, path: Path.fromSVG('M1 7L5.2 12L13 1') },
  forward: { width: 8, height: 13, lineWidth: 2, path: Path.fromSVG('M1 1L6.8 6.5L1 12') },
  back: { width: 12, height: 20, lineWidth: 2.4, path: Path.fromSVG('M10 1.5L1.5 10L10 18.5') },
};

/** A small sign in the foreground style, which follows Dynamic Type. Chevrons are mirrored. */
export function Glyph({
  name,
  modifiers,
}: ViewProps & { name: keyof typeof GLYPHS }): ReactElement {
  const { width, height, lineWidth, path } = GLYPHS[name];
  const scale = useScaledMetric(1);
  return (
    <Shape
      path={path.applying(scaling(scale, scale))}
      layoutDirectionBehavior={name === 'check' ? 'fixed' : 'mirrors'}
      modifiers={[
        stroke({ lineWidth: lineWidth * scale, lineCap: 'round', lineJoin: 'round' }),
        frame({ width: width * scale, height: height * scale }),
        modifiers,
      ]}
    />
  );
}
