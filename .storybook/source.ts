import type { Plugin } from 'vite';

// The files are formatted, so a statement runs from the margin to the next one that starts there.
const STATEMENT_START = /\n(?<!\*\/\n|^\/\/.*\n)(?=[a-z/])/m;
const COMMENTS = /\/\*.*?\*\//gs;
const DECLARED_NAME = /^(?:const|function|class|interface|type) (\w+)/m;
const RENDER = /^ {2}render: (.*?),\n(?= {2}\w|\};)/ms;
const ARGS = /^ {2}args: (.*?),\n(?= {2}\w|\};)/ms;
const RENDER_ON_ONE_LINE = /^export const .*\brender: (.*?)(?:, (?:parameters|args): .*)? \};$/m;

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

/** A story's `render` function as it is written in its file, after its helpers and its args. */
export function sourceOf(file: string, storyName: string): string | undefined {
  const statements = file.split(STATEMENT_START).map((statement) => statement.trim());
  const story = statements.find(
    (statement) => /^export const (\w+)/m.exec(statement)?.[1] === storyName,
  );
  const found = story?.match(RENDER) ?? story?.match(RENDER_ON_ONE_LINE);
  const render = found?.[1]?.replace(/^ {2}/gm, '');
  if (!render) return undefined;
  const args = story?.match(ARGS)?.[1]?.replace(/^ {2}/gm, '');
  const own = args ? [`const args = ${args};`, render] : [render];
  return [...declarationsFor(own.join('\n'), statements), ...own].join('\n\n');
}

/**
 * Gives each story its listing, since Storybook's own leaves out helpers. The Code tab never calls
 * a `transform` for such a listing, so it has to be in the story's parameters.
 */
export const storySources = (): Plugin => ({
  name: 'story-sources',
  enforce: 'pre',
  transform(file, id) {
    if (!id.endsWith('.stories.tsx')) return null;
    const assignments = [...file.matchAll(/^export const (\w+): Story/gm)].map(([, name = '']) => {
      const code = sourceOf(file, name) ?? this.error(`The story ${name} has no render function.`);
      const docs = `{ ...${name}.parameters?.docs, source: ${JSON.stringify({ code })} }`;
      return `${name}.parameters = { ...${name}.parameters, docs: ${docs} };`;
    });
    return { code: [file, ...assignments].join('\n'), map: null };
  },
});
