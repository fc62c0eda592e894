import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { chromium } from 'playwright';
import { preview } from 'vite';
import { afterAll, onTestFinished } from 'vitest';
import { launchOptions } from '../../support/chromium.ts';
import { env } from './run.ts';

const browser = await chromium.launch(launchOptions());
afterAll(() => browser.close());

/** Serves built files until the test ends, and resolves to their address. */
export async function serve(folder, headers = {}) {
  const server = await preview({
    configFile: false,
    root: folder,
    logLevel: 'silent',
    build: { outDir: '.' },
    preview: { host: '127.0.0.1', port: 0, headers },
  });
  onTestFinished(() => server.close());
  return server.resolvedUrls.local[0];
}

/** Runs a server of the app's own until the test ends. `warnings` is what it writes to stderr. */
export const startServer = (app, tool, ...args) =>
  follow(tool, spawn(`node_modules/.bin/${tool}`, args, { cwd: app, env }));

export const startNode = (app, script, settings) =>
  follow(script, spawn(process.execPath, [script], { cwd: app, env: { ...env, ...settings } }));

/** For a server that takes the port 0 for none. */
export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

async function follow(tool, server) {
  const closed = once(server, 'close');
  onTestFinished(async () => {
    server.kill();
    await closed;
  });
  const warnings = [];
  server.stderr.on('data', (data) => warnings.push(String(data)));
  const url = await new Promise((resolve, reject) => {
    server.stdout.on('data', (data) => {
      const match = /http:\/\/\S+/.exec(data);
      if (match) resolve(match[0]);
    });
    closed.then(() => reject(new Error(`${tool} stopped: ${warnings.join('')}`)), reject);
  });
  return { url, warnings };
}

export const startVite = (app) => startServer(app, 'vite', '--host', '127.0.0.1');

/** Opens a page with a cold cache. `prepare` runs in it before its own scripts. */
export async function open(url, prepare) {
  const page = await browser.newPage({ viewport: { width: 480, height: 480 } });
  onTestFinished(() => page.close());
  const problems = [];
  const responses = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (!['warning', 'error'].includes(message.type())) return;
    problems.push(`${message.text()} at ${message.location().url}`);
  });
  page.on('response', (response) => responses.push(response));
  if (prepare) await page.addInitScript(prepare);
  await page.goto(url);
  return { page, problems, responses };
}

/** Opens a page in a browser of its own, whose user has set a minimum font size. */
export async function openWithLeastFontSize(url, size) {
  const options = launchOptions();
  const own = await chromium.launch({
    ...options,
    args: [...options.args, `--blink-settings=minimumFontSize=${size}`],
  });
  onTestFinished(() => own.close());
  const page = await own.newPage();
  await page.goto(url);
  return page;
}

/** Waits for an element with exactly this text to be on the screen. */
export const see = (page, text) => page.getByText(text, { exact: true }).first().waitFor();
