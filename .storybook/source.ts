import type { StoryContext } from '@storybook/react-vite';

const FILES = import.meta.glob<string>('../stories/**/*.stories.tsx', {
  query: '?raw',
  import: 'default',
});

// The files are formatted, so a statement runs from the margin to the next one that starts there.
const STATEMENT_START = /\n(?<!\*\/\n|^\/\/.*\n)(?=[a-z/])/m;
const COMMENTS = /\/\*.*?\*\//gs;
const DECLARED_NAME = /^(?:const|function|class|interface|type) (\w+)/m;
const RENDER = /^ {2}render: (.*?),\n(?= {2}\w|\};)/ms;
const RENDER_ON_ONE_LINE = /^export const .*\brender: (.*?)(?:, (?:parameters|args): .*)? \};$/m;

const letters = (name = '') => name.replace(/[\W_]/g, '').toLowerCase();

/** The statements that declare what some code uses, and what those use, in the file's order. */
function declarationsFor(code: string, statements: readonly string[]): string[] {
  const needed = new Set([code]);
  for (const user of needed) {
    const words = new Set(user.replace(COMMENTS, '').match(/\w+/g));
    for (const statement of statements) {
      if (words.has(DECLARED_NAME.exec(statement)?.[1] ?? '')) needed.add(statement);
    }
  }
  return statements.filter((statement) => statement !== code && needed.has(statement));
}

/** A story's `render` function as it is written in its file, after the helpers that it uses. */
export function sourceOf(file: string, storyName: string): string | undefined {
  const statements = file.split(STATEMENT_START).map((statement) => statement.trim());
  const story = statements.find(
    (statement) => letters(/^export const (\w+)/m.exec(statement)?.[1]) === letters(storyName),
  );
  const found = story?.match(RENDER) ?? story?.match(RENDER_ON_ONE_LINE);
  const render = found?.[1]?.replace(/^ {2}/gm, '');
  return story && render && [...declarationsFor(story, statements), render].join('\n\n');
}

/** Storybook's own listing leaves out helpers, and breaks up every modifier's options. */
export async function sourceAsWritten(listing: string, story: StoryContext): Promise<string> {
  const file = (await FILES[`.${story.parameters.fileName}`]?.()) ?? '';
  return sourceOf(file, story.id.split('--')[1] ?? '') ?? listing;
}
