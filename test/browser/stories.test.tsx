import { isExportStory } from 'storybook/internal/csf';
import { beforeEach, describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { ready, renderImage } from 'quoin';
import { storyOf } from '../support/story.tsx';
import { isChromium } from './support/engine.ts';
import { addStyles, mount, NO_SCROLLBARS, screenshot } from './support/page.ts';

/** The share of a picture's pixels in which the painters may differ, at a pixel ratio of 1. */
const TOLERANCE = 0.002;
const PAINTERS = ['dom', 'canvas'];
const FILES = import.meta.glob('../../stories/**/*.stories.tsx', { eager: true });

await ready();

// Some engines show their scrollbars for a moment after loading.
beforeEach(() => void addStyles(NO_SCROLLBARS));

/** The story in each painter, side by side. A page is half the window, or as wide as it needs. */
const Pages = ({ stories, name, colorScheme }) => (
  <div style={{ display: 'flex', alignItems: 'start', width: 'fit-content', '--page-height': 0 }}>
    {PAINTERS.map((painter) => {
      const Story = storyOf(stories, name, { painter, colorScheme });
      return (
        <div key={painter} style={{ flex: 'none', width: 'min-content', minWidth: innerWidth / 2 }}>
          <Story />
        </div>
      );
    })}
  </div>
);

/** Cuts a page out of a picture that starts at the corner of `origin`. */
async function crop(png, origin, page) {
  const bytes = Uint8Array.from(atob(png), (character) => character.charCodeAt(0));
  const image = await createImageBitmap(new Blob([bytes]));
  const { offsetWidth: width, offsetHeight: height } = page;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  context.drawImage(image, origin.offsetLeft - page.offsetLeft, 0);
  // The last row and column may be partly outside a page whose size is not whole.
  const pixels = new Uint32Array(context.getImageData(0, 0, width - 1, height - 1).data.buffer);
  const isBlank = pixels.every((pixel) => pixel === pixels[0]);
  return { png: canvas.toDataURL().split(',')[1], isBlank };
}

/** Screenshots are the slow part, so pages that fit in the window together share one. */
async function picturesOf(row) {
  const pages = [...row.children];
  if (row.scrollWidth <= innerWidth) {
    const png = await screenshot(row);
    return Promise.all(pages.map((page) => crop(png, row, page)));
  }
  const pictures = [];
  for (const page of pages) {
    pictures.push(await crop(await screenshot(page), page, page));
    page.style.display = 'none';
  }
  return pictures;
}

/** Keeps the Host of a page as the DOM painter shows it, and its SVG as this browser does, for test/likeness. */
async function keepWithSvg(label, page, png) {
  const [host, second] = page.querySelectorAll('.quoin-stage');
  if (!host || second) return;
  const [box, corner] = [host, page].map((each) => each.getBoundingClientRect());
  const svg = new Image();
  svg.src = URL.createObjectURL(await renderImage(host.parentElement, { format: 'svg' }));
  const shown = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
  await Promise.all([svg.decode(), shown.decode()]);
  const places = {
    dom: [shown, Math.round(corner.x - box.x), Math.round(corner.y - box.y)],
    svg: [svg, 0, 0],
  };
  for (const [folder, place] of Object.entries(places)) {
    const canvas = Object.assign(document.createElement('canvas'), {
      width: svg.width,
      height: svg.height,
    });
    const context = canvas.getContext('2d');
    context.fillStyle = 'white';
    context.fillRect(0, 0, svg.width, svg.height);
    context.drawImage(...place);
    await commands.keepHostPicture(folder, label, canvas.toDataURL().split(',')[1]);
  }
}

describe.each(Object.values(FILES).map((file) => [file.default.title, file]))(
  '%s',
  (title, stories) => {
    const names = Object.keys(stories).filter(
      (name) => name !== 'default' && isExportStory(name, stories.default),
    );

    test.each(names)('%s', async (name) => {
      const { isAnimated, blursBackdrop, holdsHtml } = storyOf(stories, name).parameters;
      for (const colorScheme of ['light', 'dark']) {
        const { container, unmount } = mount(<Pages {...{ stories, name, colorScheme }} />);
        await ready();
        const row = container.firstChild;
        await Promise.allSettled([...row.querySelectorAll('img')].map((image) => image.decode()));
        for (const page of row.children) {
          expect(page.offsetWidth, 'the story’s width').toBeLessThanOrEqual(innerWidth);
          expect(page.offsetHeight, 'the story’s height').toBeLessThanOrEqual(innerHeight);
        }
        const pictures = await picturesOf(row);
        if (isChromium && !isAnimated && !holdsHtml && colorScheme === 'light') {
          row.firstChild.style.display = '';
          await keepWithSvg(`${title} ${name}`, row.firstChild, pictures[0].png);
        }
        unmount();

        for (const [index, { png, isBlank }] of pictures.entries()) {
          const label = `${title} ${name} ${colorScheme} ${PAINTERS[index]}`;
          // Firefox's screenshots leave backdrop filters out.
          await commands.keepScreenshot(
            label,
            png,
            !isAnimated && !blursBackdrop && colorScheme === 'light',
          );
          expect.soft(isBlank, `${label} is blank`).toBe(false);
        }
        // In the other engines, test/likeness compares each painter with Chromium's.
        if (isAnimated || !isChromium) continue;
        const share = await commands.differingShare(...pictures.map(({ png }) => png));
        expect
          .soft(share, `the share of ${colorScheme} pixels that differ`)
          .toBeLessThan(TOLERANCE);
      }
    });
  },
);
