import { render, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { Button, Host, testID, Text, VStack } from 'quoin';
import { frameOf } from 'quoin/testing';
import { Box, brief, PAINTERS } from '../support/views.tsx';

describe.each(PAINTERS)('in jsdom, with the %s painter', (painter) => {
  const show = (children) =>
    render(
      <Host painter={painter} width={200}>
        {children}
      </Host>,
    );

  test('a button is found by role, clicked and measured', async () => {
    const onPress = vi.fn();
    show(
      <Button onPress={onPress}>
        <Text modifiers={[Q.frame({ width: 80, height: 44 })]}>Save</Text>
      </Button>,
    );
    const button = screen.getByRole('button', { name: 'Save' });
    await userEvent.click(button);
    expect(onPress).toHaveBeenCalledOnce();
    expect(brief(frameOf(button))).toEqual([60, 0, 80, 44]);
  });

  test('buttons take Tab, Enter and Space in the order written, whatever their zIndex', async () => {
    const pressed = [];
    show(
      ['a', 'b'].map((name, i) => (
        <Button key={name} onPress={() => pressed.push(name)} modifiers={[Q.zIndex(-i)]}>
          {name}
        </Button>
      )),
    );
    await userEvent.keyboard('{Tab}{Enter}{Tab} ');
    expect(pressed).toEqual(['a', 'b']);
  });

  test('a click on a testID, or on a text, reaches the innermost handler', async () => {
    const taps = [];
    const tap = (name) => Q.onTapGesture(() => taps.push(name));
    show(
      <VStack modifiers={[tap('column')]}>
        <Button onPress={() => taps.push('button')} modifiers={[Q.padding(), testID('button')]}>
          Go
        </Button>
        <Box id="box" w={10} h={10} modifiers={[tap('box')]} />
        <Text>Plain</Text>
      </VStack>,
    );
    for (const id of ['button', 'box']) await userEvent.click(screen.getByTestId(id));
    await userEvent.click(screen.getByText('Plain'));
    expect(taps).toEqual(['button', 'box', 'column']);
  });

  test('wrapped and truncated text is found whole, and markup in it stays text', () => {
    const long = 'A sentence <b>long</b> enough to need "several" lines in so little room';
    show(
      <>
        <Text modifiers={[testID('wrapped')]}>{long}</Text>
        <Text modifiers={[Q.lineLimit(1), testID('cut')]}>{long}</Text>
      </>,
    );
    for (const id of ['wrapped', 'cut']) {
      expect(within(screen.getByTestId(id)).getByText(long).textContent).toBe(long);
    }
    expect(document.querySelector('b')).toBeNull();
  });

  test('a hidden view keeps its place, and is not in the DOM', () => {
    show(
      <VStack spacing={0}>
        <Button modifiers={[Q.frame({ height: 30 }), Q.hidden()]}>No</Button>
        <Text>Yes</Text>
      </VStack>,
    );
    expect(screen.queryByRole('button')).toBeNull();
    expect(frameOf(screen.getByText('Yes')).y).toBe(30);
  });

  test('a button keeps its element and its focus when modifiers change around it', async () => {
    const page = (modifiers) => (
      <Host painter={painter}>
        <Button modifiers={modifiers}>Go</Button>
      </Host>
    );
    const { rerender } = render(page([]));
    await userEvent.tab();
    const button = screen.getByRole('button');
    rerender(page([Q.opacity(0.5), testID('wrapper')]));
    expect(screen.getByRole('button')).toBe(button);
    expect(button).toHaveFocus();
  });
});

describe('the DOM painter', () => {
  test('it writes only what changed', () => {
    const page = (text) => (
      <Host width={200}>
        <VStack alignment="leading">
          <Text>A fixed heading</Text>
          <Text>{text}</Text>
        </VStack>
      </Host>
    );
    const { container, rerender } = render(page('One'));
    const changing = screen.getByText('One');
    const observer = new MutationObserver(() => {});
    observer.observe(container, {
      subtree: true,
      attributes: true,
      childList: true,
      characterData: true,
    });
    rerender(page('Three'));
    expect(new Set(observer.takeRecords().map((record) => record.target))).toEqual(
      new Set([changing, changing.firstChild]),
    );
  });

  test('stacks, padding and frames cost no element', () => {
    const { container } = render(
      <Host>
        <VStack modifiers={[Q.padding()]}>
          <Q.HStack>
            <Box w={5} h={5} />
            <Q.Spacer />
          </Q.HStack>
        </VStack>
      </Host>,
    );
    const countIn = (element) => element.querySelectorAll('*').length;
    expect(countIn(container) - countIn(render(<Host />).container)).toBe(1);
  });

  test.each([
    ['blue', 'light', 'rgb(0, 136, 255)'],
    ['blue', 'dark', 'rgb(0, 145, 255)'],
    ['secondary', 'dark', 'rgba(235, 235, 245, 0.6)'],
    ['RebeccaPurple', 'dark', 'rgb(102, 51, 153)'],
    ['hsl(120 100% 25% / 50%)', 'light', 'rgba(0, 128, 0, 0.5)'],
    ['oklch(1 0 0)', 'light', 'rgb(255, 255, 255)'],
  ])('%s in %s is %s', (style, colorScheme, color) => {
    render(
      <Host colorScheme={colorScheme}>
        <Text modifiers={[Q.foregroundStyle(style)]}>Hello</Text>
      </Host>,
    );
    expect(screen.getByText('Hello').style.color).toBe(color);
  });
});
