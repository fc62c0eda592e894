import { screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { frameOf, svgOf } from 'quoin/testing';
import { Bound } from '../../support/bound.tsx';
import { stoppedClock } from '../../support/clock.ts';
import { button, showInHost } from '../../support/in-host.tsx';
import { Opener } from '../../support/opener.tsx';
import { PAINTERS } from '../../support/views.tsx';

const formInStack = (modifiers) => (
  <Q.NavigationStack>
    <Q.Form modifiers={modifiers}>
      <Bound control={Q.TextField} initial="" label="Name" modifiers={[Q.defaultFocus()]} />
      <Q.NavigationLink destination={<Q.Text>Deep</Q.Text>}>More</Q.NavigationLink>
    </Q.Form>
  </Q.NavigationStack>
);

describe.each(PAINTERS)('in the %s painter', (painter) => {
  async function open(opener, props) {
    const clock = stoppedClock();
    const shown = showInHost(opener, { painter, ...props });
    await shown.user.click(button('Open'));
    return { ...shown, clock };
  }

  test('an adapted sheet leaves no trace of its first form, and gives its field the focus', async () => {
    const content = formInStack([Q.presentationCompactAdaptation('fullScreenCover')]);
    const { container } = await open(<Opener content={content} />);
    expect(container.querySelectorAll('[role=dialog]')).toHaveLength(1);
    expect(screen.getByRole('textbox')).toHaveFocus();
  });

  test('a sheet keeps the look of its root page under another', async () => {
    const content = formInStack([Q.presentationBackground('#123456')]);
    const { user, clock, container } = await open(<Opener content={content} />);
    clock.advance(2);
    await user.click(button('More'));
    clock.advance(2);
    expect(svgOf(container.querySelector('[role=dialog]'))).toContain('#123456');
  });

  test.each([
    [undefined, 320],
    [Q.frame({ width: 250 }), 250],
  ])('a Form in a popover has room for its rows (%#)', async (modifier, width) => {
    const content = <Q.Group modifiers={[modifier]}>{formInStack()}</Q.Group>;
    await open(<Opener present={Q.popover} content={content} />, { width: 800 });
    expect(frameOf(screen.getByRole('dialog')).width).toBe(width);
  });

  test('the item that is clicked has the focus while its menu stays open', async () => {
    const onPress = vi.fn();
    const { user } = await open(
      <Q.Menu label="Open">
        <Q.Button onPress={onPress}>Delete</Q.Button>
        <Q.ShareLink item="Plum cake" />
      </Q.Menu>,
    );
    await user.click(screen.getByRole('menuitem', { name: 'Share' }));
    await user.keyboard('{Enter}');
    expect(onPress).not.toHaveBeenCalled();
  });
});

test('toolbarBackground lies behind a large title too', () => {
  const bars = (displayMode) => {
    const title = Q.navigationTitle('Title', { displayMode });
    const { container } = showInHost(
      <Q.NavigationStack>
        <Q.List modifiers={[title, Q.toolbarBackground('#123456')]} />
      </Q.NavigationStack>,
    );
    const fills = container.querySelectorAll('[style*="rgb(18, 52, 86)"]');
    return [...fills].reduce((sum, { style }) => sum + parseFloat(style.height), 0);
  };
  expect([bars('inline'), bars('large')]).toEqual([54, 102]);
});
