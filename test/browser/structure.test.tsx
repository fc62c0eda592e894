import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { Button, ForEach, Host, List, Tab, TabView, tabViewStyle, Text } from 'quoin';
import { PAINTERS } from '../support/views.tsx';
import { clickAt, mount, nextFrame, touch } from './support/page.ts';

const tab = (name) => page.getByRole('tab', { name });
const boxOf = (locator) => locator.element().getBoundingClientRect();
const ROWS = Array.from({ length: 100 }, (_, index) => `Row ${index}`);

describe.each(PAINTERS)('with the %s painter', (painter) => {
  const show = (view) =>
    mount(
      <Host width={300} height={400} painter={painter}>
        {view}
      </Host>,
    );

  test('a click at the far end of a row presses its button', async () => {
    const onPress = vi.fn();
    show(
      <List>
        <Button onPress={onPress}>Go</Button>
      </List>,
    );
    await expect.element(page.getByRole('listitem')).toBeVisible();
    const { right, top } = boxOf(page.getByRole('listitem'));
    await clickAt(right - 30, top + 6);
    await expect.poll(() => onPress.mock.calls.length).toBe(1);
  });

  test('clicks and keys change tabs, and a hidden list keeps its offset', async () => {
    const { container } = show(
      <TabView>
        <Tab value="list" label="List">
          <List>
            <ForEach data={ROWS}>{(row) => <Text>{row}</Text>}</ForEach>
          </List>
        </Tab>
        <Tab value="other" label="Other">
          <Text>Elsewhere</Text>
        </Tab>
      </TabView>,
    );
    const scroller = () => container.querySelector('.quoin-scroller');
    await expect.element(tab('List')).toBeVisible();
    scroller().scrollTop = 1040;
    await expect.element(page.getByText('Row 22')).toBeVisible();
    await tab('Other').click();
    await expect.element(page.getByRole('tabpanel')).toHaveTextContent('Elsewhere');
    await userEvent.keyboard('{ArrowLeft}');
    await expect.element(tab('List')).toHaveFocus();
    await expect.element(page.getByText('Row 22')).toBeVisible();
    expect(scroller().scrollTop).toBe(1040);
  });

  test('a finger swipes to the next page, and a dot goes back', async () => {
    function Pages() {
      const [value, setValue] = useState(1);
      return (
        <Host width={300} height={400} painter={painter}>
          <TabView value={value} onChange={setValue} modifiers={[tabViewStyle('page')]}>
            <ForEach data={[1, 2, 3]}>
              {(n) => (
                <Tab value={n}>
                  <Text>Number {n}</Text>
                </Tab>
              )}
            </ForEach>
          </TabView>
        </Host>
      );
    }
    const { container } = mount(<Pages />);
    const offset = () => container.querySelector('.quoin-scroller').scrollLeft;
    await expect.element(tab('Page 1')).toBeVisible();
    const { x, y } = container.getBoundingClientRect();
    await touch([[x + 280, y + 100]], [[x + 60, y + 100]]);
    await expect.element(tab('Page 2')).toHaveAttribute('aria-selected', 'true');
    expect(offset()).toBe(300);
    await tab('Page 1').click();
    await expect.poll(offset, { timeout: 5000 }).toBe(0);
    await nextFrame();
    await expect.element(page.getByRole('tabpanel')).toHaveTextContent('Number 1');
  });
});
