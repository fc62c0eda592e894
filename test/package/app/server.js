import { renderToString } from 'react-dom/server';

// Libraries may look for a page as they load. There is none, so any use of it would throw here.
const { greeting } = await import('./greeting.js');

const touched = [];
const GLOBALS = [
  'window',
  'document',
  'navigator',
  'matchMedia',
  'devicePixelRatio',
  'FontFace',
  'ResizeObserver',
  'requestAnimationFrame',
  'getComputedStyle',
  'HTMLElement',
  'OffscreenCanvas',
];
for (const name of GLOBALS) {
  Object.defineProperty(globalThis, name, { get: () => void touched.push(name) });
}

console.log(JSON.stringify({ html: renderToString(greeting), touched }));
