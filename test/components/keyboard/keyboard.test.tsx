import {
  Button,
  Text,
  TextField,
  accessibilityLabel,
  defaultFocus,
  disabled,
  focusable,
  focused,
  keyboardShortcut,
  onKeyPress,
} from 'quoin';
import { act, fireEvent, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { Bound } from '../../support/bound.tsx';
import { showInHost, button, refusalOf } from '../../support/in-host.tsx';
import { Opener } from '../../support/opener.tsx';
import { Box, PAINTERS } from '../../support/views.tsx';
describe.each(PAINTERS)('in the %s painter', (painter) => {
  const Pressed = ({ log, name, shortcut, modifiers }) => (
    <Button onPress={() => log.push(name)} modifiers={[keyboardShortcut(...shortcut), modifiers]}>
      {name}
    </Button>
  );

  test('a shortcut presses its button with Command or Control, and with no other keys', async () => {
    const log = [];
    const views = (
      <>
        <Pressed log={log} name="Save" shortcut={['s']} />
        <Pressed log={log} name="Save As" shortcut={['S', { modifiers: ['command', 'shift'] }]} />
      </>
    );
    const { user, rerender } = showInHost(views, { painter });
    expect(button('Save')).toHaveAttribute('aria-keyshortcuts', 'Meta+S Control+S');
    await user.keyboard('s{Meta>}s{/Meta}{Control>}s{Shift>}S{/Shift}{Alt>}s{/Alt}{/Control}');
    fireEvent.keyDown(document.body, { key: 'ы', code: 'KeyS', ctrlKey: true });
    rerender(<Text>Gone</Text>);
    await user.keyboard('{Meta>}s{/Meta}');
    expect(log).toEqual(['Save', 'Save', 'Save As', 'Save']);
  });

  test('a field keeps its letters and editing keys, and a focused button its Enter', async () => {
    const log = [];
    const { user } = showInHost(
      <>
        <Bound control={TextField} initial="" label="Name" />
        <Pressed log={log} name="New" shortcut={['n', { modifiers: [] }]} />
        <Pressed log={log} name="Delete" shortcut={['Backspace']} />
        <Pressed log={log} name="OK" shortcut={['defaultAction']} />
      </>,
      { painter },
    );
    await user.type(screen.getByRole('textbox'), 'n{Meta>}{Backspace}{/Meta}{Enter}');
    await user.tab();
    await user.keyboard('{Enter}');
    expect(log).toEqual(['OK', 'New']);
  });

  test('a button that is disabled, or behind a sheet, has no shortcut', async () => {
    const log = [];
    const inside = <Pressed log={log} name="Inside" shortcut={['s']} />;
    const { user } = showInHost(
      <>
        <Pressed log={log} name="Disabled" shortcut={['s']} modifiers={[disabled()]} />
        <Pressed log={log} name="Behind" shortcut={['s']} />
        <Opener content={inside} />
      </>,
      { painter },
    );
    await user.keyboard('{Meta>}s{/Meta}');
    await user.click(button('Open'));
    await user.keyboard('{Meta>}s{/Meta}');
    expect(log).toEqual(['Behind', 'Inside']);
  });

  test('any view can take the focus, hear keys, and be focused by state', async () => {
    const [log, keys] = [[], []];
    const hear = ({ key }) => (key === 'x' ? (keys.push(key), 'handled') : 'ignored');
    const Board = ({ value, onChange }) => (
      <>
        <Box
          w={50}
          h={50}
          modifiers={[
            accessibilityLabel('Board'),
            focusable(),
            onKeyPress(hear),
            focused(value, onChange),
          ]}
        />
        <Button modifiers={[focusable(false)]}>Skipped</Button>
        <Button onPress={() => onChange(true)}>Play</Button>
      </>
    );
    const { user } = showInHost(<Bound control={Board} initial={false} log={log} />, { painter });
    await user.tab();
    await user.keyboard('xy');
    await user.tab();
    expect(button('Play')).toHaveFocus();
    await user.keyboard('{Enter}');
    expect(screen.getByLabelText('Board')).toHaveFocus();
    expect([log, keys]).toEqual([[true, false, true], ['x']]);
  });

  test('a view gives up the focus when its state says so', async () => {
    const play = (isFocused) => <Button modifiers={[focused(isFocused)]}>Play</Button>;
    const { rerender } = showInHost(play(true), { painter });
    expect(button('Play')).toHaveFocus();
    await act(async () => rerender(play(false)));
    expect(button('Play')).not.toHaveFocus();
  });

  test('defaultFocus takes the focus in a sheet, but not from a user who types', async () => {
    const second = <Button modifiers={[defaultFocus()]}>Second</Button>;
    const views = (extra) => (
      <>
        <Bound control={TextField} initial="" label="Name" />
        <Opener
          content={
            <>
              <Button>First</Button>
              {second}
            </>
          }
        />
        {extra}
      </>
    );
    const { user, rerender } = showInHost(views(null), { painter });
    await user.click(screen.getByRole('textbox'));
    rerender(views(<Button modifiers={[defaultFocus()]}>Late</Button>));
    expect(screen.getByRole('textbox')).toHaveFocus();
    await user.click(button('Open'));
    expect(button('Second')).toHaveFocus();
  });
});

test.each([
  [keyboardShortcut('cmd+s'), /the key is "cmd\+s"\. Pass one character/],
  [keyboardShortcut('s', { modifiers: ['meta'] }), /a modifier is "meta"/],
  [focused('name'), /isFocused is "name"/],
])('bad input is refused (%#)', (modifier, message) =>
  expect(refusalOf(<Text modifiers={[modifier]} />)).toMatch(message),
);

test('a default focus that is not active takes none', () => {
  showInHost(<Button modifiers={[defaultFocus(false)]}>Idle</Button>);
  expect(button('Idle')).not.toHaveFocus();
});
