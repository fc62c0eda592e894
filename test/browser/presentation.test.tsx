import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import {
  alert,
  Button,
  environment,
  ForEach,
  frame,
  Group,
  Host,
  Menu,
  NavigationLink,
  NavigationStack,
  navigationTitle,
  ready,
  Rectangle,
  ScrollView,
  Section,
  sheet,
} from 'quoin';
import { stoppedClock } from '../support/clock.ts';
import { Opener } from '../support/opener.tsx';
import { PAINTERS } from '../support/views.tsx';
import { click, find, hasFocus, isGone } from './support/find.ts';
import { clickAt, mount, nextFrame, touch } from './support/page.ts';

await ready();

describe.each(PAINTERS)('%s', (painter) => {
  function show(view, size = { width: 360, height: innerHeight - 20 }) {
    const clock = stoppedClock();
    return {
      clock,
      ...mount(
        <Host painter={painter} {...size}>
          {view}
        </Host>,
      ),
    };
  }

  test('a sheet traps the focus, moves no page, and yields to a tap outside and a drag', async () => {
    const content = (
      <>
        <Button>One</Button>
        <Button>Two</Button>
      </>
    );
    const { clock } = show(<Opener present={sheet} content={content} detents={['medium']} />);
    await click(find('button', 'Open'));
    await hasFocus('dialog');
    expect(scrollY).toBe(0);
    clock.advance(2);
    await userEvent.keyboard('{Tab}{Tab}{Tab}');
    await hasFocus('button', 'One');
    await clickAt(100, 40);
    await hasFocus('button', 'Open');
    clock.advance(2);
    await userEvent.keyboard('{Enter}');
    clock.advance(2);
    const { y, height } = find('dialog').getBoundingClientRect();
    await touch([[100, y + 20]], [[100, y + height - 20]]);
    await isGone('dialog');
  });

  test("an alert's button acts and closes it", async () => {
    const pressed = [];
    const actions = <Button onPress={() => pressed.push('Yes')}>Yes</Button>;
    const { clock } = show(<Opener present={alert} content="Sure?" actions={actions} />);
    await click(find('button', 'Open'));
    clock.advance(2);
    await click(find('button', 'Yes'));
    await hasFocus('button', 'Open');
    expect(pressed).toEqual(['Yes']);
  });

  test('a long menu leaves a small Host, lies over the next, scrolls, and passes axe', async () => {
    const chosen = [];
    const years = Array.from({ length: 60 }, (_, index) => String(1970 + index));
    const { clock, container } = show(
      <Group modifiers={[environment('colorSchemeContrast', 'increased')]}>
        <Menu label="Year">
          <Section header="Years">
            <ForEach data={years}>
              {(year) => <Button onPress={() => chosen.push(year)}>{year}</Button>}
            </ForEach>
          </Section>
        </Menu>
      </Group>,
      { width: 100, height: 40 },
    );
    mount(
      <Host width={300} height={300}>
        <Button>
          <Rectangle />
        </Button>
      </Host>,
    );
    await click(find('button', 'Year'));
    clock.advance(2);
    expect((await axe.run(container)).violations.map(({ id }) => id)).toEqual([]);
    await click(find('menuitem', '1972'));
    await hasFocus('button', 'Year');
    await userEvent.keyboard('{ArrowDown}');
    clock.advance(2);
    await userEvent.keyboard('{End}');
    await nextFrame();
    expect(find('menuitem', '2029').getBoundingClientRect().bottom).toBeLessThan(innerHeight);
    await userEvent.keyboard(' ');
    await isGone('menu');
    expect(chosen).toEqual(['1972', '2029']);
    await userEvent.keyboard('{Enter}');
    clock.advance(2);
    await clickAt(320, 20);
    await hasFocus('button', 'Year');
  });

  test('going back restores the scroll offset and the focus', async () => {
    const gap = <Rectangle modifiers={[frame({ height: 2000 })]} />;
    const { clock, container } = show(
      <NavigationStack>
        <ScrollView modifiers={[navigationTitle('Home')]}>
          {gap}
          <NavigationLink destination={<Rectangle modifiers={[navigationTitle('Away')]} />}>
            Go
          </NavigationLink>
        </ScrollView>
      </NavigationStack>,
    );
    const offset = () => container.querySelector('.quoin-scroller').scrollTop;
    container.querySelector('.quoin-scroller').scrollTop = 5000;
    await nextFrame();
    const before = offset();
    await click(find('button', 'Go'));
    await hasFocus('heading', 'Away');
    clock.advance(2);
    await click(find('button', 'Back'));
    clock.advance(2);
    await hasFocus('button', 'Go');
    expect(before).toBeGreaterThan(1000);
    expect([offset(), scrollX, scrollY]).toEqual([before, 0, 0]);
  });
});
