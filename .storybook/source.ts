import type { StoryContext } from '@storybook/react-vite';

const FILES = import.meta.glob<string>('../stories/**/*.stories.tsx', {
  query: '?raw',
  import: 'default',
});

const STORY = /^export const (\w+)[^\n]* = \{\n(.*?)^\};$/gms;
const RENDER = /^ {2}render: (.*?),\n(?= {2}\w|$(?!.))/ms;

const letters = (name = '') => name.replace(/[\W_]/g, '').toLowerCase();

/**
 * A story's `render` function, as it is written in its file. Storybook's own listing is printed
 * again from the syntax tree, which breaks up every modifier's options.
 */
export async function sourceAsWritten(listing: string, story: StoryContext): Promise<string> {
  const file = (await FILES[`.${story.parameters.fileName}`]?.()) ?? '';
  const name = letters(story.id.split('--')[1]);
  const body = [...file.matchAll(STORY)].find((match) => letters(match[1]) === name)?.[2];
  return body?.match(RENDER)?.[1]?.replace(/^ {2}/gm, '') ?? listing;
}
