import { fireEvent, screen } from '@testing-library/react';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { frameOf } from 'quoin/testing';
import { button, refusalOf, showInHost } from '../../support/in-host.tsx';
import { Box, PAINTERS } from '../../support/views.tsx';

function Drawing({ control: Control, initial, onTap, ...props }) {
  const [value, setValue] = useState(initial);
  const control = <Control label="Mine" name="mine" value={value} onChange={setValue} {...props} />;
  return (
    <Q.Form onSubmit={vi.fn()}>
      <Q.Text
        modifiers={[
          Q.frame({ width: 200, height: 80 }),
          Q.contentShape(<Q.Rectangle />),
          Q.onTapGesture(onTap ?? vi.fn()),
          Q.accessibilityRepresentation(control),
          Q.testID('drawing'),
        ]}
      >
        Drawn
      </Q.Text>
    </Q.Form>
  );
}

describe.each(PAINTERS)('with the %s painter', (painter) => {
  const show = (views) => showInHost(views, { painter });

  describe('accessibilityRepresentation', () => {
    test.each([
      ['slider', { control: Q.Slider, initial: 2, range: [0, 5], step: 1 }, '{ArrowRight}', '3'],
      ['switch', { control: Q.Toggle, initial: false }, ' ', 'on'],
      ['spinbutton', { control: Q.Stepper, initial: 2 }, '{ArrowUp}', '3'],
      [
        'radiogroup',
        {
          control: Q.Picker,
          initial: 'a',
          options: ['a', 'b'],
          modifiers: [Q.pickerStyle('segmented')],
        },
        '{ArrowRight}',
        'b',
      ],
    ])(
      'makes a drawing a %s of its own size, to keys and a form',
      async (role, props, keys, value) => {
        const { user, container } = show(<Drawing {...props} />);
        expect(screen.getByRole(role, { name: 'Mine' }).style).toMatchObject({
          left: '0px',
          top: '0px',
          width: '200px',
          height: '80px',
        });
        expect(screen.getByText('Drawn').closest('[aria-hidden=true]')).not.toBeNull();
        await user.tab();
        await user.keyboard(keys);
        expect(new FormData(container.querySelector('form')).get('mine')).toBe(value);
      },
    );

    test('leaves the pointer to the drawing, and takes a screen reader’s click', async () => {
      const onTap = vi.fn();
      const { user } = show(<Drawing control={Q.Toggle} initial={false} onTap={onTap} />);
      const control = screen.getByRole('switch');
      const { x, y } = frameOf(screen.getByTestId('drawing'));
      await user.pointer({
        keys: '[MouseLeft]',
        target: control,
        coords: { x: x + 100, y: y + 40 },
      });
      expect([onTap.mock.calls.length, control.getAttribute('aria-checked')]).toEqual([1, 'false']);
      fireEvent.click(control);
      expect([onTap.mock.calls.length, control.getAttribute('aria-checked')]).toEqual([1, 'true']);
    });
  });

  describe('accessibilityAdjustableAction', () => {
    const orders = [
      [0, 1, 2],
      [2, 1, 0],
      [1, 2, 0],
      [0, 2, 1],
    ];

    test.each(orders)(
      'makes a named slider, with its modifiers in the order %i, %i, %i',
      async (...order) => {
        const adjust = vi.fn();
        const view = (value) => {
          const all = [
            Q.accessibilityLabel('Rating'),
            Q.accessibilityValue(`${value} stars`),
            Q.accessibilityAdjustableAction(adjust),
          ];
          return (
            <Q.HStack modifiers={order.map((index) => all[index])}>
              <Q.Button>Star</Q.Button>
              <Q.Button>Star</Q.Button>
            </Q.HStack>
          );
        };
        const { user, rerender } = show(view(2));
        rerender(view(3));
        const slider = screen.getByRole('slider', {
          name: 'Rating',
          description: '',
          value: { now: 3, text: '3 stars' },
        });
        await user.tab();
        expect(slider).toHaveFocus();
        await user.keyboard('{ArrowUp}{ArrowRight}{ArrowDown}{ArrowLeft}{Alt>}{ArrowLeft}{/Alt}');
        expect(adjust.mock.calls.flat()).toEqual([
          'increment',
          'increment',
          'decrement',
          'decrement',
        ]);
        expect(screen.queryByRole('button')).toBeNull();
      },
    );

    test('follows the direction, and stops when disabled', async () => {
      const adjust = vi.fn();
      const view = (isOff) => (
        <Q.Text
          modifiers={[
            Q.accessibilityAdjustableAction(adjust),
            Q.disabled(isOff),
            Q.environment('layoutDirection', 'rightToLeft'),
          ]}
        >
          Level
        </Q.Text>
      );
      const { user, rerender } = show(view(false));
      await user.tab();
      await user.keyboard('{ArrowLeft}');
      rerender(view(true));
      const slider = screen.getByRole('slider', { name: 'Level' });
      fireEvent.keyDown(slider, { key: 'ArrowUp' });
      expect([adjust.mock.calls, slider.getAttribute('aria-disabled')]).toEqual([
        [['increment']],
        'true',
      ]);
    });
  });

  test('onContinuousHover gives each location, and null at the end', async () => {
    const log = [];
    const { user, container } = show(
      <Q.VStack
        modifiers={[Q.frame({ maxWidth: Infinity, maxHeight: Infinity, alignment: 'topLeading' })]}
      >
        <Box
          w={100}
          h={100}
          modifiers={[
            Q.onContinuousHover((at) => log.push(at)),
            Q.onContinuousHover((at) => log.push(at?.x), { coordinateSpace: 'global' }),
            Q.padding(10),
          ]}
        />
      </Q.VStack>,
    );
    const target = container.querySelector('.quoin-picture');
    await user.pointer([20, 30, 200].map((x) => ({ target, coords: { x, y: 15 } })));
    expect(log).toEqual([20, { x: 10, y: 5 }, 30, { x: 20, y: 5 }, undefined, null]);
  });

  test('focusEffectDisabled holds in any order, and further in', () => {
    show(
      <Q.VStack>
        <Q.Button modifiers={[Q.focusEffectDisabled(false), Q.focusEffectDisabled()]}>A</Q.Button>
        <Q.Text modifiers={[Q.focusEffectDisabled(), Q.accessibilityAddTraits('isButton')]}>
          B
        </Q.Text>
        <Q.Button>C</Q.Button>
      </Q.VStack>,
    );
    expect(['A', 'B', 'C'].map((name) => button(name).hasAttribute('data-quoin-ringless'))).toEqual(
      [true, true, false],
    );
  });
});

test('mistakes are named', () => {
  expect(refusalOf(<Q.Text modifiers={[Q.accessibilityRepresentation('slider')]} />)).toMatch(
    'the view is "slider". Pass a view',
  );
  expect(refusalOf(<Q.Text modifiers={[Q.accessibilityAdjustableAction()]} />)).toMatch(
    'Pass a function',
  );
  expect(
    refusalOf(
      <Q.Text modifiers={[Q.onContinuousHover(vi.fn(), { coordinateSpace: { named: 'a' } })]} />,
    ),
  ).toMatch('"a"');
});
