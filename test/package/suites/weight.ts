import { existsSync } from 'node:fs';
import { cp, readFile } from 'node:fs/promises';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { apps, build } from '../support/apps.ts';
import { open, serve } from '../support/browser.ts';
import { CHECKOUT, OWN_FONT } from '../support/install.ts';

/** Builds a page of `app/weight`, and lists what a browser fetches for it until all is quiet. */
async function downloadsOf(name, painter = 'dom') {
  const root = `weight/${name}`;
  const { dist } = await build('tarball', root, '--sourcemap', 'hidden');
  const { page, problems, responses } = await open(`${await serve(dist)}?${painter}`);
  await page.getByText(/\d/).first().waitFor();
  await page.waitForLoadState('networkidle');
  expect(problems).toEqual([]);
  const html = await responses[0].text();
  return Promise.all(
    responses.map(async (response) => {
      const file = path.join(dist, new URL(response.url()).pathname);
      // The page and the bundler's own runtime have no source map.
      const map = existsSync(`${file}.map`) && (await readFile(`${file}.map`, 'utf8'));
      return {
        name: path.basename(file).replace(/-[\w-]{8}\.js$/, ''),
        isLazy: file.endsWith('.js') && !html.includes(path.basename(file)),
        gzipped: gzipSync(await response.body()).length,
        modules: map ? JSON.parse(map).sources : [],
      };
    }),
  );
}

const componentsIn = (downloads) =>
  downloads
    .flatMap(({ modules }) => modules)
    .flatMap((module) => /quoin\/dist\/components\/(?!core)(.+)\.js/.exec(module)?.[1] ?? []);

describe('weight', () => {
  test.for([
    ['text', 'dom', 275],
    ['mailbox', 'dom', 285],
    ['mailbox', 'canvas', 285],
    ['font', 'dom', 265],
  ])(
    'the page "%s" with the %s painter downloads at most %d kB gzipped',
    async ([name, painter, most], { annotate }) => {
      const pages = path.join(await apps.tarball, 'weight');
      for (const file of ['mail.ts', 'words.ts', 'quoin-mailbox.tsx'])
        await cp(
          path.join(CHECKOUT, 'bench/page/workloads', file),
          path.join(pages, 'mailbox', file),
        );
      await cp(path.join(CHECKOUT, OWN_FONT), path.join(pages, 'font/public/own.woff2'));
      const downloads = await downloadsOf(name, painter);
      const total = downloads.reduce((sum, { gzipped }) => sum + gzipped, 0);
      const parts = downloads.map(({ name, gzipped }) => `${name} ${gzipped}`).join(', ');
      await annotate(`${total} bytes: ${parts}`);
      expect(total, parts).toBeLessThanOrEqual(most * 1000);
    },
  );

  test('a page of Text and VStack gets no other view, and loads only Yoga and a font later', async () => {
    const downloads = await downloadsOf('text');
    const lazy = downloads.filter(({ isLazy }) => isLazy).map(({ name }) => name);
    expect(lazy.sort()).toEqual(['inter-latin.woff2', 'yoga-wasm-base64-esm']);

    const components = componentsIn(downloads);
    const forTheHost = [
      'fields/outlet',
      'frames/frame',
      'frames/frame-layers',
      'presentation/keys',
      'safe-area/safe-area-layers',
    ];
    const forText = ['accessibility/semantics', 'text/font-variants', 'text/inline-parts'];
    const others = components.filter(
      (module) =>
        ![...forTheHost, ...forText].includes(module) && !/^text\/(text|rendering)/.test(module),
    );
    expect(others).toEqual(['stacks/stacks']);
  });

  test('a page of common controls gets none of the views and styles that it does not name', async () => {
    const components = componentsIn(await downloadsOf('app'));
    const topics =
      /^(animators|disclosure|drag-and-drop|editing|files|menus|outlines|placeholders|refreshing|search|tables)\//;
    const styles =
      /styling\/glass|inline-picker|wheel-picker|popover|full-screen|toggle-style|split|month-grid/;
    expect(components).toContain('pickers/menu-picker');
    expect(components.filter((module) => topics.test(module) || styles.test(module))).toEqual([]);
  });
});
