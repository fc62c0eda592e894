import { screen } from '@testing-library/react';
import { Profiler } from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { frameOf, layout } from 'quoin/testing';
import { takeMessages } from '../../support/console.ts';
import { showControl } from '../../support/controls.tsx';
import { Box, brief, PAINTERS } from '../../support/views.tsx';

test.each([
  ['plain', 40, 20],
  ['borderless', 40, 20],
  ['bordered', 64, 34],
  ['borderedProminent', 64, 34],
])('a %s button around 40 by 20 is %d by %d', (style, width, height) => {
  const button = (
    <Q.Button modifiers={[Q.buttonStyle(style)]}>
      <Box w={40} h={20} />
    </Q.Button>
  );
  expect(layout(button).size).toEqual({ width, height });
});

test.each([
  ['the tint', {}, 'accent'],
  ['a tint that is given', { modifiers: [Q.tint('green')] }, 'green'],
  ['red if it destroys', { role: 'destructive' }, 'red'],
  ['an explicit style', { modifiers: [Q.foregroundStyle('primary')] }, 'primary'],
  ['untinted when plain', { modifiers: [Q.buttonStyle('plain')] }, 'primary'],
  ['untinted when disabled', { modifiers: [Q.disabled()] }, 'primary'],
  ['legible on a tint', { modifiers: [Q.buttonStyle('borderedProminent')] }, 'onTint'],
])('the label is %s', (_, props, color) => {
  showControl('dom', [
    <Q.Button key="button" {...props}>
      Label
    </Q.Button>,
    <Q.Text key="text" modifiers={[Q.foregroundStyle(color)]}>
      Sample
    </Q.Text>,
  ]);
  const colorOf = (text) => screen.getByText(text).style.color;
  expect(colorOf('Sample')).not.toBe('');
  expect(colorOf('Label')).toBe(colorOf('Sample'));
});

test('a built-in style dims while it is held, with no render', async () => {
  const onRender = vi.fn();
  const { user } = showControl(
    'dom',
    <Profiler id="button" onRender={onRender}>
      <Q.Button>Save</Q.Button>
    </Profiler>,
  );
  const look = () => screen.getByText('Save').style.cssText;
  const resting = look();
  onRender.mockClear();
  await user.pointer({ keys: '[MouseLeft>]', target: screen.getByRole('button') });
  expect(look()).not.toBe(resting);
  await user.pointer({ keys: '[/MouseLeft]' });
  expect(look()).toBe(resting);
  expect(onRender).not.toHaveBeenCalled();
});

test('mistakes name the view and the remedy', () => {
  expect(() => layout(<Q.Button role="danger" />)).toThrow(
    `<Button>: role is "danger". Use one of`,
  );
  expect(() => layout(<Q.Button modifiers={[Q.buttonStyle('big')]} />)).toThrow(
    `<Button> buttonStyle(): the style is "big"`,
  );
  expect(() => layout(<Q.Link>Home</Q.Link>)).toThrow('<Link>: destination is undefined');
});

describe.each(PAINTERS)('with the %s painter', (painter) => {
  test('a custom style sees the press and the role, and all of it is the button', async () => {
    const Wide = ({ label, isPressed, role }) => (
      <Q.HStack modifiers={[Q.frame({ width: 300, height: 44 })]}>
        {label}
        <Q.Text>{isPressed ? 'held' : role}</Q.Text>
      </Q.HStack>
    );
    const onPress = vi.fn();
    const { user } = showControl(
      painter,
      <Q.Button role="cancel" onPress={onPress} modifiers={[Q.buttonStyle(Wide)]}>
        Stop
      </Q.Button>,
    );
    const target = screen.getByRole('button', { name: 'Stop cancel' });
    expect(brief(frameOf(target))).toEqual([0, 0, 300, 44]);
    await user.pointer({ keys: '[MouseLeft>]', target, coords: { x: 2, y: 2 } });
    expect(target).toHaveAccessibleName('Stop held');
    await user.pointer({ keys: '[/MouseLeft]' });
    expect(target).toHaveAccessibleName('Stop cancel');
    expect(onPress).toHaveBeenCalledOnce();
  });

  test.each(['https://example.com/a?b#c', '/javascript:notes', 'mailto:a@example.com'])(
    'a Link to %s is a real one, until it is disabled',
    (destination) => {
      const link = (isOff) => (
        <Q.Link destination={destination} modifiers={[Q.disabled(isOff)]}>
          Go
        </Q.Link>
      );
      const { rerender } = showControl(painter, link(false));
      expect(screen.getByRole('link', { name: 'Go' })).toHaveAttribute('href', destination);
      rerender(link(true));
      expect(screen.getByRole('link')).not.toHaveAttribute('href');
      expect(screen.getByRole('link')).toHaveAttribute('aria-disabled', 'true');
    },
  );

  test.each([
    'javascript:void 0',
    ' \u0001JaVa\tScr\nipt:void 0',
    new URL('javascript:void 0'),
    'vbscript:x',
    'data:text/html,hello',
    'blob:https://example.com/1',
  ])('a Link refuses %j', (destination) => {
    showControl(painter, <Q.Link destination={destination}>Go</Q.Link>);
    expect(screen.getByRole('link')).not.toHaveAttribute('href');
    expect(takeMessages()).toEqual([
      expect.stringMatching(/<Link>: .* can run a script, so the link is disabled/),
    ]);
  });
});

test.each([
  [40, 20, 54],
  [60, 80, 100],
])('a round button holds a label of %d by %d in a circle of %d', (w, h, side) => {
  const { size, frame } = layout(
    <Q.Button modifiers={[Q.buttonStyle('bordered'), Q.buttonBorderShape('circle')]}>
      <Box w={w} h={h} id="label" />
    </Q.Button>,
  );
  expect(size).toEqual({ width: side, height: side });
  expect(brief(frame('label'))).toEqual([(side - w) / 2, (side - h) / 2, w, h]);
});
