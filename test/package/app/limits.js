// Goes far past each limit of docs/limits.md, and prints what came of it.
import { createElement as h } from 'react';
import * as Q from 'quoin';
import { layout } from 'quoin/testing';

console.warn = console.error = () => {};

const laidOut = (view) => layout(view, { width: 300, height: 300 }).unmount();
const text = (content, ...modifiers) => h(Q.Text, { modifiers }, content);
const huge = 'word '.repeat(10_000_000);
const nested = (depth) =>
  Array.from({ length: depth }).reduce((inner) => h(Q.VStack, null, inner), text('a'));
const line = new Q.Path().move({ x: 0, y: 0 }).addLine({ x: 1e6, y: 0 });

const ATTEMPTS = {
  views: () => laidOut(nested(20_000)),
  modifiers: () => laidOut(h(Q.Text, { modifiers: Array(200_000).fill(Q.padding(1)) }, 'a')),
  text: () => laidOut(text(huge, Q.textCase('uppercase'))),
  markdown: () => laidOut(h(Q.Markdown, null, '**ab** cd '.repeat(5_000_000))),
  measureText: () => Q.measureText(huge),
  textPath: () => Q.textPath(huge),
  drawText: () =>
    laidOut(h(Q.Canvas, { draw: (context) => context.drawText(huge, { at: { x: 0, y: 0 } }) })),
  marks: () => laidOut(text(`a${'\u0301'.repeat(900_000)}`)),
  pixels: () => Q.renderImage(text('a', Q.frame({ width: 1e5, height: 1e5 }))),
  coordinate: () => Q.Path.fromSVG('M0 0A1e200 1e200 0 1 1 1e200 0'),
  fontSize: () => laidOut(text('a', Q.font({ size: 1e12 }))),
  blur: () => Q.renderImage(text('a', Q.blur(1e9)), { width: 50, height: 50 }),
  columns: () => laidOut(h(Q.Grid, null, h(Q.GridRow, null, text('a', Q.gridCellColumns(1e9))))),
  masonry: () => laidOut(h(Q.VMasonry, { columns: 1e9 }, text('a'))),
  tracks: () =>
    laidOut(
      h(Q.LazyVGrid, { columns: [{ size: 'adaptive', minimum: 1e-9, spacing: 0 }] }, text('a')),
    ),
  dashes: () => line.strokedPath({ lineWidth: 1, dash: [1e-6] }),
  longestMarkdown: () =>
    laidOut(h(Q.Markdown, { modifiers: [Q.lineLimit(3)] }, '**ab** cd '.repeat(100_000))),
};

const outcomes = {};
for (const [name, attempt] of Object.entries(ATTEMPTS)) {
  try {
    await attempt();
    outcomes[name] = 'done';
  } catch (error) {
    outcomes[name] = error.message;
  }
}
console.log(JSON.stringify(outcomes));
