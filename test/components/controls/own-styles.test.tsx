import { screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { frameOf } from 'quoin/testing';
import { Bound } from '../../support/bound.tsx';
import { button, refusalOf, showInHost } from '../../support/in-host.tsx';
import { PAINTERS } from '../../support/views.tsx';

const submitted = (container) => Object.fromEntries(new FormData(container.querySelector('form')));

const Chips = ({ label, options }) => (
  <Q.HStack>
    {label}
    {options.map(({ value, label: title, modifiers }) => (
      <Q.Group key={value} modifiers={[Q.padding(), modifiers]}>
        {title}
      </Q.Group>
    ))}
  </Q.HStack>
);

describe.each(PAINTERS)('with the %s painter', (painter) => {
  const show = (views) => showInHost(views, { painter });

  test('chips are a radio group with one tab stop, arrow keys and a form value', async () => {
    const { user, container } = show(
      <Q.Form onSubmit={vi.fn()}>
        <Bound
          control={Q.Picker}
          label="Size"
          name="size"
          initial="M"
          options={['S', 'M', 'L']}
          modifiers={[Q.pickerStyle(Chips)]}
        />
      </Q.Form>,
    );
    expect(screen.getByRole('radiogroup', { name: 'Size' })).toContainElement(
      screen.getByText('Size'),
    );
    await user.tab();
    expect(screen.getByRole('radio', { name: 'M', checked: true })).toHaveFocus();
    await user.keyboard('{ArrowRight}{ArrowRight}');
    expect(screen.getByRole('radio', { name: 'S', checked: true })).toHaveFocus();
    await user.click(screen.getByRole('radio', { name: 'L' }));
    expect(submitted(container)).toEqual({ size: 'L' });
  });

  test.each([
    ['a label that is a view', <Q.Text key="">Size</Q.Text>, []],
    ['hidden labels', 'Size', [Q.labelsHidden()]],
    ['a columns Form', 'Size', [Q.formStyle('columns')]],
  ])('chips have their name with %s', (_, label, modifiers) => {
    show(
      <Q.Form modifiers={[Q.pickerStyle(Chips), modifiers]}>
        <Q.Picker label={label} value="S" options={['S']} />
      </Q.Form>,
    );
    expect(screen.getByRole('radiogroup', { name: 'Size' })).toBeInTheDocument();
  });

  test('a field’s style is told of focus and validity, and a press on it focuses the field', async () => {
    const Style = vi.fn(({ field, label }) => (
      <Q.VStack>
        <Q.Text>{label}</Q.Text>
        {field}
      </Q.VStack>
    ));
    const view = (validationMessage) => (
      <Bound
        control={Q.TextField}
        label="Name"
        initial=""
        validationMessage={validationMessage}
        modifiers={[Q.textFieldStyle(Style)]}
      />
    );
    const { user, rerender } = show(view());
    const told = () => Style.mock.lastCall[0];
    expect(told()).toMatchObject({
      isFocused: false,
      isEmpty: true,
      isInvalid: false,
      message: null,
    });
    await user.click(screen.getByText('Name'));
    await user.keyboard('Ann');
    rerender(view('Too short'));
    expect(told()).toMatchObject({ isFocused: true, isEmpty: false, isInvalid: true });
    expect(screen.getByRole('textbox', { name: 'Name', description: 'Too short' })).toHaveFocus();
  });

  test.each([
    ['under the box if the style leaves it out', false],
    ['where the style puts it', true],
  ])('a message is shown once, %s', (_, isAbove) => {
    const Style = ({ field, message }) => (
      <Q.VStack>
        {isAbove && message}
        <Q.Group modifiers={[Q.padding(), Q.testID('box')]}>{field}</Q.Group>
      </Q.VStack>
    );
    show(<Q.NumberField value={1} validationMessage="No" modifiers={[Q.textFieldStyle(Style)]} />);
    const [box, message] = [screen.getByTestId('box'), screen.getByRole('alert')].map((each) =>
      frameOf(each),
    );
    expect([message.y + message.height <= box.y, message.y >= box.y + box.height]).toEqual([
      isAbove,
      !isAbove,
    ]);
    expect(screen.getByRole('textbox')).toHaveAccessibleDescription('No');
  });

  test('a styled GroupBox is a named group, with no box but the style’s', () => {
    const Style = ({ label, content }) => (
      <Q.HStack spacing={0}>
        {label}
        {content}
      </Q.HStack>
    );
    show(
      <Q.GroupBox label="Box" modifiers={[Q.groupBoxStyle(Style)]}>
        <Q.Text>In</Q.Text>
      </Q.GroupBox>,
    );
    expect(frameOf(screen.getByRole('group', { name: 'Box' }))).toMatchObject({
      x: frameOf(screen.getByText('Box')).x,
      height: frameOf(screen.getByText('In')).height,
    });
  });

  test.each([Q.VStack, Q.List])('a styled DisclosureGroup opens by keys', async (Container) => {
    const Style = ({ label, content, headerModifiers }) => (
      <>
        <Q.Group modifiers={headerModifiers}>{label}</Q.Group>
        {content}
      </>
    );
    const { user } = show(
      <Container modifiers={[Q.disclosureGroupStyle(Style)]}>
        <Q.DisclosureGroup label="More">
          <Q.Text>In</Q.Text>
        </Q.DisclosureGroup>
      </Container>,
    );
    expect(screen.queryByText('In')).toBeNull();
    await user.tab();
    await user.keyboard('{Enter}');
    expect(button('More')).toHaveAttribute('aria-expanded', 'true');
    expect(screen.getByText('In').closest('[role=listitem]') !== null).toBe(Container === Q.List);
  });
});

test('a style can give the message its own colour', () => {
  const Style = ({ field, message }) => (
    <Q.VStack>
      {field}
      <Q.Group modifiers={[Q.foregroundStyle('#0f0')]}>{message}</Q.Group>
    </Q.VStack>
  );
  showInHost(<Q.TextField value="" validationMessage="No" modifiers={[Q.textFieldStyle(Style)]} />);
  expect(screen.getByText('No').style).toMatchObject({ color: 'rgb(0, 255, 0)', fontSize: '13px' });
});

test.each(['pickerStyle', 'textFieldStyle', 'groupBoxStyle', 'disclosureGroupStyle'])(
  '%s refuses an unknown name',
  (name) => {
    expect(refusalOf(<Q.Text modifiers={[Q[name]('chips')]} />)).toMatch(
      `${name}(): the style is "chips". Use one of`,
    );
  },
);
