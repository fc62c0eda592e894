import { Form, NumberField, environment } from 'quoin';
import { screen } from '@testing-library/react';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { Bound } from '../../support/bound.tsx';
import { refusalOf, showInHost } from '../../support/in-host.tsx';

const PERCENT = { style: 'percent' };
const money = (currency) => ({ style: 'currency', currency });
const field = () => screen.getByRole('textbox');

function showField(locale, format, initial = null) {
  const log = [];
  const props = { initial, log, format, modifiers: [environment('locale', locale)] };
  return { log, ...showInHost(<Bound control={NumberField} label="Amount" {...props} />) };
}

test.each([
  ['en', PERCENT, '7.5', 0.075],
  ['en', PERCENT, '.5%', 0.005],
  ['en', PERCENT, '1.1', 0.011],
  ['de', PERCENT, '-7,5 %', -0.075],
  ['en', { maximumFractionDigits: 0 }, '12.5', 12.5],
  ['en', { maximumSignificantDigits: 1 }, '12.5', 12.5],
  ['en', money('JPY'), '12.5', 12.5],
  ['en', money('USD'), '$1,5', 1.5],
  ['fr', {}, '1.5', 1.5],
  ['fr', {}, '1.500', 1.5],
  ['fr', {}, '1 500,25', 1500.25],
  ['fr', {}, '1.500,25', 1500.25],
  ['de', {}, '1.5', 1.5],
  ['de', {}, '1.500', 1500],
  ['de', {}, '1.500,25', 1500.25],
  ['en', {}, '1,5', 1.5],
  ['en', {}, ',5', 0.5],
  ['en', {}, '0,125', 0.125],
  ['en', {}, '1234,567', 1234.567],
  ['en', {}, '1,500', 1500],
  ['en', {}, '-1,234,567.5', -1234567.5],
  ['en-IN', {}, '12,34,567', 1234567],
  ['ar-EG', {}, '١.٥', 1.5],
  ['ar-EG', {}, '1,5', 1.5],
  ['ja-JP', {}, '１．５', 1.5],
])('in %s with %j, typing %s gives %d', async (locale, format, text, number) => {
  const { user, log } = showField(locale, format);
  await user.type(field(), text);
  expect(field()).toHaveValue(text);
  expect(log.at(-1)).toBe(number);
});

test('a text that is no number stays, is shown as invalid, and can be mended', async () => {
  const { user, log } = showField('en', {});
  await user.type(field(), '1x5');
  await user.tab();
  expect(field()).toHaveValue('1x5');
  expect(field()).toBeInvalid();
  expect(field()).toHaveAccessibleDescription('Enter a number');
  await user.type(field(), '{ArrowLeft}{Backspace}.');
  expect(field()).toBeValid();
  expect(log).toEqual([1, null, 15, 1.5]);
});

test('a group that is being typed is invalid only once the focus leaves', async () => {
  const { user, log } = showField('fr', {});
  await user.type(field(), '1 50');
  expect(field()).toBeValid();
  await user.tab();
  expect(field()).toBeInvalid();
  expect(log).toEqual([1, null]);
});

test('Enter submits no form while a group is half typed', async () => {
  const onSubmit = vi.fn();
  const { user } = showInHost(
    <Form onSubmit={onSubmit}>
      <Bound control={NumberField} label="Amount" initial={null} />
    </Form>,
  );
  await user.type(field(), '1 50{Enter}');
  expect(field()).toBeInvalid();
  expect(onSubmit).not.toHaveBeenCalled();
  await user.keyboard('0{Enter}');
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('what is typed stays when the app corrects it in a later task', async () => {
  const view = (value) => <NumberField label="Size" value={value} onChange={() => {}} />;
  const { user, rerender } = showInHost(view(null));
  for (const [key, answer, text] of [
    ['2', 10, '2'],
    ['5', 25, '25'],
    ['.5', 26, '25.5'],
  ]) {
    await user.type(field(), key);
    await new Promise((resolve) => setTimeout(resolve));
    rerender(view(answer));
    expect(field()).toHaveValue(text);
  }
  await user.tab();
  expect(field()).toHaveValue('26');
});

test.each([
  ['{Backspace}', 123],
  ['56', 123456],
  ['{Backspace}.5', 123.5],
  ['{Backspace>3/}5', 1.5],
])('a separator that the format wrote stays one for thousands: %s', async (keys, number) => {
  const { user, log } = showField('en', {}, 1234);
  await user.type(field(), keys);
  expect(log.at(-1)).toBe(number);
});

test('what is pasted over a grouped number is read by itself', async () => {
  const { user, log } = showField('en', {}, 1234);
  await user.tab();
  await user.paste('1,5');
  expect(log).toEqual([1.5]);
});

test('the point in the sign of a currency is no separator', async () => {
  const { user, log } = showField('da', money('DKK'), 1234);
  await user.type(field(), '5', { initialSelectionStart: 0 });
  expect(log).toEqual([51234]);
});

test('an emptied percentage is null', async () => {
  const { user, log } = showField('en', PERCENT, 0.5);
  await user.clear(field());
  expect(log).toEqual([null]);
});

test('a value that the user passed through replaces the text, once the app has answered', async () => {
  const onChange = vi.fn();
  const view = (value) => <NumberField label="Amount" value={value} onChange={onChange} />;
  const { user, rerender } = showInHost(view(null));
  await user.type(field(), '4{Backspace}5.');
  for (const answer of [4, null, 5]) {
    rerender(view(answer));
    expect(field()).toHaveValue('5.');
  }
  rerender(view(null));
  expect(field()).toHaveValue('');
  expect(onChange.mock.calls).toEqual([[4], [null], [5]]);
});

test.each([
  [null, /<NumberField>: format is null\. Pass options/],
  ['currency', /<NumberField>: format is "currency"\. Pass options/],
])('the format %j is refused', (format, message) =>
  expect(refusalOf(<NumberField value={1} format={format} />)).toMatch(message),
);

test('a paste over all of a number is read by itself', async () => {
  const { user, log } = showField('en', {}, 1234.5);
  await user.tripleClick(field());
  await user.paste('1,25');
  expect(log).toEqual([1.25]);
});

test.each([
  ['rounds', Math.round, '12.75', '13'],
  ['clamps', (number) => Math.min(99, Math.max(10, number)), '25', '25'],
])('what is typed stays while the app %s it', async (_, correct, typed, shown) => {
  function Corrected() {
    const [value, setValue] = useState(null);
    return <NumberField label="Size" value={value} onChange={(next) => setValue(correct(next))} />;
  }
  const { user } = showInHost(<Corrected />);
  await user.type(screen.getByRole('textbox'), typed);
  expect(screen.getByRole('textbox')).toHaveValue(typed);
  await user.tab();
  expect(screen.getByRole('textbox')).toHaveValue(shown);
});
