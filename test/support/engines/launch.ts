import { keyboardOf, mouseOf } from './devices.ts';
import { startFirefox } from './firefox.ts';
import { Processes } from './processes.ts';
import { startWebKit } from './webkit.ts';

export const STARTERS = { firefox: startFirefox, webkit: startWebKit };

/** Opens a page in the system's Firefox or WebKit. Playwright drives only builds of its own. */
export async function launch(engine, viewport) {
  const processes = new Processes();
  try {
    const driver = await STARTERS[engine](processes, viewport);
    const { goto, screenshot } = driver;
    return {
      goto,
      screenshot,
      mouse: mouseOf(driver),
      keyboard: keyboardOf(driver),
      close: processes.stop,
    };
  } catch (error) {
    processes.stop();
    throw error;
  }
}
