import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { font, Text } from 'quoin';
import { frameOf, layout } from 'quoin/testing';
import * as stories from '../../stories/recipes/05-padded-captions.stories.tsx';
import { renderStory } from '../support/story.tsx';
import { PAINTERS } from '../support/views.tsx';

const frame = (id) => frameOf(screen.getByTestId(id));

test.each(PAINTERS)('each caption has a band 10 larger on every side (%s)', (painter) => {
  renderStory(stories, 'Basic', { painter });
  let top = frame('Set by hand band').y;
  for (const caption of ['Set by hand', 'Printed on cotton paper', 'Since 1921']) {
    const { width } = layout(<Text modifiers={[font('title2')]}>{caption}</Text>).size;
    const band = frame(`${caption} band`);
    expect(band.width).toBeCloseTo(width + 20, 1);
    expect(band.height).toBeCloseTo((22 * 1490) / 2048 + 20, 1);
    expect(band.y).toBeCloseTo(top, 1);
    expect(band.x).toBe(frame('Set by hand band').x);
    top += band.height + 4;
  }
});
