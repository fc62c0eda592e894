import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { WebSocket } from 'ws';
import { announcement } from './processes.ts';

const PREFERENCES = {
  // Tests load nothing but 127.0.0.1, and Firefox's own services must not either.
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  // As in headless Chromium, a wheel or a key scrolls at once.
  'general.smoothScroll': false,
  // Scrollbars that take room, as on Windows. The other two engines have none such.
  'ui.useOverlayScrollbars': 0,
};

/** Hinting would make letters a pixel taller than in the other engines. */
const FONT_SETTINGS =
  '<fontconfig><match target="font"><edit name="hinting"><bool>false</bool></edit></match></fontconfig>';

/** Gives a function that sends a WebDriver BiDi command, and resolves to its result. */
async function connect(address) {
  const socket = new WebSocket(`${address}/session`);
  const waiting = new Map();
  let count = 0;
  socket.on('message', (data) => {
    const message = JSON.parse(data);
    waiting.get(message.id)?.(message);
    waiting.delete(message.id);
  });
  socket.on('close', () => waiting.forEach((answer) => answer({ error: 'Firefox has ended' })));
  await once(socket, 'open');
  return async (method, params) => {
    socket.send(JSON.stringify({ id: ++count, method, params }));
    const { result, error, message } = await new Promise((resolve) => waiting.set(count, resolve));
    if (error) throw new Error(`${method}: ${error}. ${message}`);
    return result;
  };
}

/** Firefox speaks WebDriver BiDi itself, so it needs no driver program. */
export async function startFirefox(processes, viewport) {
  const { home } = processes;
  const lines = Object.entries(PREFERENCES).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  );
  await writeFile(`${home}/user.js`, lines.join('\n'));
  await writeFile(`${home}/.fonts.conf`, FONT_SETTINGS);
  const args = ['--headless', '--no-remote', '--profile', home, '--remote-debugging-port=0'];
  const variables = { MOZ_CRASHREPORTER_DISABLE: '1', MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' };
  const browser = processes.start(process.env.FIREFOX ?? 'firefox-esr', args, variables);
  const send = await connect(await announcement(browser, /(ws:\/\/\S+)\s/));
  await send('session.new', { capabilities: {} });
  // The first tab leaves the focus in the address bar.
  const { context } = await send('browsingContext.create', { type: 'tab' });
  await send('browsingContext.setViewport', { context, viewport, devicePixelRatio: 1 });
  return {
    goto: (url) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    perform: (source) => send('input.performActions', { context, actions: [source] }),
    screenshot: async () => (await send('browsingContext.captureScreenshot', { context })).data,
  };
}
