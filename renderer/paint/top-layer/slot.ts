import type { TopLayer } from './top-layer.js';

/** What presents views puts the class here, so that a page that presents none does not download it. */
export const topLayerSlot: { TopLayer?: typeof TopLayer } = {};
