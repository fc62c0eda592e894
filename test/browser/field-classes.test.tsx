import { render, screen } from '@testing-library/react';
import * as Q from 'quoin';
import { expect, test } from 'vitest';
import { PAINTERS } from '../support/views.tsx';

await Q.ready();

test.each(PAINTERS)(
  'with the %s painter, a field keeps a class that the app gave it',
  (painter) => {
    const mark = (input) => void input?.classList.add('own');
    const field = (color) => (
      <Q.Host painter={painter} width={200}>
        <Q.TextField ref={mark} label="Name" value="Ada" modifiers={[Q.foregroundStyle(color)]} />
      </Q.Host>
    );
    const state = () => {
      const input = screen.getByRole('textbox');
      return [input.matches('.own.quoin-field'), getComputedStyle(input).color];
    };
    const { rerender } = render(field('#f00'));
    expect(state()).toEqual([true, 'rgb(255, 0, 0)']);
    rerender(field('#00f'));
    expect(state()).toEqual([true, 'rgb(0, 0, 255)']);
    rerender(field('#f00'));
    expect(state()).toEqual([true, 'rgb(255, 0, 0)']);
  },
);
