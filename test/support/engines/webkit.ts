import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { announcement } from './processes.ts';

/** Hinting would round each advance to a pixel, which Safari does not. */
const FONT_SETTINGS = 'Xft.antialias: 1\nXft.hinting: 0\nXft.hintstyle: hintnone\nXft.rgba: none\n';
/** Room on the screen for the window's toolbar. */
const MARGIN = 200;

async function unusedPort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function call(url, body) {
  const response = await fetch(url, body && { method: 'POST', body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${url}: ${value.error}. ${value.message}`);
  return value;
}

/** Tries for ten seconds, and then gives up with the last error. */
async function persistently(attempt) {
  for (let left = 50; ; left--) {
    try {
      return await attempt();
    } catch (error) {
      if (left === 0) throw error;
      await setTimeout(200);
    }
  }
}

/** WebKitGTK has no headless mode, so it gets an X server of its own. */
export async function startWebKit(processes, { width, height }) {
  await writeFile(`${processes.home}/.Xdefaults`, FONT_SETTINGS);
  const screen = [width, height].map((side) => side + MARGIN).join('x');
  const xvfb = processes.start('Xvfb', [
    '-displayfd',
    '1',
    '-screen',
    '0',
    `${screen}x24`,
    '-dpi',
    '96',
    '-nolisten',
    'tcp',
  ]);
  const display = await announcement(xvfb, /^(\d+)$/m);
  const port = await unusedPort();
  processes.start('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], {
    DISPLAY: `:${display}`,
    GDK_SCALE: '1',
    GSETTINGS_BACKEND: 'memory',
    NO_AT_BRIDGE: '1',
    LIBGL_ALWAYS_SOFTWARE: '1',
    WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
    // Each test file loads its code anew, so optimizing that costs more than it saves. So do more threads.
    JSC_useFTLJIT: 'false',
    LP_NUM_THREADS: '0',
  });
  const driver = `http://127.0.0.1:${port}`;
  await persistently(() => call(`${driver}/status`));
  const { sessionId } = await call(`${driver}/session`, { capabilities: {} });
  const send = (route, body) => call(`${driver}/session/${sessionId}/${route}`, body);

  await persistently(async () => {
    const inner = await send('execute/sync', {
      script: 'return [innerWidth, innerHeight]',
      args: [],
    });
    if (inner[0] === width && inner[1] === height) return;
    const outer = await send('window/rect');
    await send('window/rect', {
      width: outer.width + width - inner[0],
      height: outer.height + height - inner[1],
    });
    throw new Error(`WebKit's page is ${inner.join(' by ')}, and not ${width} by ${height}.`);
  });

  // The driver turns the wheel by the difference from its last deltas.
  let turned = { deltaX: 0, deltaY: 0 };
  const asTotal = (action) => {
    if (action.type !== 'scroll') return action;
    turned = { deltaX: turned.deltaX + action.deltaX, deltaY: turned.deltaY + action.deltaY };
    return { ...action, ...turned };
  };
  return {
    goto: (url) => send('url', { url }),
    perform: (source) =>
      send('actions', { actions: [{ ...source, actions: source.actions.map(asTotal) }] }),
    screenshot: () => send('screenshot'),
  };
}
