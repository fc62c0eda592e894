import type { ElementSpec } from '../../display/index.js';
import { toCss, type Rgba } from '../../values/index.js';
import { Box } from './box.js';

/** Text shows through its highlight, also where that lies over a canvas. */
const SELECTION_OPACITY = 0.3;

export function writeFocusRing(box: Box, ring: ElementSpec['focusRing']): void {
  box.attribute('data-quoin-ringless', ring === 'none' ? '' : undefined);
  box.style('--quoin-ring', typeof ring === 'object' ? toCss(ring) : '');
}

/** Without a tint, selected text has the browser's own highlight. */
export function writeSelectionTint(box: Box, tint: Rgba | undefined): void {
  box.attribute('data-quoin-tinted', tint && '');
  box.style(
    '--quoin-selection',
    tint ? toCss({ ...tint, alpha: tint.alpha * SELECTION_OPACITY }) : '',
  );
}
