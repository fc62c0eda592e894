import { pageColorKey } from '../core/bars.js';
import { defineModifier } from '../core/modifier.js';
import { clipShape } from '../effects/clips.js';
import { shadow } from '../effects/filters.js';
import { padding } from '../frames/padding.js';
import { fill, stroke } from '../shapes/shape-modifiers.js';
import { RoundedRectangle } from '../shapes/shapes.js';
import { background } from '../styling/background.js';
import { withOpacity } from '../styling/styles.js';
import type { ShapeStyle } from '../../renderer/values/index.js';

/** Behind the row whose content is shown beside it. */
export const SIDEBAR_SELECTION = /* @__PURE__ */ withOpacity('tint', 0.18);

const MARGIN = 8;
const CORNERS = { cornerRadius: 26, style: 'circular' } as const;

/** Puts a column on a rounded panel, which keeps clear of the edges of the room that it is given. */
export const floatingPanel = defineModifier(
  'sidebar',
  (chain, style: ShapeStyle = 'secondaryGroupedBackground') => {
    const coats = [
      fill(style),
      stroke('fill', { lineWidth: 0.5 }),
      shadow({ color: withOpacity('black', 0.08), radius: 4, y: 1 }),
    ];
    chain.apply(background('groupedBackground'));
    chain.apply(padding(MARGIN));
    chain.apply(background(<RoundedRectangle {...CORNERS} modifiers={coats} />));
    chain.apply(clipShape(<RoundedRectangle {...CORNERS} />));
    chain.inherit(pageColorKey, style);
  },
);
