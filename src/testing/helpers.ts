export { layout, type LayoutOptions, type LayoutResult } from './layout.js';
export { manualClock, type ManualClock } from './manual-clock.js';
export { frameOf } from './queries.js';
export { scroll } from './scroll.js';
export { svgOf } from './svg-of.js';
