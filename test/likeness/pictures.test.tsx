// Compares each still story's SVG and its PNG and PDF from Node with the DOM painter's picture, which the tests in Chromium keep.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { isExportStory } from 'storybook/internal/csf';
import { combineParameters } from 'storybook/preview-api';
import { describe, expect, test, vi } from 'vitest';
import {
  background,
  environment,
  frame,
  registerFont,
  renderImage,
  safeAreaPadding,
  VStack,
} from 'quoin';
import { keepPicture, PICTURES } from '../support/pictures.ts';
import { checkedPdf } from './pdf-tools.ts';
import { unlikePixels } from './unlike-pixels.ts';

const MOST_UNLIKE = 24;

// The catalogue paints its pictures on canvases of the page. Here they are files.
vi.mock('../../stories/support/pictures.ts', async (importOriginal) => {
  const { createCanvas, Path2D } = await import('@napi-rs/canvas');
  const page = {
    document: { createElement: () => createCanvas(1, 1) },
    CanvasRenderingContext2D: {},
    Path2D,
  };
  for (const [name, value] of Object.entries(page)) vi.stubGlobal(name, value);
  const canvases = Object.entries(await importOriginal());
  vi.unstubAllGlobals();
  return Object.fromEntries(canvases.map(([name, canvas]) => [name, canvas.toBuffer('image/png')]));
});
await import('../../stories/support/pictures.ts');

// What a browser takes from the system, Node has to be given.
for (const family of ['Noto Color Emoji', 'DejaVu Sans', 'WenQuanYi Micro Hei'])
  await registerFont({
    family,
    source: execFileSync('fc-match', ['-f', '%{file}', family], { encoding: 'utf8' }),
  });

const read = (kind, file) => PNG.sync.read(readFileSync(`${PICTURES}/hosts/${kind}/${file}`));

const stories = [];
for (const load of Object.values(import.meta.glob('../../stories/**/*.stories.tsx'))) {
  const { default: meta, ...all } = await load();
  for (const [name, story] of Object.entries(all)) {
    const label = `${meta.title} ${name}`;
    const parameters = combineParameters(meta.parameters, story.parameters);
    const isStill = isExportStory(name, meta) && !parameters.isAnimated && !parameters.holdsHtml;
    if (isStill)
      stories.push([
        label,
        { ...meta, ...story, parameters, args: { ...meta.args, ...story.args } },
      ]);
  }
}

describe.each(stories)('%s', (label, { render, component: View, args, parameters: { host } }) => {
  const file = `${label.replace(/\W+/g, '-')}.png`;

  test.skipIf(host === false && !existsSync(`${PICTURES}/hosts/dom/${file}`))(
    'looks as SVG as it does in the DOM, if it has one Host',
    () => {
      expect(unlikePixels(read('dom', file), read('svg', file))).toBeLessThanOrEqual(MOST_UNLIKE);
    },
  );

  test.skipIf(host === false)(
    'looks the same from Node, as PNG and as PDF, unless it brings a Host of its own',
    async () => {
      const expected = read('dom', file);
      const { width, height } = expected;
      const Story = render ?? ((props) => <View {...props} />);
      const likeHost = [
        host?.safeAreaInsets && safeAreaPadding(host.safeAreaInsets),
        frame({
          width: host?.width === 'fit' ? undefined : width,
          height: host?.height === undefined ? undefined : height,
        }),
        background('white'),
        environment('horizontalSizeClass', width < 640 ? 'compact' : 'regular'),
        environment('verticalSizeClass', host?.height < 480 ? 'compact' : 'regular'),
        environment('locale', 'en-US'),
        ['colorScheme', 'layoutDirection', 'dynamicTypeSize'].map(
          (name) => host?.[name] && environment(name, host[name]),
        ),
      ];
      const view = (
        <VStack modifiers={likeHost}>
          <Story {...args} />
        </VStack>
      );
      const blob = await renderImage(view);
      const bytes = Buffer.from(await blob.arrayBuffer());
      await keepPicture('hosts/node', label, bytes.toString('base64'));
      const png = PNG.sync.read(bytes);
      expect(unlikePixels(expected, png)).toBeLessThanOrEqual(MOST_UNLIKE);

      const printed = (await checkedPdf(await renderImage(view, { format: 'pdf' }))).picture();
      await keepPicture('hosts/pdf', label, PNG.sync.write(printed).toString('base64'));
      expect(unlikePixels(png, printed), 'in the PDF').toBeLessThanOrEqual(MOST_UNLIKE);
    },
  );
});
