import { useState } from 'react';
import { describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import * as Q from 'quoin';
import { PAINTERS } from '../support/views.tsx';
import { devTools, skipIn } from './support/engine.ts';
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
import { mount, nextFrame } from './support/page.ts';

await Q.ready();

const key = (name) => commands.keyboard('press', name);
async function withShift(action) {
  await commands.keyboard('down', 'Shift');
  await action();
  await commands.keyboard('up', 'Shift');
}
const deepFocus = (root = document) =>
  root.activeElement.shadowRoot ? deepFocus(root.activeElement.shadowRoot) : root.activeElement;

function Rows({ count, modifiers = () => [], initial = null }) {
  const [value, onChange] = useState(initial);
  return (
    <Q.List modifiers={[Q.listSelection({ value, onChange })]}>
      <Q.ForEach data={[...Array(count).keys()]}>
        {(index) => <Q.Text modifiers={modifiers(index)}>Row {index}</Q.Text>}
      </Q.ForEach>
    </Q.List>
  );
}

describe.each(PAINTERS)('with the %s painter', (painter) => {
  function show(views) {
    const page = (content) => (
      <>
        <Q.Host painter={painter} width={400} height={500}>
          {content}
        </Q.Host>
        <button>Outside</button>
      </>
    );
    const { container, rerender } = mount(page(views));
    const isInHost = () =>
      expect.poll(() => container.firstChild.contains(document.activeElement)).toBe(true);
    return { container, isInHost, rerender: (next) => rerender(page(next)) };
  }

  const around = (middle) => (
    <Q.VStack>
      <Q.Button>First</Q.Button>
      <Q.Button>Before</Q.Button>
      {middle}
      <Q.Button>After</Q.Button>
    </Q.VStack>
  );
  const save = (isPending) => around(<Q.Button modifiers={[Q.disabled(isPending)]}>Save</Q.Button>);

  test('a button that is disabled for a while gets the focus back', async () => {
    const { rerender, isInHost } = show(save(false));
    find('button', 'Save').focus();
    rerender(save(true));
    await nextFrame();
    await isInHost();
    expect(document.activeElement.matches('button')).toBe(false);
    rerender(save(false));
    await hasFocus('button', 'Save');
    expect(
      document.querySelector('[tabindex]:is(.quoin-stage, .quoin-picture, [data-quoin-stand-in])'),
    ).toBeNull();
  });

  test.each([
    ['is disabled', save(true)],
    ['has gone', around(undefined)],
  ])('Tab goes on from where a button was that %s', async (_, after) => {
    const { rerender } = show(save(false));
    for (const [tab, name] of [
      [() => key('Tab'), 'After'],
      [() => key('Shift+Tab'), 'Before'],
    ]) {
      rerender(save(false));
      find('button', 'Save').focus();
      rerender(after);
      await tab();
      await hasFocus('button', name);
    }
  });

  test('the focus stays in the screen when its bar hides', async () => {
    const stack = (visibility) => (
      <Q.NavigationStack>
        <Q.Text
          modifiers={[
            Q.toolbar({ bottomBar: <Q.Button>Trash</Q.Button> }),
            Q.toolbarVisibility(visibility, { for: 'bottomBar' }),
          ]}
        >
          Mail
        </Q.Text>
      </Q.NavigationStack>
    );
    const { rerender, isInHost } = show(stack('visible'));
    find('button', 'Trash').focus();
    rerender(stack('hidden'));
    await isGone('button', 'Trash');
    await isInHost();
  });

  function Presenter({ hasOpener = true, children }) {
    const [isPresented, setIsPresented] = useState(false);
    return (
      <Q.VStack
        modifiers={[Q.sheet(children, { isPresented, onDismiss: () => setIsPresented(false) })]}
      >
        <Q.Text>Title</Q.Text>
        {hasOpener && <Q.Button onPress={() => setIsPresented(true)}>Open</Q.Button>}
      </Q.VStack>
    );
  }
  async function open() {
    find('button', 'Open').focus();
    await key('Enter');
    await hasFocus('dialog', 'Sheet');
  }

  test('a sheet whose opener has gone leaves the focus in the Host', async () => {
    const { rerender, isInHost } = show(<Presenter>Hello</Presenter>);
    await open();
    rerender(<Presenter hasOpener={false}>Hello</Presenter>);
    await key('Escape');
    await isGone('dialog');
    await pause(700);
    await isInHost();
  });

  const inShadow = (holder) => {
    if (holder && !holder.shadowRoot)
      holder.attachShadow({ mode: 'open' }).innerHTML = '<button id="last">Deep</button>';
  };
  test.each([
    [
      'a DatePicker',
      <Q.DatePicker label="Day" value={new Date(2020, 1, 2)} onChange={() => {}} />,
      'input[type^=date]',
      3,
    ],
    [
      'radio buttons',
      <Q.DOMView>
        <input type="radio" name="size" defaultChecked />
        <input type="radio" name="size" />
      </Q.DOMView>,
      'input[type=radio]',
      1,
    ],
    [
      'a button in a shadow root',
      <Q.DOMView>
        <div ref={inShadow} />
      </Q.DOMView>,
      '#last',
      1,
    ],
  ])(
    'Tab goes through all of a sheet that ends in %s, and round',
    async (_, last, selector, least) => {
      show(
        <Presenter>
          <Q.VStack>
            <Q.Button>Start</Q.Button>
            {last}
          </Q.VStack>
        </Presenter>,
      );
      await open();
      await key('Tab');
      await hasFocus('button', 'Start');
      let stops = 0;
      for (await key('Tab'); deepFocus().matches(selector) && stops < 9; await key('Tab')) stops++;
      expect(stops).toBeGreaterThanOrEqual(least);
      await hasFocus('button', 'Start');
      await key('Shift+Tab');
      expect(deepFocus().matches(selector)).toBe(true);
    },
  );

  test('Down goes on from a row that the wheel has taken out of sight', async () => {
    const { container } = show(<Rows count={300} />);
    await click(findText('Row 1'));
    await commands.mouse('wheel', 0, 3000);
    await expect.poll(() => findText('Row 2')).toBeNull();
    await pause(900);
    await key('ArrowDown');
    await hasFocus('row', 'Row 2');
    expect(find('row', 'Row 2').ariaSelected).toBe('true');
    await expect.poll(() => scrollerIn(container).scrollTop).toBeLessThan(200);
  });

  test('a list with swipe actions is one tab stop', async () => {
    show(
      around(<Rows count={63} modifiers={() => [Q.swipeActions(<Q.Button>Delete</Q.Button>)]} />),
    );
    find('button', 'Before').focus();
    await key('Tab');
    await hasFocus('row', 'Row 0');
    await key('Tab');
    await hasFocus('button', 'After');
  });

  test('a Shift-click selects rows, and no text', async () => {
    show(<Rows count={6} initial={new Set()} />);
    await click(findText('Row 1'));
    await withShift(() => click(findText('Row 4')));
    expect(document.querySelectorAll('[aria-selected=true]')).toHaveLength(4);
    expect(getSelection().toString()).toBe('');
    await hasFocus('row', 'Row 4');
  });

  test('a right click on another row moves the context menu there', async () => {
    skipIn('webkit', 'after a right click, its driver makes no more drags');
    show(
      <Rows count={8} modifiers={(index) => [Q.contextMenu(<Q.Button>Open {index}</Q.Button>)]} />,
    );
    for (const index of [1, 6, 0]) {
      await commands.mouse('click', ...middleOf(findText(`Row ${index}`)), { button: 'right' });
      await hasFocus('menuitem', `Open ${index}`);
      await expect.poll(() => document.querySelectorAll('[role=menu]').length).toBe(1);
    }
  });

  test('Escape in a composition leaves a search field’s text', async () => {
    function Search() {
      const [value, onChange] = useState('tea');
      return <Q.Text modifiers={[Q.searchable({ value, onChange })]}>Results</Q.Text>;
    }
    show(<Search />);
    await click(find('searchbox'));
    await devTools('Input.imeSetComposition', { text: 'か', selectionStart: 1, selectionEnd: 1 });
    await key('Escape');
    expect(find('searchbox').value).toContain('tea');
  });

  test.each(['tabBar', 'page'])(
    'Tab leads from a tab of the %s style to its panel',
    async (style) => {
      show(
        <Q.TabView modifiers={[Q.tabViewStyle(style)]}>
          <Q.Tab value="a" label="A">
            <Q.Text>One</Q.Text>
          </Q.Tab>
          <Q.Tab value="b" label="B">
            <Q.Text>Two</Q.Text>
          </Q.Tab>
        </Q.TabView>,
      );
      await click(find('tab', 'B'));
      await expect.poll(() => find('tab', 'B').ariaSelected).toBe('true');
      find('tab', 'B').focus();
      await key('Tab');
      await hasFocus('tabpanel', 'B');
    },
  );
});
