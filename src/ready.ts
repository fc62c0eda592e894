import { loadEngine } from '../renderer/reconciler/index.js';
import { warmUp } from './host/warm-up.js';
import { loadPrerendering } from './prerender/server-html.js';

/**
 * Loads the layout engine, the default font and all code that a frame may need, and waits for any other font
 * that is on its way. A Host loads by itself what it needs; after `ready()` it paints in the same commit as its parent.
 * On a server, `renderToString` needs it to prerender a Host.
 * @example
 * await ready();
 * createRoot(container).render(<App />);
 */
export async function ready(): Promise<void> {
  await Promise.all([loadEngine(), loadPrerendering()]);
  warmUp();
}
