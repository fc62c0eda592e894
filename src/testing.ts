import { loadAllBundledFaces, loadGlyphTools } from '../renderer/text/index.js';
import { ready } from './ready.js';

export { layout, type LayoutOptions, type LayoutResult } from './testing/layout.js';
export { manualClock, type ManualClock } from './testing/manual-clock.js';
export { frameOf } from './testing/queries.js';
export { scroll } from './testing/scroll.js';

// With everything loaded, a test's first render is final.
await Promise.all([ready(), loadAllBundledFaces(), loadGlyphTools()]);
