import { composeStory } from '@storybook/react-vite';
import { render } from '@testing-library/react';
import preview from '../../.storybook/preview.ts';

/** A story as a component, inside the catalogue's decorator. `globals` are the toolbar's choices. */
export function storyOf(stories, name, globals = {}) {
  const initialGlobals = { ...preview.initialGlobals, ...globals };
  return composeStory(stories[name], stories.default, { ...preview, initialGlobals }, name);
}

/**
 * Renders a story with Testing Library. Import `quoin/testing` first, so that it paints at once.
 * @example renderStory(buttonStories, 'Counter', { painter: 'canvas' })
 */
export function renderStory(stories, name, { args, ...globals } = {}) {
  const Story = storyOf(stories, name, globals);
  return render(<Story {...args} />);
}
