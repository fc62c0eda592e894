import type { ReactElement } from 'react';
import type { ShapeStyle } from '../../renderer/values/index.js';
import type { Modifiers } from '../core/modifier.js';
import { clipShape } from '../effects/clips.js';
import { shadow } from '../effects/filters.js';
import { fill, stroke } from '../shapes/shape-modifiers.js';
import { RoundedRectangle } from '../shapes/shapes.js';
import { background } from '../styling/background.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { withOpacity } from '../styling/styles.js';
import { font } from '../text/font.js';
import { lineLimit } from '../text/paragraph-style.js';

/** Undoes the text style of the view that presents, for what has a look of its own. */
export const standardText = (): Modifiers => [
  font('body'),
  foregroundStyle('primary'),
  lineLimit(null),
];

function Plate({ radius, style }: { radius: number; style: ShapeStyle }): ReactElement {
  const cast = shadow({ color: withOpacity('black', 0.16), radius: 14, y: 6 });
  return (
    <RoundedRectangle
      cornerRadius={radius}
      modifiers={[fill(style), stroke('fill', { lineWidth: 0.5 }), cast]}
    />
  );
}

/** The card of a menu or an alert. */
export const floatingCard = (
  radius: number,
  style: ShapeStyle = 'secondaryGroupedBackground',
): Modifiers => [
  clipShape(<RoundedRectangle cornerRadius={radius} />),
  background(<Plate radius={radius} style={style} />),
];
