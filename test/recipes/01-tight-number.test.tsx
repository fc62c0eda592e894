import { screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { font, Text } from 'quoin';
import { frameOf, layout } from 'quoin/testing';
import * as stories from '../../stories/recipes/01-tight-number.stories.tsx';
import { renderStory } from '../support/story.tsx';
import { PAINTERS } from '../support/views.tsx';

const frame = (id) => frameOf(screen.getByTestId(id));

const CAP_HEIGHT = 1490 / 2048;

describe.each(PAINTERS)('in the %s painter', (painter) => {
  test('the label sits on a number whose box is its cap height', () => {
    renderStory(stories, 'Basic', { painter });
    const [label, number] = [frame('label'), frame('number')];
    expect(number.height).toBeCloseTo(200 * CAP_HEIGHT, 1);
    expect(number.y).toBeCloseTo(label.y + label.height, 1);
  });

  test('the box shrinks with the number', () => {
    const whole = layout(<Text modifiers={[font({ size: 200 })]}>44</Text>).size.width;
    renderStory(stories, 'Basic', { painter, args: { width: whole / 2 } });
    const [label, number] = [frame('label'), frame('number')];
    expect(number.height).toBeCloseTo(100 * CAP_HEIGHT, 0);
    expect(number.y).toBeCloseTo(label.y + label.height, 1);
  });

  test('the variant fills its height', () => {
    renderStory(stories, 'FillsAHeight', { painter });
    expect(frame('number').height).toBeCloseTo(100, 1);
  });
});
