import { screen } from '@testing-library/dom';
import { describe, expect, onTestFinished, test } from 'vitest';
import { commands } from 'vitest/browser';
import * as Q from 'quoin';
import { Bound } from '../support/bound.tsx';
import { Box, PAINTERS } from '../support/views.tsx';
import { clickAt, mount, nextFrame, touch } from './support/page.ts';

await Q.ready();

function middleOf(role, name) {
  const { x, y, width, height } = screen.getByRole(role, { name }).getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

async function press(...keys) {
  for (const key of keys) await commands.keyboard('press', key).then(nextFrame);
}

describe.each(PAINTERS)('with the %s painter', (painter) => {
  const show = (content) =>
    mount(
      <Q.Host painter={painter} width={300} height={300}>
        {content}
      </Q.Host>,
    );

  function showBound(control, props) {
    const log = [];
    show(<Bound control={control} label="Control" log={log} {...props} />);
    return log;
  }

  test('the edge of a bordered button takes a click, and a Link is followed', async () => {
    onTestFinished(() => history.replaceState(null, '', location.href.split('#')[0]));
    const log = [];
    show(
      <Q.VStack modifiers={[Q.buttonStyle('bordered')]}>
        <Q.Button onPress={() => log.push('press')}>Save</Q.Button>
        <Q.Link destination="#terms">Terms</Q.Link>
      </Q.VStack>,
    );
    const [x, y] = middleOf('button');
    await clickAt(x, y - 15);
    await press('Space', 'Tab', 'Enter');
    expect([log, location.hash]).toEqual([['press', 'press'], '#terms']);
    location.hash = '';
    await clickAt(...middleOf('link'));
    await expect.poll(() => location.hash).toBe('#terms');
  });

  test('a Toggle takes a click, a key and a finger’s drag', async () => {
    const log = showBound(Q.Toggle, { initial: false });
    const [x, y] = middleOf('switch');
    await clickAt(x, y);
    await press('Space');
    await touch([[x - 20, y]], [[x + 20, y]]);
    await expect.poll(() => log).toEqual([true, false, true]);
  });

  test('a finger drags a Slider along, and scrolls across it', async () => {
    const log = [];
    show(
      <Q.ScrollView>
        <Box w={10} h={200} />
        <Bound control={Q.Slider} initial={5} range={[0, 10]} step={5} log={log} />
        <Box w={10} h={600} />
      </Q.ScrollView>,
    );
    const [x, y] = middleOf('slider');
    await touch([[x, y]], [[x + 130, y - 30]]);
    expect([log, middleOf('slider')[1]]).toEqual([[10], y]);
    await clickAt(x, y);
    await press('Home');
    await touch([[x, y]], [[x + 5, y - 120]]);
    await expect.poll(() => middleOf('slider')[1]).toBeLessThan(y - 50);
    expect(log).toEqual([10, 5, 0]);
  });

  test('a Stepper takes a click, and then keys', async () => {
    const log = showBound(Q.Stepper, { initial: 0, range: [0, 1] });
    await clickAt(...middleOf('button', 'Increment'));
    await press('ArrowDown');
    expect(log).toEqual([1, 0]);
  });

  const showPicker = (style, length) =>
    showBound(Q.Picker, {
      initial: 0,
      options: Array.from({ length }, (_, index) => index),
      modifiers: [Q.pickerStyle(style)],
    });

  test('segments take a click, and then keys', async () => {
    const log = showPicker('segmented', 3);
    await clickAt(...middleOf('radio', '1'));
    await press('ArrowRight');
    expect(log).toEqual([1, 2]);
  });

  test('a menu takes clicks, and then keys', async () => {
    const log = showPicker('menu', 3);
    await clickAt(...middleOf('combobox'));
    await press('End', 'Enter', 'ArrowDown', 'ArrowUp', 'Space');
    expect(log).toEqual([2, 1]);
    expect(screen.getByRole('combobox').getAttribute('aria-expanded')).toBe('false');
  });

  test('a wheel scrolls and snaps to a row, and takes clicks and keys', async () => {
    const log = showPicker('wheel', 30);
    const [x, y] = middleOf('listbox');
    const restsAt = (row) =>
      expect
        .poll(() => [log.at(-1), Math.round(middleOf('option', String(row))[1] - y) + 0], {
          timeout: 5000,
        })
        .toEqual([row, 0]);
    await commands.mouse('move', x, y);
    await commands.mouse('wheel', 0, 100);
    await restsAt(3);
    await clickAt(...middleOf('option', '5'));
    await restsAt(5);
    await press('End');
    await restsAt(29);
    expect(log).toEqual([3, 5, 29]);
  });
});
