import { expect, test } from 'vitest';
import { sourceOf } from '../../.storybook/source.ts';

const RECIPES = import.meta.glob('../../stories/recipes/*.stories.tsx', {
  query: '?raw',
  import: 'default',
  eager: true,
});

test('a listing holds the helpers that the story uses, with their comments, and no others', () => {
  const file = `import { Text } from 'quoin';

const SIZE = 4;
const UNUSED = 5;

/** A dot. */
function Dot() {
  return <Circle modifiers={[frame({ width: SIZE })]} />;
}

export const TwoWords = {
  render: () => (
    <Dot />
  ),
};
`;
  expect(sourceOf(file, 'TwoWords')).toBe(`const SIZE = 4;

/** A dot. */
function Dot() {
  return <Circle modifiers={[frame({ width: SIZE })]} />;
}

() => (
  <Dot />
)`);
});

test('a listing holds the story’s args, and not what only its controls use', () => {
  const file = `const SIZES = [4, 8];

export const Basic: StoryObj = {
  args: { size: 4 },
  argTypes: { size: { options: SIZES } },
  render: (args) => <Dot {...args} />,
};
`;
  expect(sourceOf(file, 'Basic')).toBe('const args = { size: 4 };\n\n(args) => <Dot {...args} />');
});

test.each(Object.entries(RECIPES))(
  '%s shows all its code, and uses only the public API',
  (_, file) => {
    const names = (pattern) => [...file.matchAll(pattern)].map((match) => match[1]);
    const listings = names(/^export const (\w+)/gm).map((story) => sourceOf(file, story));
    expect(listings).not.toContain(undefined);
    for (const helper of names(/^((?:const|function) \w+)/gm))
      expect(listings.join()).toContain(helper);
    expect(names(/ from '(.*)';$/gm).filter((path) => /^\.\.\/\.\./.test(path))).toEqual([]);
  },
);
