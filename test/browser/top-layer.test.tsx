import {
  alert,
  Button,
  Color,
  font,
  ForEach,
  Host,
  List,
  Menu,
  NavigationLink,
  NavigationStack,
  navigationTitle,
  Picker,
  ready,
  ScrollView,
  Spacer,
  Text,
  VStack,
} from 'quoin';
import { useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, onTestFinished, test } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { stoppedClock } from '../support/clock.ts';
import { Draft } from '../support/draft.tsx';
import { Opener } from '../support/opener.tsx';
import { PAINTERS, range } from '../support/views.tsx';
import {
  click,
  find,
  findText,
  hasFocus,
  isGone,
  middleOf,
  pause,
  scrollerIn,
} from './support/find.ts';
import {
  clickAt,
  mount,
  nextFrame,
  pixelsOf,
  resizeWindow,
  screenshot,
  touch,
} from './support/page.ts';

await ready();

const boxOf = (element) => element.getBoundingClientRect();
const isOnTop = (element) => element.contains(document.elementFromPoint(...middleOf(element)));
const Gap = ({ height }) => <div style={{ height }} />;

describe.each(PAINTERS)('%s', (painter) => {
  const Phone = (props) => <Host painter={painter} width={360} height={500} {...props} />;

  function start(page) {
    const clock = stoppedClock();
    const press = async (name, role = 'button') => {
      await click(find(role, name));
      clock.advance(2);
      await nextFrame();
    };
    return { clock, press, ...mount(page) };
  }

  test.each(['translateX(20px)', 'rotate(8deg) scale(0.8)'])(
    "a Picker's list leaves a card that clips, under %s",
    async (transform) => {
      const chosen = [];
      const { press } = start(
        <>
          <div style={{ overflow: 'hidden', transform, width: 240, margin: 100 }}>
            <Host painter={painter}>
              <Picker
                label="Size"
                options={['S', 'M', 'L']}
                value="S"
                onChange={(size) => chosen.push(size)}
              />
            </Host>
          </div>
          <div style={{ position: 'relative', zIndex: 1e6, height: 300, marginTop: -90 }} />
        </>,
      );
      await press('Size', 'combobox');
      const [list, button] = [boxOf(find('listbox')), boxOf(find('combobox'))];
      // Both are snapped to pixels.
      expect(Math.abs(list.top - button.bottom - 6)).toBeLessThan(1);
      expect(isOnTop(find('option', 'L'))).toBe(true);
      await press('L', 'option');
      expect(chosen).toEqual(['L']);
    },
  );

  test('a sheet lies over its large Host, as that is scaled and moved', async () => {
    const page = (height) => (
      <>
        <Gap height={height} />
        <div style={{ overflow: 'hidden', scale: '0.8', width: 360, marginLeft: 100 }}>
          <Phone>
            <Opener content="Inside" />
          </Phone>
        </div>
      </>
    );
    const { press, container } = start(page(100));
    await press('Open');
    const misfit = () => {
      const [host, card] = [boxOf(container.lastChild), boxOf(find('dialog'))];
      return Math.max(
        ...['left', 'right', 'bottom'].map((side) => Math.abs(host[side] - card[side])),
      );
    };
    expect(misfit()).toBeLessThan(1);
    container.firstChild.style.height = '250px';
    await expect.poll(misfit).toBeLessThan(1);
  });

  describe('partway down a long page', () => {
    function startLong(content, scrolled = 800, options = {}) {
      const started = start(
        <>
          <Gap height={1000} />
          <Phone>
            <VStack>
              <Opener content={content} {...options} />
              <Spacer />
            </VStack>
          </Phone>
          <Gap height={2000} />
        </>,
      );
      scrollTo(0, scrolled);
      return started;
    }

    test.each([800, 450, 200])(
      'at %d, a sheet comes and goes in sight and moves nothing',
      async (y) => {
        const { press, clock } = startLong(<Draft isFocused />, y);
        await press('Open');
        const { top, bottom } = boxOf(find('dialog'));
        expect([scrollY, top >= 0, bottom <= innerHeight]).toEqual([y, true, true]);
        await userEvent.keyboard('{Escape}');
        clock.advance(2);
        await hasFocus('button', 'Open');
        expect(scrollY).toBe(y);
      },
    );

    test('no wheel, finger or key scrolls the page through a sheet', async () => {
      const rows = range(0, 30).map((index) => <Text key={index}>Row {index}</Text>);
      const { press } = startLong(<ScrollView>{rows}</ScrollView>, 800, { detents: ['medium'] });
      await press('Open');
      for (const key of ['{PageDown}', ' ', '{End}', '{ArrowUp}']) await userEvent.keyboard(key);
      for (const [y, distance] of [
        [250, 300],
        [250, -300],
        [600, 3000],
        [600, 3000],
      ]) {
        await commands.mouse('move', 180, y);
        await commands.mouse('wheel', 0, distance);
        await pause(150);
      }
      await touch([[180, 400]], [[180, 220]]);
      await pause(150);
      expect(scrollY).toBe(800);
      expect(scrollerIn(find('dialog')).scrollTop).toBeGreaterThan(100);
    });

    test('to push a page, and to go back, moves nothing either', async () => {
      const { press } = start(
        <>
          <Phone height={700}>
            <NavigationStack>
              <NavigationLink destination={<Text modifiers={[navigationTitle('Away')]}>Hi</Text>}>
                Go
              </NavigationLink>
            </NavigationStack>
          </Phone>
          <Gap height={2000} />
        </>,
      );
      scrollTo(0, 250);
      await press('Go');
      await hasFocus('heading', 'Away');
      expect(scrollY).toBe(250);
    });
  });

  test('a long list opens at the chosen option', async () => {
    const { press } = start(
      <Phone>
        <Picker label="Year" options={range(1950, 2030)} value={2020} />
      </Phone>,
    );
    await press('Year', 'combobox');
    expect(isOnTop(find('option', '2020'))).toBe(true);
  });

  describe("a row's sheet keeps its draft", () => {
    const list = (data) => (
      <div style={{ height: '100vh' }}>
        <Phone width="fill" height="fill">
          <List>
            <ForEach data={data}>
              {(index) => <Opener title={`Row ${index}`} content={<Draft isFocused />} />}
            </ForEach>
          </List>
        </Phone>
      </div>
    );

    test('when the phone is turned', async () => {
      await resizeWindow(390, 844);
      const { press, clock } = start(list(range(0, 100)));
      await press('Row 14');
      await userEvent.keyboard('Dear');
      await resizeWindow(844, 390);
      clock.advance(2);
      await userEvent.keyboard(' Ada');
      expect(find('textbox', 'Draft').value).toBe('Dear Ada');
    });

    test('when the data moves the row far away', async () => {
      const { press, rerender, clock } = start(list(range(0, 200)));
      await press('Row 3');
      await userEvent.keyboard('Dear');
      rerender(list([...range(0, 200).filter((index) => index !== 3), 3]));
      clock.advance(2);
      expect(find('textbox', 'Draft').value).toBe('Dear');
    });
  });

  test('a field in a row keeps its text and its focus when the data moves the row', async () => {
    const list = (data) => (
      <Phone>
        <List>
          <ForEach data={data}>{(index) => <Draft label={`Note ${index}`} />}</ForEach>
        </List>
      </Phone>
    );
    const { rerender } = start(list(range(0, 200)));
    await click(find('textbox', 'Note 3'));
    rerender(list([...range(0, 200).filter((index) => index !== 3), 3]));
    await userEvent.keyboard('Hello');
    expect(find('textbox', 'Note 3').value).toBe('Hello');
  });

  test('a field with isFocused gets the focus in a sheet, and on a pushed page', async () => {
    const link = (
      <NavigationLink destination={<Draft label="Second" isFocused />}>Go</NavigationLink>
    );
    const { press } = start(
      <Phone>
        <Opener
          content={
            <NavigationStack>
              <Draft isFocused />
              {link}
            </NavigationStack>
          }
        />
      </Phone>,
    );
    await press('Open');
    await hasFocus('textbox', 'Draft');
    await press('Go');
    await hasFocus('textbox', 'Second');
  });

  test('a mouse selects text in a sheet, and drags it by any other part', async () => {
    const { press, clock } = start(
      <Phone>
        <Opener content={<Text>{'First line\nSecond line'}</Text>} />
      </Phone>,
    );
    const drag = async (from, to) => {
      await commands.mouse('move', ...from);
      await commands.mouse('down');
      await commands.mouse('move', ...to, { steps: 6 });
      await commands.mouse('up');
    };
    await press('Open');
    const { left, top, right, bottom } = boxOf(findText('First line Second line'));
    await drag([left + 1, top + 5], [right - 1, bottom - 5]);
    expect(getSelection().toString()).toMatch(/line\nSecond line/);
    await drag([180, 25], [180, 480]);
    clock.advance(2);
    await isGone('dialog');
  });

  describe('in an iframe', () => {
    function startFramed(views) {
      const frame = document.body.appendChild(document.createElement('iframe'));
      frame.style.cssText = 'border: 0; width: 400px; height: 600px; position: fixed; inset: 0';
      const inner = frame.contentDocument;
      inner.body.style.margin = '0';
      onTestFinished(() => frame.remove());
      return { inner, frame, ...start(createPortal(<Phone>{views}</Phone>, inner.body)) };
    }

    test('a sheet and a menu take their keys and clicks, and give the focus back', async () => {
      const menu = (
        <Menu label="Edit">
          <Button>Rename</Button>
        </Menu>
      );
      const { inner, clock } = startFramed(<Opener content={menu} />);
      const act = async (input) => {
        await input;
        clock.advance(2);
        await nextFrame();
      };
      const opener = inner.querySelector('button');
      await act(click(opener));
      await act(userEvent.keyboard('{Tab}{Tab}{Enter}'));
      expect(inner.activeElement.textContent).toBe('Rename');
      await act(clickAt(380, 580));
      expect(inner.querySelector('[role=menu]')).toBeNull();
      await act(userEvent.keyboard('{Escape}'));
      expect(inner.querySelector('[role=dialog]')).toBeNull();
      expect(inner.activeElement).toBe(opener);
    });

    test('text looks as it does outside, also in a font that arrives later', async () => {
      const texts = (
        <>
          <Text>Hamburgefonstiv</Text>
          <Text modifiers={[font({ size: 20, design: 'serif' })]}>Hamburgefonstiv</Text>
        </>
      );
      const { inner, frame } = startFramed(texts);
      await ready();
      const framed = await screenshot(inner.body.firstChild);
      frame.style.display = 'none';
      const { container } = mount(<Phone>{texts}</Phone>);
      expect(await commands.differingShare(framed, await screenshot(container.firstChild))).toBe(0);
    });
  });

  describe("beside the page's own dialogs and popovers", () => {
    const escape = async (clock) => {
      await userEvent.keyboard('{Escape}');
      clock.advance(2);
      await nextFrame();
    };

    test.each([
      ['dialog', {}, 'showModal'],
      ['div', { popover: 'auto' }, 'showPopover'],
    ])('inside a %s, Escape closes the sheet first', async (Tag, attributes, open) => {
      let heard = 0;
      const { press, clock, container } = start(
        <Tag {...attributes} onKeyDown={() => heard++}>
          <Phone height={60}>
            <Opener content={<Button>One</Button>} />
          </Phone>
        </Tag>,
      );
      const isOpen = () => container.firstChild.matches(':modal, :popover-open');
      container.firstChild[open]();
      await nextFrame();
      await press('Open');
      await press('One');
      expect([isOpen(), isOnTop(find('button', 'One'))]).toEqual([true, true]);
      await escape(clock);
      expect([isOpen(), find('dialog', 'Sheet'), heard]).toEqual([true, null, 0]);
      await escape(clock);
      expect(isOpen()).toBe(false);
    });

    test.each([
      ['dialog', {}, 'showModal'],
      ['div', { popover: 'auto' }, 'showPopover'],
    ])(
      'a %s that a sheet opens lies over it, and is closed first',
      async (Tag, attributes, open) => {
        function Page() {
          const own = useRef(null);
          return (
            <>
              <Phone width={800} height={800}>
                <Opener content={<Button onPress={() => own.current[open]()}>Help</Button>} />
              </Phone>
              <Tag ref={own} {...attributes}>
                Some help
              </Tag>
            </>
          );
        }
        const { press, clock, container } = start(<Page />);
        await press('Open');
        await press('Help');
        expect(isOnTop(container.lastChild)).toBe(true);
        await escape(clock);
        expect(container.lastChild.checkVisibility()).toBe(false);
        expect(find('dialog', 'Sheet')).not.toBeNull();
        await escape(clock);
        await isGone('dialog', 'Sheet');
      },
    );

    test('an alert that a modal dialog asks for lies over that, and can be answered', async () => {
      function Page() {
        const [isPresented, setIsPresented] = useState(false);
        const asking = alert('Sure?', { isPresented, onDismiss: () => setIsPresented(false) });
        return (
          <>
            <Phone width={880} height={880}>
              <Text modifiers={[asking]}>Behind</Text>
            </Phone>
            <dialog>
              <button onClick={() => setIsPresented(true)}>Ask</button>
            </dialog>
          </>
        );
      }
      const { press, clock, container } = start(<Page />);
      container.lastChild.showModal();
      await press('Ask');
      await hasFocus('alertdialog', 'Sure?');
      await press('OK');
      await hasFocus('button', 'Ask');
      await press('Ask');
      await escape(clock);
      await isGone('alertdialog');
      expect(container.lastChild.open).toBe(true);
    });

    test("of two Hosts' sheets, Escape closes the later one, also with nothing focused", async () => {
      const host = (name) => (
        <Phone height={300}>
          <Opener title={name} label={name} content="Inside" />
        </Phone>
      );
      const { press, clock } = start(
        <>
          {host('First')}
          {host('Second')}
        </>,
      );
      await press('First');
      await press('Second');
      document.activeElement.blur();
      await escape(clock);
      expect([find('dialog', 'First') !== null, find('dialog', 'Second')]).toEqual([true, null]);
    });
  });

  test('a Host that is hidden or removed takes its sheet with it', async () => {
    const { press, container, unmount } = start(
      <Phone>
        <Opener content={<Color color="red" />} />
      </Phone>,
    );
    await press('Open');
    const page = document.body.appendChild(document.createElement('div'));
    onTestFinished(() => page.remove());
    page.style.cssText = 'position: fixed; left: 0; top: 0; width: 360px; height: 500px';
    expect((await pixelsOf(page)).at(180, 250)).toEqual([255, 56, 60]);
    container.hidden = true;
    expect((await pixelsOf(page)).at(180, 250)).toEqual([255, 255, 255]);
    container.hidden = false;
    await expect.poll(async () => (await pixelsOf(page)).at(180, 250)).toEqual([255, 56, 60]);
    unmount();
    expect(document.querySelector(':popover-open')).toBeNull();
  });
});
