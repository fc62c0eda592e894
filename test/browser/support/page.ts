import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { onTestFinished } from 'vitest';
import { commands, page } from 'vitest/browser';
import { devTools, isChromium, needsProtocol } from './engine.ts';

/** Renders into the page, as an app would, and unmounts when the test ends. */
export function mount(element) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const rerender = (next) => flushSync(() => root.render(next));
  const unmount = () => {
    root.unmount();
    container.remove();
  };
  onTestFinished(unmount);
  rerender(element);
  return { container, rerender, unmount };
}

/** Resolves once the browser has painted. */
export const nextFrame = () =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** What is on the screen where an element is, as a base64 PNG. */
export async function screenshot(element) {
  await nextFrame();
  const { x, y, width, height } = element.getBoundingClientRect();
  const clip = { x, y, width, height, scale: 1 };
  if (!isChromium) return commands.screenshotOf(clip);
  return (await devTools('Page.captureScreenshot', { clip })).data;
}

/** The pixels on the screen where an element is. `at(x, y)` gives [r, g, b] at a device pixel. */
export async function pixelsOf(element) {
  const bytes = Uint8Array.from(atob(await screenshot(element)), (c) => c.charCodeAt(0));
  const image = await createImageBitmap(new Blob([bytes]));
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data, width, height } = context.getImageData(0, 0, image.width, image.height);
  const at = (x, y) => [0, 1, 2].map((channel) => data[(y * width + x) * 4 + channel]);
  return { width, height, at };
}

/** Changes the device's pixel ratio until the test ends. */
export async function setPixelRatio(ratio) {
  if (ratio === 1 && !isChromium) return;
  needsProtocol('Emulation.setDeviceMetricsOverride');
  const set = async (deviceScaleFactor) => {
    const size = { width: window.top.innerWidth, height: window.top.innerHeight, mobile: false };
    await devTools('Emulation.setDeviceMetricsOverride', { ...size, deviceScaleFactor });
    await nextFrame();
  };
  onTestFinished(() => set(1));
  await set(ratio);
}

/** Clicks with the real mouse, at a point of the window. */
export const clickAt = (x, y) => commands.mouse('click', x, y);

/** Puts real fingers on the screen, moves them in a straight line and lifts them. */
export async function touch(from, to = from, { steps = 8, lift = true } = {}) {
  const send = (type, share) => {
    const touchPoints = from.map(([x, y], id) => {
      return { id, x: x + (to[id][0] - x) * share, y: y + (to[id][1] - y) * share };
    });
    return devTools('Input.dispatchTouchEvent', {
      type,
      touchPoints: type === 'touchEnd' ? [] : touchPoints,
    });
  };
  await nextFrame();
  await send('touchStart', 0);
  for (let step = 1; step <= steps; step++) await send('touchMove', step / steps).then(nextFrame);
  if (lift) await send('touchEnd', 1);
}

/** Adds rules to the page until the test ends. */
export function addStyles(rules) {
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = rules;
  onTestFinished(() => style.remove());
  return style;
}

/** Changes the window's size until the test ends. */
export async function resizeWindow(width, height) {
  onTestFinished(() => page.viewport(900, 900));
  await page.viewport(width, height);
  await nextFrame();
}

export const NO_SCROLLBARS =
  '* { scrollbar-width: none !important } .quoin-thumb { display: none !important }';
