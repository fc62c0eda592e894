import type { Layer } from '../../renderer/layout/index.js';
import { barEdgesIn } from '../safe-area/yielding-bar.js';

/** How far above its frame a scroll view's content is seen, where a large title has slid away. */
export const roomUnderBars = (scroller: Layer): number => Math.max(0, -barEdgesIn(scroller).top);
