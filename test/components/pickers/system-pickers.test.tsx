import {
  ColorPicker,
  DatePicker,
  Menu,
  NumberField,
  PhotosPicker,
  ShareLink,
  environment,
  fileImporter,
} from 'quoin';
import { act, fireEvent, screen } from '@testing-library/react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Bound } from '../../support/bound.tsx';
import { stoppedClock } from '../../support/clock.ts';
import { showInHost, button, refusalOf } from '../../support/in-host.tsx';
import { Opener } from '../../support/opener.tsx';
import { PAINTERS } from '../../support/views.tsx';
const NOON = new Date(2030, 2, 14, 12, 30, 15);

const enter = (input, value) => fireEvent.input(input, { target: { value } });

describe.each(PAINTERS)('in the %s painter', (painter) => {
  test.each([
    ['date', '2030-03-14', '0099-01-31', new Date(new Date(NOON).setFullYear(99, 0, 31))],
    ['hourAndMinute', '12:30', '08:05', new Date(2030, 2, 14, 8, 5)],
    ['dateAndTime', '2030-03-14T12:30', '2031-12-01T23:59', new Date(2031, 11, 1, 23, 59)],
  ])('a DatePicker for %s changes those parts alone', (components, shown, typed, expected) => {
    const log = [];
    showInHost(
      <Bound
        control={DatePicker}
        initial={NOON}
        log={log}
        label="Due"
        displayedComponents={components}
      />,
      { painter },
    );
    const input = screen.getByLabelText('Due');
    expect(input).toHaveValue(shown);
    enter(input, '');
    enter(input, typed);
    fireEvent.blur(input);
    expect(log).toEqual([expected]);
  });

  test('a date out of range is corrected when the focus leaves, and not before', () => {
    const log = [];
    const min = new Date(2030, 0, 1);
    showInHost(
      <Bound
        control={DatePicker}
        initial={NOON}
        log={log}
        label="Due"
        displayedComponents="date"
        min={min}
      />,
      { painter },
    );
    const input = screen.getByLabelText('Due');
    act(() => input.focus());
    enter(input, '0002-03-14');
    expect(log).toEqual([]);
    act(() => input.blur());
    expect(log).toEqual([min]);
    expect(input).toHaveValue('2030-01-01');
  });

  test('a date is shown in the locale', () => {
    showInHost(
      <DatePicker
        label="Am"
        value={NOON}
        displayedComponents="date"
        modifiers={[environment('locale', 'de')]}
      />,
      { painter },
    );
    expect(screen.getByText('14.03.2030')).toBeInTheDocument();
  });

  test('a ColorPicker takes any colour and gives hex', () => {
    const log = [];
    showInHost(<Bound control={ColorPicker} initial="rebeccapurple" log={log} label="Ink" />, {
      painter,
    });
    expect(screen.getByLabelText('Ink')).toHaveValue('#663399');
    enter(screen.getByLabelText('Ink'), '#00ff80');
    expect(log).toEqual(['#00ff80']);
  });

  test('a NumberField keeps what is typed, and formats when the focus leaves', async () => {
    const log = [];
    const format = { style: 'currency', currency: 'EUR' };
    const { user, container } = showInHost(
      <Bound
        control={NumberField}
        initial={null}
        log={log}
        label="Preis"
        name="price"
        format={format}
        modifiers={[environment('locale', 'de')]}
      />,
      { painter },
    );
    const field = screen.getByRole('textbox');
    await user.type(field, '-1234,50');
    expect(field).toHaveValue('-1234,50');
    await user.tab();
    expect(field).toHaveValue('-1.234,50\u00a0€');
    expect(container.querySelector('[name=price]').value).toBe('-1234.5');
    await user.clear(field);
    expect(log).toEqual([-1, -12, -123, -1234, -1234.5, null]);
  });

  test('to visit a NumberField rounds nothing, and a new value replaces what was typed', async () => {
    const onChange = vi.fn();
    const field = (value) => (
      <NumberField label="Share" value={value} onChange={onChange} format={{ style: 'percent' }} />
    );
    const { user, rerender } = showInHost(field(0.12345), { painter });
    await user.tab();
    await user.tab();
    expect(onChange).not.toHaveBeenCalled();
    await user.clear(screen.getByRole('textbox'));
    rerender(field(0.5));
    expect(screen.getByRole('textbox')).toHaveValue('50%');
  });

  const file = new File(['a,b'], 'table.csv', { type: 'text/csv' });
  const fileInput = () => document.querySelector('input[type=file]');
  const choose = () => fireEvent.change(fileInput(), { target: { files: [file] } });

  test('a file importer reports files and is dismissed, also when it is cancelled', async () => {
    const onCompletion = vi.fn();
    const present = (_, options) => fileImporter(options);
    const { user } = showInHost(
      <Opener
        present={present}
        onCompletion={onCompletion}
        allowedContentTypes={['.csv', 'text/*']}
      />,
      { painter },
    );
    await user.click(button('Open'));
    expect(fileInput().accept).toBe('.csv,text/*');
    fireEvent(fileInput(), new Event('cancel'));
    expect(fileInput()).toBeNull();
    await user.click(button('Open'));
    choose();
    expect(onCompletion.mock.calls).toEqual([[[file]]]);
  });

  test('a PhotosPicker in a menu still reports once the menu has closed', async () => {
    const clock = stoppedClock();
    const onChange = vi.fn();
    const { user } = showInHost(
      <Menu label="Add">
        <PhotosPicker onChange={onChange}>Photo</PhotosPicker>
      </Menu>,
      { painter },
    );
    await user.click(button('Add'));
    clock.advance(2);
    await user.click(screen.getByRole('menuitem', { name: 'Photo' }));
    clock.advance(2);
    expect(fileInput().accept).toBe('image/*');
    choose();
    expect(onChange.mock.calls).toEqual([[[file]]]);
  });

  test('a ShareLink copies where it cannot share, and says so', async () => {
    const clock = stoppedClock();
    const { user } = showInHost(<ShareLink item="https://example.com/a" />, { painter });
    await user.click(button('Share'));
    await screen.findByRole('button', { name: 'Copied' });
    expect(await navigator.clipboard.readText()).toBe('https://example.com/a');
    clock.advance(3);
    expect(button('Share')).toBeInTheDocument();
  });

  test('a Menu stays open until its ShareLink has said that it copied', async () => {
    const clock = stoppedClock();
    const { user } = showInHost(
      <Menu label="More">
        <ShareLink item="Plum cake" />
      </Menu>,
      { painter },
    );
    await user.click(button('More'));
    await user.click(screen.getByRole('menuitem', { name: 'Share' }));
    await screen.findByRole('menuitem', { name: 'Copied' });
    clock.advance(3);
    expect(screen.queryByRole('menu')).toBeNull();
    expect(button('More')).toHaveFocus();
  });

  test('a ShareLink that the user cancels copies nothing', async () => {
    navigator.share = vi.fn(() => Promise.reject(new DOMException('', 'AbortError')));
    onTestFinished(() => delete navigator.share);
    const { user } = showInHost(<ShareLink item="Lemon tart" subject="Recipe" />, { painter });
    await user.click(button('Share'));
    expect(navigator.share.mock.calls).toEqual([[{ title: 'Recipe', text: 'Lemon tart' }]]);
    expect(await navigator.clipboard.readText()).not.toBe('Lemon tart');
  });
});

test.each([
  [<DatePicker value="2030-01-01" />, /<DatePicker>: value is "2030-01-01"\. Pass a Date/],
  [<DatePicker value={new Date(NaN)} />, /value is an invalid Date/],
  [<DatePicker value={NOON} min={NOON} max={new Date(0)} />, /is after max/],
  [<ColorPicker value="blurple" />, /"blurple" is not a colour/],
  [<NumberField value="3" />, /<NumberField>: value is "3"/],
  [
    <NumberField value={3} format={{ style: 'currency' }} />,
    /Pass options that Intl\.NumberFormat takes/,
  ],
  [<ShareLink item={3} />, /<ShareLink>: item is 3/],
  [<PhotosPicker onChange={() => {}} matching="gifs" />, /matching is "gifs"/],
])('bad input is refused (%#)', (views, message) => expect(refusalOf(views)).toMatch(message));
