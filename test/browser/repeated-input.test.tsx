import { useState } from 'react';
import { describe, expect, onTestFinished, test } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import {
  alert,
  Button,
  Color,
  Host,
  List,
  Menu,
  NavigationLink,
  NavigationStack,
  navigationTitle,
  onTapGesture,
  ready,
  Stepper,
  Text,
  ZStack,
} from 'quoin';
import { stoppedClock } from '../support/clock.ts';
import { Draft } from '../support/draft.tsx';
import { Opener } from '../support/opener.tsx';
import { PAINTERS, range } from '../support/views.tsx';
import { byRole, click, find, hasFocus, isGone, middleOf, pause } from './support/find.ts';
import { clickAt, mount, nextFrame, pixelsOf } from './support/page.ts';

await ready();

async function doubleClick(element, gap = 50) {
  const place = middleOf(element);
  await clickAt(...place);
  await pause(gap);
  await clickAt(...place);
  await nextFrame();
}

async function hold(key, repeats = 3) {
  onTestFinished(() => commands.keyboard('up', key));
  for (let count = 0; count <= repeats; count++)
    await commands.keyboard('down', key).then(nextFrame);
  await commands.keyboard('up', key);
}

describe.each(PAINTERS)('%s', (painter) => {
  const show = (view, width = 400) =>
    mount(
      <Host painter={painter} width={width} height={600}>
        {view}
      </Host>,
    );

  function showStack({ start = [], delay = undefined } = {}) {
    const paths = [];
    const Links = () => (
      <List modifiers={[navigationTitle('Links')]}>
        <NavigationLink value="next">Next</NavigationLink>
      </List>
    );
    function Stack() {
      const [path, setPath] = useState(start);
      const change = (next) => {
        paths.push(next.length);
        if (delay) setTimeout(setPath, delay, next);
        else setPath(next);
      };
      return (
        <NavigationStack path={path} onPathChange={change} destination={() => <Links />}>
          <Links />
        </NavigationStack>
      );
    }
    show(<Stack />);
    return paths;
  }

  test.each([0, 0.1, 0.2])('a double click on a link, %d s apart, pushes one page', async (gap) => {
    const clock = stoppedClock();
    const paths = showStack();
    const place = [370, middleOf(find('button', 'Next'))[1]];
    await clickAt(...place);
    clock.advance(gap);
    await clickAt(...place);
    expect(paths).toEqual([1]);
    clock.advance(1);
    await clickAt(...place);
    expect(paths).toEqual([1, 2]);
  });

  test('and asks once, where a router answers late', async () => {
    stoppedClock();
    const paths = showStack({ delay: 400 });
    await doubleClick(find('button', 'Next'));
    expect(paths).toEqual([1]);
  });

  test('a double click on Back goes back one page', async () => {
    const clock = stoppedClock();
    const paths = showStack({ start: ['a', 'b', 'c'] });
    const place = middleOf(find('button', 'Back'));
    await clickAt(...place);
    clock.advance(0.28);
    await clickAt(...place);
    expect(paths).toEqual([2]);
  });

  test('a double click opens a sheet, and does not close it again', async () => {
    stoppedClock();
    show(<Opener content={<Text>Inside</Text>} detents={[{ height: 100 }]} />);
    await doubleClick(find('button', 'Open'));
    await hasFocus('dialog', 'Sheet');
  });

  test.each(['alert', 'menu'])(
    'a double click in an %s presses nothing behind it',
    async (kind) => {
      const clock = stoppedClock();
      const pressed = [];
      const item = <Button onPress={() => pressed.push('Yes')}>Yes</Button>;
      show(
        <ZStack>
          <Color color="teal" modifiers={[onTapGesture(() => pressed.push('behind'))]} />
          {kind === 'menu' ? (
            <Menu label="Open">{item}</Menu>
          ) : (
            <Opener present={alert} content="Sure?" actions={item} />
          )}
        </ZStack>,
      );
      await click(find('button', 'Open'));
      clock.advance(1);
      await doubleClick(find(kind === 'menu' ? 'menuitem' : 'button', 'Yes'));
      expect(pressed).toEqual(['Yes']);
    },
  );

  test('a double click on a plain button presses it twice', async () => {
    let presses = 0;
    show(<Button onPress={() => presses++}>More</Button>);
    await userEvent.dblClick(byRole('button', 'More'));
    expect(presses).toBe(2);
  });

  test('Enter held on a Menu presses no item, and held on an item does not reopen it', async () => {
    let presses = 0;
    show(
      <Menu label="Edit">
        <Button onPress={() => presses++}>Delete</Button>
      </Menu>,
    );
    find('button', 'Edit').focus();
    await hold('Enter');
    await hasFocus('menuitem', 'Delete');
    expect(presses).toBe(0);
    await hold('Enter');
    await hasFocus('button', 'Edit');
    await isGone('menu');
    expect(presses).toBe(1);
  });

  test('Enter held does not submit the field of the sheet that it opens', async () => {
    let submits = 0;
    show(<Opener content={<Draft isFocused onSubmit={() => submits++} />} />);
    find('button', 'Open').focus();
    await hold('Enter');
    await hasFocus('textbox', 'Draft');
    expect(submits).toBe(0);
  });

  test('Escape held closes one sheet of two', async () => {
    show(<Opener content={<Opener title="More" label="Second" content="Inside" />} />);
    await userEvent.click(byRole('button', 'Open'));
    await userEvent.click(byRole('button', 'More'));
    await hasFocus('dialog', 'Second');
    await hold('Escape');
    await isGone('dialog', 'Second');
    await hasFocus('button', 'More');
  });

  test.each([400, 800])('in a Host %d wide, a click goes past a submenu', async (width) => {
    const clock = stoppedClock();
    const pressed = [];
    const item = (name) => (
      <Button key={name} onPress={() => pressed.push(name)}>
        {name}
      </Button>
    );
    show(
      <Menu label="Edit">
        {item('Rename')}
        <Menu label="Share">{range(0, 2).map((index) => item(`Friend ${index}`))}</Menu>
        {item('Delete')}
      </Menu>,
      width,
    );
    const choose = async (role, name) => {
      await userEvent.click(byRole(role, name));
      clock.advance(1);
    };
    for (const name of ['Rename', 'Friend 1', ...(width > 400 ? ['Delete'] : [])]) {
      await choose('button', 'Edit');
      await choose('menuitem', 'Share');
      await choose('menuitem', name);
      await isGone('menu');
      await hasFocus('button', 'Edit');
      expect(pressed.splice(0)).toEqual([name]);
    }
    await choose('button', 'Edit');
    await choose('menuitem', 'Share');
    await clickAt(5, 5);
    clock.advance(1);
    await isGone('menu');
  });

  test("a submenu's item ends in a chevron", async () => {
    const clock = stoppedClock();
    show(
      <Menu label="Edit">
        <Button>Rename</Button>
        <Menu label="Share">
          <Button>Mail</Button>
        </Menu>
      </Menu>,
    );
    await click(find('button', 'Edit'));
    clock.advance(1);
    const hasMarkAtEnd = async (name) => {
      const { width, height, at } = await pixelsOf(find('menuitem', name));
      return range(width - 26, width - 12).some((x) => at(x, Math.floor(height / 2))[0] < 200);
    };
    expect([await hasMarkAtEnd('Rename'), await hasMarkAtEnd('Share')]).toEqual([false, true]);
  });

  test('a held Stepper repeats, pauses while the pointer is away, and stops at its end', async () => {
    const clock = stoppedClock();
    function Guests() {
      const [count, setCount] = useState(0);
      return <Stepper label="Guests" value={count} onChange={setCount} range={[0, 20]} />;
    }
    show(<Guests />);
    const value = () => Number(find('spinbutton', 'Guests').ariaValueNow);
    const wait = async (tenths) => {
      for (let count = 0; count < tenths; count++) {
        clock.advance(0.1);
        await nextFrame();
      }
    };
    const place = middleOf(find('button', 'Increment'));
    await clickAt(...place);
    await commands.mouse('down');
    await wait(4);
    expect(value()).toBe(1);
    await wait(4);
    expect(value()).toBe(5);
    await commands.mouse('move', 5, 5);
    await wait(3);
    await commands.mouse('move', ...place);
    await commands.mouse('up');
    await wait(3);
    expect(value()).toBe(5);
    await commands.mouse('down');
    await wait(25);
    await commands.mouse('up');
    expect(value()).toBe(20);
  });
});
