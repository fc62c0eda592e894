import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { wcagContrast } from 'culori';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { accessibilityLabel, Button, HStack, Text } from 'quoin';
import { frameOf } from 'quoin/testing';
import { INCREASED_CONTRAST, SYSTEM_COLORS } from '../../../renderer/values/system-colors.ts';
import { PAINTERS } from '../../support/views.tsx';

describe.each(PAINTERS)('with the %s painter', (painter) => {
  const host = (children) => (
    <Q.Host painter={painter} width={300}>
      {children}
    </Q.Host>
  );
  const show = (children) => render(host(children));

  test('a label and a hint go onto the control inside, and come off again', () => {
    const described = [
      Q.padding(),
      accessibilityLabel('Delete'),
      Q.accessibilityHint('Cannot be undone'),
    ];
    const { rerender } = show(<Button modifiers={described}>×</Button>);
    const button = screen.getByRole('button', { name: 'Delete' });
    expect(button.getAttribute('aria-description')).toBe('Cannot be undone');
    rerender(host(<Button>×</Button>));
    expect(screen.getByRole('button', { name: '×' })).toBe(button);
    expect(button.hasAttribute('aria-description')).toBe(false);
  });

  test('a label and a hint go onto a field’s input', () => {
    const described = [accessibilityLabel('Postcode'), Q.accessibilityHint('Five digits')];
    show(<Q.TextField label="ZIP" value="" onChange={() => {}} modifiers={described} />);
    const field = screen.getByRole('textbox', { name: 'Postcode' });
    expect(field.getAttribute('aria-description')).toBe('Five digits');
    expect(screen.queryByRole('img')).toBeNull();
  });

  test('labelled DOM content is a group, whose controls stay reachable', () => {
    show(
      <Q.DOMView modifiers={[accessibilityLabel('Map')]}>
        <button>Zoom</button>
      </Q.DOMView>,
    );
    expect(screen.getByRole('group', { name: 'Map' })).toContainElement(screen.getByRole('button'));
  });

  test('a labelled shape is an image, and labelled controls are a group', () => {
    show(
      <>
        <Q.Circle modifiers={[accessibilityLabel('Status'), Q.accessibilityValue('online')]} />
        <HStack modifiers={[accessibilityLabel('Playback')]}>
          <Button>Play</Button>
          <Button>Stop</Button>
        </HStack>
      </>,
    );
    expect(screen.getByRole('img', { name: 'Status' })).toHaveAccessibleDescription('online');
    expect(screen.getByRole('group', { name: 'Playback' })).toContainElement(
      screen.getByRole('button', { name: 'Stop' }),
    );
  });

  test('headings have levels, in either order with a label', () => {
    show(
      <>
        <Text modifiers={[Q.accessibilityHeading(1), accessibilityLabel('One')]}>I</Text>
        <Text modifiers={[accessibilityLabel('Two'), Q.accessibilityAddTraits('isHeader')]}>
          II
        </Text>
      </>,
    );
    expect(screen.getByRole('heading', { level: 1 })).toHaveAccessibleName('One');
    expect(screen.getByRole('heading', { level: 2 })).toHaveAccessibleName('Two');
  });

  test('a tap gesture that says it is a button works by keyboard', async () => {
    const onTap = vi.fn();
    show(
      <Text modifiers={[Q.onTapGesture(onTap), Q.accessibilityAddTraits('isButton', 'isSelected')]}>
        Pick
      </Text>,
    );
    await userEvent.keyboard('{Tab}{Enter} ');
    expect(screen.getByRole('button', { name: 'Pick', pressed: true })).toHaveFocus();
    expect(onTap).toHaveBeenCalledTimes(2);
  });

  test('a hidden view is not read out, and is no tab stop', async () => {
    show(
      <>
        <Button modifiers={[Q.accessibilityHidden()]}>Ghost</Button>
        <Button>Real</Button>
      </>,
    );
    await userEvent.tab();
    expect(screen.getByRole('button')).toHaveFocus();
    expect(screen.getByRole('button')).toHaveTextContent('Real');
  });

  test('combined children are read as one, without those that are hidden', () => {
    show(
      <HStack modifiers={[Q.accessibilityElement({ children: 'combine' })]}>
        <Text>Oslo</Text>
        <Text modifiers={[Q.accessibilityHidden()]}>·</Text>
        <Text modifiers={[accessibilityLabel('4 degrees')]}>4°</Text>
      </HStack>,
    );
    expect(screen.getByLabelText('Oslo, 4 degrees')).toHaveAttribute('role', 'img');
  });

  test('a named action is a button that does not tap the view', async () => {
    const [archive, onTap] = [vi.fn(), vi.fn()];
    show(
      <Text modifiers={[Q.accessibilityAction('Archive', archive), Q.onTapGesture(onTap)]}>
        Mail
      </Text>,
    );
    screen.getByRole('button', { name: 'Archive' }).click();
    expect([archive.mock.calls.length, onTap.mock.calls.length]).toEqual([1, 0]);
  });

  test('LabeledContent puts its value at the trailing edge, and labelsHidden keeps the label unseen', () => {
    show(
      <>
        <Q.LabeledContent label="Version">1.4</Q.LabeledContent>
        <Q.LabeledContent label="Build" modifiers={[Q.labelsHidden()]}>
          7
        </Q.LabeledContent>
      </>,
    );
    const { x, width } = frameOf(screen.getByText('1.4'));
    expect([frameOf(screen.getByText('Version')).x, x + width]).toEqual([0, 300]);
    expect(screen.getByText('Build')).not.toBeVisible();
  });
});

test.each(['light', 'dark'])(
  'with increased contrast, coloured text passes WCAG on every %s surface',
  (scheme) => {
    const over = (top, under) => {
      const mix = (channel) => top[channel] * top.alpha + under[channel] * (1 - top.alpha);
      return { red: mix('red'), green: mix('green'), blue: mix('blue'), alpha: 1 };
    };
    const css = ({ red, green, blue }) => `rgb(${red} ${green} ${blue})`;
    const grounds = ['background', 'groupedBackground', 'secondaryGroupedBackground'].map(
      (name) => SYSTEM_COLORS[name][scheme],
    );
    const surfaces = grounds.flatMap((ground) => [
      ground,
      over(SYSTEM_COLORS.fill[scheme], ground),
    ]);
    const { separator, onTint, ...inks } = INCREASED_CONTRAST;
    const worst = (ink, under) =>
      Math.min(
        ...under.map((surface) => wcagContrast(css(over(ink[scheme], surface)), css(surface))),
      );
    expect(Object.keys(inks).filter((name) => worst(inks[name], surfaces) < 4.5)).toEqual([]);
    expect(worst(onTint, [inks.accent[scheme], inks.red[scheme]])).toBeGreaterThan(4.5);
    expect(separator[scheme].alpha).toBeGreaterThan(0.4);
  },
);
