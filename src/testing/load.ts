import { loadAllBundledFaces, loadGlyphTools, loadOutliner } from '../../renderer/text/index.js';
import { ready } from '../ready.js';

/** With everything loaded, a test's first render is final. */
export async function loadForTests(): Promise<void> {
  await Promise.all([ready(), loadAllBundledFaces(), loadGlyphTools(), loadOutliner()]);
}
