// Which folder may import which, for the linter. See "Where code lives" in docs/architecture.md.
import { readdirSync } from 'node:fs';

/** Each may import those on the lines before its own, and only through their `index.ts`. */
const RENDERER = [
  ['values'],
  ['display', 'interaction'],
  ['text', 'animation'],
  ['layout', 'paint'],
  ['tree', 'picture'],
  ['reconciler', 'input', 'html'],
];

/** Each may import those on the lines before its own, so topics form no ring. */
const TOPICS = [
  ['core'],
  ['accessibility'],
  ['environment', 'frames', 'grid', 'safe-area', 'shapes', 'stacks', 'text'],
  ['canvas', 'custom-layouts', 'effects', 'events', 'fonts', 'groups', 'preferences', 'styling'],
  ['animation', 'buttons', 'flows', 'geometry', 'images', 'scrolling'],
  ['animators', 'keyboard', 'markdown', 'symbols'],
  ['labels'],
  ['placeholders'],
  ['controls', 'lists'],
  ['fields', 'tabs'],
  ['presentation'],
  ['disclosure', 'editing', 'files', 'menus', 'pickers', 'refreshing'],
  ['drag-and-drop', 'outlines', 'toolbars'],
  ['navigation', 'search', 'tables'],
];

function inOrder(parent, lines) {
  const folders = readdirSync(new URL(`../${parent}`, import.meta.url));
  const unplaced = folders.find((name) => !name.startsWith('.') && !lines.flat().includes(name));
  if (unplaced) throw new Error(`Give ${parent}/${unplaced} a line in scripts/import-order.js.`);
  return lines.flatMap((line, index) =>
    line.map((name) => ({
      target: `${parent}/${name}`,
      from: parent,
      except: [name, ...lines.slice(0, index).flat()],
      message: `${parent}/${name} may import only the folders before it in scripts/import-order.js.`,
    })),
  );
}

const faces = RENDERER.flat().map((name, _, all) => ({
  target: [
    'src',
    'components',
    ...all.filter((other) => other !== name).map((other) => `renderer/${other}`),
  ],
  from: `renderer/${name}`,
  except: ['index.ts'],
  message: `Import it from renderer/${name}/index.js, and list it there if need be.`,
}));

export const ZONES = [
  { target: 'renderer', from: ['components', 'src'] },
  { target: 'components', from: 'src' },
  ...inOrder('renderer', RENDERER),
  ...inOrder('components', TOPICS),
  ...faces,
];
