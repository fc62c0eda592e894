import { act, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import * as Q from 'quoin';
import { frameOf, layout } from 'quoin/testing';
import { stubVisualViewport } from '../support/viewport.ts';
import { Fill } from '../support/views.tsx';

const Value = ({ name }) => (
  <Q.Text modifiers={[Q.testID(name)]}>{String(Q.useEnvironment(name))}</Q.Text>
);
const shown = (name) => screen.getByTestId(name).textContent;

test.each([
  [390, 844, ['compact', 'regular', 'portrait']],
  [844, 390, ['regular', 'compact', 'landscape']],
  [820, 1180, ['regular', 'regular', 'portrait']],
])('a Host of %d×%d', (width, height, expected) => {
  const names = ['horizontalSizeClass', 'verticalSizeClass', 'orientation'];
  render(
    <Q.Host width={width} height={height}>
      {names.map((name) => (
        <Value key={name} name={name} />
      ))}
    </Q.Host>,
  );
  expect(names.map(shown)).toEqual(expected);
});

test.each([
  ['horizontalSizeClass', 'compact'],
  ['verticalSizeClass', 'compact'],
  ['orientation', 'landscape'],
  ['accessibilityReduceMotion', true],
  ['keyboardHeight', 300],
])('%s can be set, and is checked', (name, value) => {
  const view = (given) => (
    <Q.Group modifiers={[Q.environment(name, given)]}>
      <Value name={name} />
    </Q.Group>
  );
  expect(layout(view(value)).lines(name)).toEqual([String(value)]);
  expect(() => layout(view('huge'))).toThrow(`environment(): ${name} is "huge"`);
});

test('the keyboard is unsafe where it covers the Host, and pinching is no keyboard', () => {
  const viewport = stubVisualViewport();
  render(
    <Q.Host height={innerHeight - 100}>
      <Fill id="safe" modifiers={[Q.overlay(<Value name="keyboardHeight" />)]} />
    </Q.Host>,
  );
  const after = (change) => {
    act(() => void Object.assign(viewport, change).dispatchEvent(new Event('resize')));
    return [shown('keyboardHeight'), innerHeight - frameOf(screen.getByTestId('safe')).height];
  };
  expect(after({ height: innerHeight - 300 })).toEqual(['300', 300]);
  expect(after({ height: innerHeight - 60 })).toEqual(['60', 100]);
  expect(after({ height: innerHeight / 2, scale: 2 })).toEqual(['0', 100]);
});
