import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { Host, SecureField, testID, Text, TextEditor, TextField } from 'quoin';
import { frameOf } from 'quoin/testing';
import { takeMessages } from '../../support/console.ts';
import { PAINTERS } from '../../support/views.tsx';

const field = (name = 'Name') => screen.getByRole('textbox', { name });
const state = () => [field().value, field().selectionStart];
const typeAt = (offset, text) => userEvent.type(field(), text, { initialSelectionStart: offset });
const LONG = 'A sentence that is long enough to need three lines here';

describe.each(PAINTERS)('with the %s painter', (painter) => {
  const Page = ({ children }) => (
    <Host painter={painter} width={200}>
      {children}
    </Host>
  );
  const show = (children) => render(children, { wrapper: Page });

  /** `answer` is given each edit and the setter. */
  function Name({ View = TextField, initial = '', answer = (text, set) => set(text), ...props }) {
    const [value, setValue] = useState(initial);
    return (
      <View label="Name" value={value} onChange={(text) => answer(text, setValue)} {...props} />
    );
  }
  const Hosted = (props) => (
    <Page>
      <TextField {...props} />
    </Page>
  );

  describe.each([
    ['inside', (props) => show(<Name {...props} />)],
    ['outside', (props) => render(<Name View={Hosted} {...props} />)],
  ])('and the state %s the Host', (_, start) => {
    test('the caret stays where one types', async () => {
      start({ initial: 'ad' });
      await typeAt(1, 'bc');
      expect(state()).toEqual(['abcd', 3]);
    });

    test('the caret stays when the text is changed on its way', async () => {
      start({ initial: 'AD', answer: (text, set) => set(text.toUpperCase()) });
      await typeAt(1, 'bc');
      expect(state()).toEqual(['ABCD', 3]);
    });

    test('a rejected edit is put back', async () => {
      start({ initial: '14', answer: (text, set) => /^\d*$/.test(text) && set(text) });
      await typeAt(1, '2x3');
      expect(state()).toEqual(['1234', 3]);
    });

    test('so is a first edit, once it is clear that no answer comes', async () => {
      start({ initial: '14', answer: () => undefined });
      await typeAt(1, 'x');
      await waitFor(() => expect(state()).toEqual(['14', 1]));
    });

    test('late answers undo no typing', () => {
      const answers = [];
      start({ initial: 'ad', answer: (text, set) => answers.push(() => set(text)) });
      act(() => field().focus());
      fireEvent.input(field(), { target: { value: 'abd', selectionStart: 2, selectionEnd: 2 } });
      fireEvent.input(field(), { target: { value: 'abcd', selectionStart: 3, selectionEnd: 3 } });
      expect(answers).toHaveLength(2);
      for (const answer of answers) {
        act(answer);
        expect(state()).toEqual(['abcd', 3]);
      }
    });
  });

  test('a plain field is 22 tall, a bordered one 34, and both take the width', () => {
    show([
      <Name key="a" />,
      <Name key="b" label="Town" modifiers={[Q.textFieldStyle('roundedBorder')]} />,
    ]);
    expect(frameOf(field())).toMatchObject({ width: 200, height: expect.closeTo(22) });
    expect(frameOf(field('Town'))).toMatchObject({ width: 200, height: expect.closeTo(34) });
  });

  test('the label, the prompt and the hints reach the element', () => {
    show(
      <Name
        View={SecureField}
        prompt="Required"
        name="pin"
        autoComplete="off"
        inputMode="numeric"
      />,
    );
    const { type, placeholder, name, autocomplete, inputMode } = screen.getByLabelText('Name');
    expect([type, placeholder, name, autocomplete, inputMode]).toEqual([
      'password',
      'Required',
      'pin',
      'off',
      'numeric',
    ]);
  });

  test('Enter submits, but not during a composition', async () => {
    const onSubmit = vi.fn();
    show(<Name onSubmit={onSubmit} />);
    fireEvent.keyDown(field(), { key: 'Enter', isComposing: true });
    fireEvent.keyDown(field(), { key: 'Enter', keyCode: 229 });
    await userEvent.type(field(), 'Ada{Enter}');
    expect(onSubmit.mock.calls).toEqual([['Ada']]);
  });

  test('the focus follows isFocused, and the user’s changes are reported', async () => {
    function Pair() {
      const [focus, setFocus] = useState('Name');
      const props = (label) => ({
        label,
        isFocused: focus === label,
        onFocusChange: (isFocused) => setFocus(isFocused ? label : 'none'),
      });
      return (
        <Q.VStack>
          <Name {...props('Name')} onSubmit={() => setFocus('Town')} />
          <Name {...props('Town')} onSubmit={() => setFocus('none')} />
          <Text modifiers={[testID('focus')]}>{focus}</Text>
        </Q.VStack>
      );
    }
    show(<Pair />);
    const seen = () => [document.activeElement.ariaLabel, screen.getByTestId('focus').textContent];
    expect(seen()).toEqual(['Name', 'Name']);
    await userEvent.keyboard('{Enter}');
    expect(seen()).toEqual(['Town', 'Town']);
    await userEvent.tab({ shift: true });
    expect(seen()).toEqual(['Name', 'Name']);
    await userEvent.keyboard('{Enter}{Enter}');
    expect(seen()).toEqual([null, 'none']);
  });

  test('an accessory focuses the field, and the clear button empties it', async () => {
    show(<Name leading="$" showsClearButton />);
    await userEvent.click(screen.getByText('$'));
    await userEvent.keyboard('12');
    expect(state()).toEqual(['12', 2]);
    await userEvent.click(screen.getByRole('button', { name: 'Clear text' }));
    expect([field().value, document.activeElement]).toEqual(['', field()]);
    expect(screen.queryByRole('button')).toBeNull();
  });

  test('a vertical field grows with its text, within its line limit', async () => {
    show(<Name axis="vertical" modifiers={[Q.lineLimit({ min: 2, max: 4 })]} />);
    const heights = [];
    for (const keys of ['a', '{Enter}{Enter}', '{Enter}{Enter}{Enter}']) {
      await userEvent.type(field(), keys);
      heights.push(Math.round(frameOf(field()).height));
    }
    expect(heights).toEqual([44, 66, 88]);
  });

  test('an editor takes its proposal, and its ideal height is that of a Text', () => {
    show([
      <Name key="a" View={TextEditor} initial={LONG} />,
      <Name key="b" View={TextEditor} label="Notes" modifiers={[Q.frame({ height: 90 })]} />,
      <Text key="c" modifiers={[testID('text')]}>
        {LONG}
      </Text>,
    ]);
    expect(frameOf(field()).height).toBeCloseTo(frameOf(screen.getByTestId('text')).height);
    expect(frameOf(field('Notes')).height).toBe(90);
  });

  test('a disabled field, and one without onChange, take no typing', async () => {
    show([
      <Name key="a" modifiers={[Q.disabled(true)]} />,
      <TextField key="b" label="Town" value="" />,
    ]);
    await userEvent.type(field(), 'a');
    await userEvent.type(field('Town'), 'a');
    expect([field().value, field('Town').value]).toEqual(['', '']);
  });

  test('LabeledContent names a field that has no label', () => {
    show(
      <Q.LabeledContent label="Name">
        <TextField value="Ada" />
      </Q.LabeledContent>,
    );
    expect(field().value).toBe('Ada');
  });

  test.each([
    [<TextField value={12} />, '<TextField>: value is 12. Pass a string.'],
    [<TextEditor value="" onChange="set" />, '<TextEditor>: onChange is "set". Pass a function.'],
    [<TextField value="" axis="both" />, `<TextField>: axis is "both". Use one of 'horizontal'`],
    [
      <SecureField value="" modifiers={[Q.textFieldStyle('round')]} />,
      '<SecureField> textFieldStyle()',
    ],
  ])('a mistake is named (%#)', (view, message) => {
    expect(() => show(view)).toThrow(message);
    takeMessages();
  });
});
