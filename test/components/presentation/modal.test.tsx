import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createContext, StrictMode, useContext, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import {
  alert,
  Button,
  clipped,
  Divider,
  environment,
  Host,
  Menu,
  Section,
  sheet,
  Text,
  useDismiss,
  useEnvironment,
} from 'quoin';
import { frameOf, layout } from 'quoin/testing';
import { stoppedClock } from '../../support/clock.ts';
import { brief, Fill, PAINTERS } from '../../support/views.tsx';

const button = (name) => screen.getByRole('button', { name });
const item = (name) => screen.getByRole('menuitem', { name });
const sheetFrame = () => brief(frameOf(screen.getByRole('dialog')));

/** A button that presents with `sheet` or `alert`. */
function Opener({ name = 'Open', present = sheet, content, modifiers, ...options }) {
  const [isPresented, setIsPresented] = useState(false);
  const presentation = present(content, {
    isPresented,
    onDismiss: () => setIsPresented(false),
    ...options,
  });
  return (
    <Button onPress={() => setIsPresented(true)} modifiers={[presentation, modifiers]}>
      {name}
    </Button>
  );
}

const Done = () => <Button onPress={useDismiss()}>Done</Button>;

describe.each(PAINTERS)('%s', (painter) => {
  let clock;
  async function open(view, host) {
    clock = stoppedClock();
    render(
      <Host painter={painter} width={400} height={612} {...host}>
        {view}
      </Host>,
      { wrapper: StrictMode },
    );
    await userEvent.click(button('Open'));
    clock.advance(2);
  }

  async function drag(from, to) {
    const user = userEvent.setup();
    const target = screen.getByRole('dialog');
    await user.pointer([
      { keys: '[MouseLeft>]', target, coords: { x: 100, y: from } },
      { coords: { x: 100, y: to } },
    ]);
    clock.advance(1);
    await user.pointer({ keys: '[/MouseLeft]' });
    clock.advance(2);
  }

  describe('sheet', () => {
    test('hides the rest, traps the focus and gives it back', async () => {
      await open(
        <Opener
          label="Settings"
          content={
            <>
              <Button>First</Button>
              <Done />
            </>
          }
        />,
      );
      expect(screen.getByRole('dialog', { name: 'Settings' })).toHaveFocus();
      expect(screen.queryByRole('button', { name: 'Open' })).toBeNull();
      await userEvent.tab({ shift: true });
      expect(button('Done')).toHaveFocus();
      await userEvent.tab();
      expect(button('First')).toHaveFocus();
      await userEvent.click(button('Done'));
      expect(screen.queryByRole('dialog')).toBeNull();
      expect(button('Open')).toHaveFocus();
    });

    test('slides out after it is dismissed, and then leaves nothing', async () => {
      await open(<Opener content="Hello" />);
      await userEvent.keyboard('{Escape}');
      clock.advance(0.1);
      expect(screen.getByText('Hello').closest('[inert]')).not.toBeNull();
      clock.advance(2);
      expect(screen.queryByText('Hello')).toBeNull();
    });

    test('has the context and the environment of its view, and none of its clips', async () => {
      const Name = createContext('nobody');
      const Greeting = () => (
        <Text>{`${useContext(Name)} in the ${useEnvironment('colorScheme')}`}</Text>
      );
      await open(
        <Name value="Ada">
          <Opener
            content={<Greeting />}
            modifiers={[clipped(), environment('colorScheme', 'dark')]}
          />
        </Name>,
      );
      expect(screen.getByRole('dialog')).toHaveTextContent('Ada in the dark');
      expect(sheetFrame()).toEqual([0, 12, 400, 600]);
    });

    test('Escape closes only the front one of a stack', async () => {
      await open(
        <Opener label="Lower" content={<Opener name="More" label="Upper" content="Top" />} />,
      );
      await userEvent.click(button('More'));
      expect(screen.getByRole('dialog')).toHaveAccessibleName('Upper');
      await userEvent.keyboard('{Escape}');
      expect(screen.getByRole('dialog')).toHaveAccessibleName('Lower');
      expect(button('More')).toHaveFocus();
    });

    test('keeps its content in the safe area', async () => {
      await open(<Opener content={<Fill id="content" />} />, {
        safeAreaInsets: { top: 50, bottom: 30 },
      });
      expect(sheetFrame()).toEqual([0, 62, 400, 550]);
      expect(brief(frameOf(screen.getByTestId('content')))).toEqual([0, 78, 400, 504]);
    });

    test('is a card in a wide Host', async () => {
      await open(<Opener content="Hello" />, { width: 940 });
      expect(sheetFrame()).toEqual([200, 24, 540, 564]);
    });

    test('rests at the nearest detent, and a long drag down closes it', async () => {
      await open(<Opener content="Hello" detents={['medium', 'large']} />);
      expect(sheetFrame()).toEqual([0, 312, 400, 300]);
      await drag(330, 100);
      expect(sheetFrame()).toEqual([0, 12, 400, 600]);
      await userEvent.click(button('Resize sheet'));
      clock.advance(2);
      await drag(330, 380);
      expect(sheetFrame()).toEqual([0, 312, 400, 300]);
      await drag(330, 560);
      expect(screen.queryByRole('dialog')).toBeNull();
    });

    test('a tap outside closes it', async () => {
      await open(<Opener content="Hello" detents={[{ height: 200 }]} />);
      const target = screen.getByRole('dialog');
      await userEvent.pointer({ keys: '[MouseLeft]', target, coords: { x: 20, y: 20 } });
      expect(screen.queryByRole('dialog')).toBeNull();
    });
  });

  describe('alert', () => {
    test('is named and described, puts Cancel first, and closes after an action', async () => {
      const remove = vi.fn();
      const actions = (
        <>
          <Button role="destructive" onPress={remove}>
            Delete
          </Button>
          <Button role="cancel">Cancel</Button>
        </>
      );
      await open(
        <Opener present={alert} content="Delete it?" message="For good." actions={actions} />,
      );
      expect(
        screen.getByRole('alertdialog', { name: 'Delete it?', description: 'For good.' }),
      ).toHaveFocus();
      expect(screen.getAllByRole('button')).toEqual([button('Cancel'), button('Delete')]);
      expect(frameOf(button('Cancel')).y).toBe(frameOf(button('Delete')).y);
      await userEvent.click(button('Delete'));
      expect(remove).toHaveBeenCalledOnce();
      expect(button('Open')).toHaveFocus();
    });

    test('has an OK button by default', async () => {
      await open(<Opener present={alert} content="Saved" />);
      await userEvent.keyboard('{Tab}{Enter}');
      expect(button('Open')).toHaveFocus();
    });
  });

  describe('Menu', () => {
    const Edit = ({ onRename, modifiers }) => (
      <Menu label="Open" modifiers={modifiers}>
        <Button onPress={onRename}>Rename</Button>
        <Menu label="Move">
          <Button>Archive</Button>
        </Menu>
        <Divider />
        <Section header="Careful">
          <Button role="destructive">Delete</Button>
        </Section>
      </Menu>
    );

    test('follows the menu button pattern', async () => {
      const rename = vi.fn();
      await open(<Edit onRename={rename} />);
      expect(button('Open')).toHaveAttribute('aria-expanded', 'true');
      expect(screen.getByRole('menu', { name: 'Open' })).toContainElement(item('Rename'));
      expect(item('Rename')).toHaveFocus();
      await userEvent.keyboard('{Escape}{ArrowUp}');
      expect(item('Delete')).toHaveFocus();
      await userEvent.keyboard('{ArrowDown}{Enter}');
      expect(rename).toHaveBeenCalledOnce();
      expect(screen.queryByRole('menu')).toBeNull();
      expect(button('Open')).toHaveFocus();
    });

    test('a choice closes it, though the page keeps clicks from the document', async () => {
      await open(<Edit />);
      document.body.firstChild.addEventListener('click', (event) => event.stopPropagation());
      await userEvent.click(item('Rename'));
      expect(screen.queryByRole('menu')).toBeNull();
    });

    test('Right opens a submenu, and Left closes only that', async () => {
      await open(<Edit />);
      await userEvent.keyboard('m{ArrowRight}');
      expect(item('Archive')).toHaveFocus();
      await userEvent.keyboard('{ArrowLeft}{ArrowLeft}');
      expect(item('Move')).toHaveFocus();
      expect(screen.getAllByRole('menu')).toHaveLength(1);
    });

    test('a choice in a submenu closes both', async () => {
      await open(<Edit />);
      await userEvent.keyboard('m{Enter}');
      expect(item('Archive')).toHaveFocus();
      await userEvent.keyboard('{Enter}');
      expect(screen.queryByRole('menu')).toBeNull();
      expect(button('Open')).toHaveFocus();
    });

    test('a sheet that an item opens gives the focus back to the button', async () => {
      function Renaming() {
        const [isPresented, setIsPresented] = useState(false);
        const form = sheet(<Done />, { isPresented, onDismiss: () => setIsPresented(false) });
        return <Edit onRename={() => setIsPresented(true)} modifiers={[form]} />;
      }
      await open(<Renaming />);
      await userEvent.click(item('Rename'));
      expect(screen.getByRole('dialog')).toHaveFocus();
      await userEvent.keyboard('{Escape}');
      expect(button('Open')).toHaveFocus();
    });
  });
});

test.each([
  [{ isPresented: 'yes' }, '<Text> sheet(): isPresented is "yes". Pass true or false.'],
  [{ onDismiss: undefined }, '<Text> sheet(): onDismiss is undefined. Pass a function.'],
  [{ detents: [] }, '<Text> sheet(): detents is [].'],
  [{ detents: ['small'] }, '<Text> sheet(): a detent is "small".'],
])('sheet refuses %j', (options, message) => {
  const bad = sheet('Hello', { isPresented: false, onDismiss: vi.fn(), ...options });
  expect(() => layout(<Text modifiers={[bad]}>Hi</Text>)).toThrow(message);
});
