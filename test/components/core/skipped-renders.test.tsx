import { fireEvent, render, screen } from '@testing-library/react';
import { StrictMode, Suspense, startTransition, act, use, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';

await Q.ready();

/** A style is rendered whenever its control is. */
const countingStyle = () => vi.fn(({ label }) => label);

describe('a built-in view', () => {
  const inHost = (views, modifiers) => (
    <StrictMode>
      <Q.Host>
        <Q.VStack modifiers={modifiers}>{views}</Q.VStack>
      </Q.Host>
    </StrictMode>
  );

  test('is not rendered again for a new handler and equal modifiers', () => {
    const Style = countingStyle();
    const view = (value) =>
      inHost(
        <Q.Toggle label="Wi-Fi" value={value} onChange={() => value} modifiers={[Q.padding(4)]} />,
        [Q.toggleStyle(Style)],
      );
    const { rerender } = render(view(false));
    Style.mockClear();
    rerender(view(false));
    expect(Style).not.toHaveBeenCalled();
    rerender(view(true));
    expect(Style).toHaveBeenCalled();
  });

  test('calls the newest handler, and none once it has none', () => {
    const [first, second] = [vi.fn(), vi.fn()];
    const view = (onChange) => inHost(<Q.Toggle label="Wi-Fi" value onChange={onChange} />);
    const { rerender } = render(view(first));
    rerender(view(second));
    fireEvent.click(screen.getByRole('switch'));
    rerender(view(undefined));
    fireEvent.click(screen.getByRole('switch'));
    expect([first.mock.calls, second.mock.calls]).toEqual([[], [[false]]]);
  });

  test('does not call the handler of a render that has not committed', async () => {
    const pressed = [];
    const never = new Promise(() => {});
    const Stuck = () => use(never);
    let setStep;
    function Steps() {
      const [step, set] = useState(0);
      setStep = set;
      return (
        <Suspense>
          <Q.Button onPress={() => pressed.push(step)}>Next</Q.Button>
          {step > 0 && <Stuck />}
        </Suspense>
      );
    }
    render(inHost(<Steps />));
    await act(async () => startTransition(() => setStep(1)));
    fireEvent.click(screen.getByRole('button'));
    expect(pressed).toEqual([0]);
  });

  test('follows its environment', () => {
    const view = (isDisabled) => inHost(<Q.Toggle label="Wi-Fi" value />, [Q.disabled(isDisabled)]);
    render(view(false)).rerender(view(true));
    expect(screen.getByRole('switch').disabled).toBe(true);
  });

  test('follows a list, and an object in one, that the app changes in place', () => {
    const range = [0, 5];
    const options = [{ value: 'a', label: 'Small' }];
    const view = () =>
      inHost(
        <>
          <Q.Slider label="Volume" value={1} range={range} />
          <Q.Picker label="Size" value="a" options={options} />
        </>,
      );
    const { rerender } = render(view());
    range[1] = 9;
    options[0].label = 'Tiny';
    rerender(view());
    expect(screen.getByRole('slider').getAttribute('aria-valuemax')).toBe('9');
    expect(screen.getByRole('combobox').textContent).toBe('Tiny');
  });
});
