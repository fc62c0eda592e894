import { loadEngine } from '../renderer/reconciler/index.js';
import { fontsSettled } from '../renderer/text/index.js';
import { warmUp } from './host/warm-up.js';

/**
 * Loads the layout engine and the default font, and waits for any other font that is on its way.
 * A Host loads these by itself; after `ready()` it paints in the same commit as its parent.
 * @example
 * await ready();
 * createRoot(container).render(<App />);
 */
export async function ready(): Promise<void> {
  await loadEngine();
  await fontsSettled();
  warmUp();
}
