import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const BUILT = fileURLToPath(new URL('../../../storybook-static', import.meta.url));

export const PAINTERS = ['dom', 'canvas'];

export const STORY_IDS = Object.values(
  JSON.parse(readFileSync(`${BUILT}/index.json`, 'utf8')).entries,
)
  .filter(({ type }) => type === 'story')
  .map(({ id }) => id);
