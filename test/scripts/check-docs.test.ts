import { expect, test } from 'vitest';
import { missingPathsIn } from '../../scripts/docs/missing-paths.js';
import { typeErrorsIn } from '../../scripts/docs/type-errors.js';

const page = (...lines) => lines.join('\n');

test('mistakes in examples are reported by page and line', () => {
  const { count, errors } = typeErrorsIn({
    'right.md': page(
      '<!-- declare const name: string -->',
      '',
      '```tsx',
      'const [font] = useState(name);',
      '<Text modifiers={[padding(8)]}>{font}</Text>;',
      '```',
    ),
    'wrong.md': page(
      '<!-- declare const gap: string -->',
      '',
      '```tsx',
      '<VStack spacing={gap} />',
      '```',
      '',
      '```ts',
      'padding(gap);',
      '```',
    ),
    'whole.md': page('```tsx', `import { Text } from 'quoin';`, '<VStack />;', '```'),
  });
  expect(count).toBe(4);
  expect(errors).toEqual([
    `wrong.md:4: Type 'string' is not assignable to type 'number'.`,
    `wrong.md:8: Cannot find name 'gap'.`,
    `whole.md:3: Cannot find name 'VStack'.`,
  ]);
});

test('paths that do not exist are reported by page and line', () => {
  const text = page(
    'See `src/index.ts`, `renderer/layout`, [Host](host.md#props) and [React](https://react.dev).',
    'But not `events/on-tap-gesture.ts`, `renderer/gone` or [this](gone.md).',
  );
  expect(missingPathsIn({ 'docs/page.md': text })).toEqual([
    'docs/page.md:2: there is no renderer/gone',
    'docs/page.md:2: there is no events/on-tap-gesture.ts',
    'docs/page.md:2: there is no docs/gone.md',
  ]);
});
