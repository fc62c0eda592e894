import { screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { showInHost } from '../../support/in-host.tsx';
import { PAINTERS } from '../../support/views.tsx';

const MODIFIERS = {
  focusable: Q.focusable(),
  element: Q.accessibilityElement({ children: 'ignore' }),
  label: Q.accessibilityLabel('Rating'),
};

const ordersOf = (names) =>
  names.length === 0
    ? [[]]
    : names.flatMap((first) =>
        ordersOf(names.filter((name) => name !== first)).map((rest) => [first, ...rest]),
      );

describe.each(PAINTERS)('in the %s painter', (painter) => {
  test.each(ordersOf(Object.keys(MODIFIERS)))(
    '%s, %s and %s make one tab stop with a name',
    async (...order) => {
      const { user } = showInHost(
        <Q.HStack modifiers={order.map((name) => MODIFIERS[name])}>
          <Q.Text>★</Q.Text>
          <Q.Text>☆</Q.Text>
        </Q.HStack>,
        { painter },
      );
      await user.tab();
      expect(screen.getByRole('img', { name: 'Rating' })).toHaveFocus();
      expect(screen.queryByRole('group')).toBeNull();
    },
  );
});
