// @vitest-environment node
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { font, fontMetrics, Host, measureText, ready, registerFont, Text } from 'quoin';
import { takeMessages } from '../../support/console.ts';

test('a server reads no font until it is asked to lay text out', async () => {
  await registerFont({ family: 'Page', source: '/assets/only-the-page-has-this.woff2' });
  await registerFont({ family: 'Disk', source: 'node_modules/source-sans/TTF/SourceSans3-It.ttf' });
  const html = renderToString(
    <Host fallback="Loading">
      <Text modifiers={[font({ family: 'Page' })]}>Hello</Text>
    </Host>,
  );
  expect(html).toContain('Loading');
  expect(() => measureText('Hello')).toThrow('Await ready() first.');
  expect(takeMessages()).toEqual([]);

  await ready();
  expect(fontMetrics({ family: 'Disk', size: 100 }).capHeight).toBeCloseTo(66);
  expect(takeMessages()).toEqual([expect.stringContaining('the font "Page"')]);
});
