import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { describe, expect, test } from 'vitest';
import { Button, clipped, Host, position } from 'quoin';
import { frameOf } from 'quoin/testing';
import { popupList } from '../../../components/presentation/popup-list.tsx';
import { stoppedClock } from '../../support/clock.ts';
import { PAINTERS } from '../../support/views.tsx';

const FRUIT = ['Apple', 'Banana', 'Blueberry', 'Blood orange', 'Cherry'];

function Choice({ names = FRUIT, at = { x: 60, y: 30 } }) {
  const [isOpen, setIsOpen] = useState(false);
  const [index, setIndex] = useState(1);
  const list = popupList(
    isOpen && {
      onClose: () => setIsOpen(false),
      labels: names,
      selected: index,
      start: index,
      onSelect: setIndex,
      attributes: { 'aria-label': 'Fruit' },
    },
  );
  return (
    <Button onPress={() => setIsOpen(true)} modifiers={[list, clipped(), position(at)]}>
      {names[index]}
    </Button>
  );
}

const option = (name) => screen.getByRole('option', { name });

describe.each(PAINTERS)('%s', (painter) => {
  async function open(props, size = { width: 400, height: 400 }) {
    const clock = stoppedClock();
    render(
      <Host painter={painter} {...size}>
        <Choice {...props} />
      </Host>,
    );
    await userEvent.click(screen.getByRole('button'));
    clock.advance(1);
  }

  test('the selected option gets the focus, and a choice gives it back', async () => {
    await open();
    expect(screen.getByRole('option', { selected: true, name: 'Banana' })).toHaveFocus();
    await userEvent.keyboard('{ArrowUp}{ArrowUp}{Enter}');
    expect(screen.queryByRole('listbox')).toBeNull();
    expect(screen.getByRole('button', { name: 'Apple' })).toHaveFocus();
  });

  test('typing finds an option, and End the last', async () => {
    await open();
    await userEvent.keyboard('blood o');
    expect(option('Blood orange')).toHaveFocus();
    await userEvent.keyboard('{Home}bb');
    expect(option('Blueberry')).toHaveFocus();
    await userEvent.keyboard('{End}');
    expect(option('Cherry')).toHaveFocus();
  });

  test('a click chooses', async () => {
    await open();

    await userEvent.click(option('Blueberry'));
    expect(screen.getByRole('button', { name: 'Blueberry' })).toHaveFocus();
  });

  test.each([
    ['Escape', () => userEvent.keyboard('{Escape}')],
    ['a click outside', () => userEvent.click(document.body)],
  ])('%s closes it with no choice', async (_, close) => {
    await open();
    await close();
    expect(screen.queryByRole('listbox')).toBeNull();
    expect(screen.getByRole('button')).toHaveTextContent('Banana');
  });

  test('near the bottom corner it opens upwards and inwards', async () => {
    await open({ at: { x: 380, y: 380 } });
    const list = frameOf(screen.getByRole('listbox'));
    expect(list.x + list.width).toBe(392);
    expect(list.y + list.height).toBeCloseTo(frameOf(screen.getByRole('button')).y - 6);
  });

  test('it reaches out of a small Host', async () => {
    await open({}, { width: 120, height: 60 });
    const list = frameOf(screen.getByRole('listbox'));
    expect(list.width).toBe(220);
    expect(list.y + list.height).toBeGreaterThan(200);
  });
});
