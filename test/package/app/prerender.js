import { createElement } from 'react';
import { renderToReadableStream, renderToString } from 'react-dom/server';
import { Host, ScrollView, Text, Toggle } from 'quoin';

const pageFor = (name) =>
  createElement(
    Host,
    { prerender: true, width: 320, fallback: 'Loading' },
    createElement(
      ScrollView,
      null,
      createElement(Text, null, `Hello, ${name}`),
      createElement(Toggle, { label: 'On', value: true }),
    ),
  );

// Nothing has loaded yet, and only a stream can wait for that.
const tooEarly = renderToString(pageFor('Al'));
const streamed = await new Response(await renderToReadableStream(pageFor('Bo'))).text();

async function heapAfter(requests) {
  for (let request = 0; request < requests; request++) renderToString(pageFor(request % 100));
  // React's scheduler keeps a little of each until its next task.
  await new Promise((resolve) => setTimeout(resolve, 50));
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const before = await heapAfter(1200);
console.log(
  JSON.stringify({ tooEarly, streamed, growth: ((await heapAfter(1000)) - before) / 1000 }),
);
