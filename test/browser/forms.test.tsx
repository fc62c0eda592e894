import {
  Button,
  disabled,
  ForEach,
  Form,
  formStyle,
  Host,
  NavigationStack,
  Picker,
  pickerStyle,
  ready,
  SecureField,
  Slider,
  Stepper,
  Text,
  TextEditor,
  TextField,
  Toggle,
  toolbar,
  VStack,
} from 'quoin';
import {
  createElement,
  createRef,
  Fragment,
  StrictMode,
  useActionState,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { useFormStatus } from 'react-dom';
import { Controller, useForm } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { takeMessages } from '../support/console.js';
import { Boundary } from '../support/views.js';
import { PAINTERS, range } from '../support/views.tsx';
import { byRole, find, findText, hasFocus, pause } from './support/find.ts';
import { mount, nextFrame } from './support/page.js';

await ready();

function Named({ Field = TextField, initial = '', ...props }) {
  const [value, setValue] = useState(initial);
  return <Field label={props.name} value={value} onChange={setValue} {...props} />;
}

function Status() {
  const { pending, data } = useFormStatus();
  return <Text>{pending ? `Sending ${data.get('name')}` : 'Idle'}</Text>;
}

/** An action that keeps what it is sent. */
function recorder() {
  const sent = [];
  return { sent, action: (data) => void sent.push(Object.fromEntries(data)) };
}

describe.each(PAINTERS)('%s', (painter) => {
  const host = (children) => (
    <Host painter={painter} width={400} height={600}>
      {children}
    </Host>
  );
  const save = <Button type="submit">Save</Button>;

  const FORMS = {
    'the page’s <form>': (props, children) => (
      <form {...props}>{host(<VStack>{children}</VStack>)}</form>
    ),
    'a Form': (props, children) => host(<Form {...props}>{children}</Form>),
    'a Form in columns': (props, children) =>
      host(
        <Form {...props} modifiers={[formStyle('columns')]}>
          {children}
        </Form>,
      ),
  };

  const choice = (style) => ({ options: ['S', 'L'], value: 'L', modifiers: [pickerStyle(style)] });
  test.each([
    [Toggle, { value: false }, 'switch', 'Answer'],
    [Slider, { value: 0 }, 'slider', 'Answer'],
    [Stepper, { value: 0 }, 'spinbutton', 'Answer'],
    [Picker, choice('menu'), 'combobox', 'Answer'],
    [Picker, choice('segmented'), 'radio', 'L'],
    [Picker, choice('wheel'), 'option', 'L'],
  ])(
    'react-hook-form brings an invalid control into view, with the focus: %#',
    async (Control, { value, ...props }, role, name) => {
      function Survey() {
        const { control, handleSubmit } = useForm({ defaultValues: { answer: value } });
        return (
          <Form noValidate onSubmit={handleSubmit(() => {})}>
            {save}
            {range(0, 30).map((row) => (
              <Text key={row}>Row {row}</Text>
            ))}
            <Controller
              name="answer"
              control={control}
              rules={{ validate: () => false }}
              render={({ field }) => <Control label="Answer" {...props} {...field} />}
            />
          </Form>
        );
      }
      mount(host(<Survey />));
      await byRole('button', 'Save').click();
      await hasFocus(role, name);
      await expect.poll(() => find(role, name).getBoundingClientRect().bottom).toBeLessThan(620);
    },
  );

  describe.each(Object.keys(FORMS))('in %s', (name) => {
    const show = (props, ...children) =>
      mount(FORMS[name](props, createElement(Fragment, null, ...children)));

    test('a field keeps its value through an action, and sends it again', async () => {
      const { sent, action } = recorder();
      show(
        { action },
        <Named name="name" initial="Gr" />,
        <Named name="notes" Field={TextEditor} initial="Hi" />,
        save,
      );
      await byRole('textbox', 'name').click();
      await userEvent.keyboard('{End}ace{Enter}');
      await expect.poll(() => sent.length).toBe(1);
      await nextFrame();
      find('textbox', 'name').form.reset();
      await byRole('button', 'Save').click();
      await expect.poll(() => sent).toEqual(Array(2).fill({ name: 'Grace', notes: 'Hi' }));
    });

    test('each control with a name is submitted', async () => {
      const { sent, action } = recorder();
      show(
        { action },
        <Named name="on" Field={Toggle} initial={false} />,
        <Named name="off" Field={Toggle} initial={false} />,
        <Named name="volume" Field={Slider} initial={0.5} />,
        <Named name="guests" Field={Stepper} initial={2} />,
        <Named name="idle" Field={Stepper} initial={2} modifiers={[disabled()]} />,
        <Named name="secret" Field={SecureField} initial="hush" />,
        ...['menu', 'segmented', 'wheel'].map((style) => (
          <Named
            name={style}
            Field={Picker}
            options={['S', 'L']}
            initial="L"
            modifiers={[pickerStyle(style)]}
          />
        )),
        <Button type="submit" name="intent" value="draft">
          Save
        </Button>,
      );
      await byRole('switch', 'on').click();
      await byRole('button', 'Save').click();
      const pickers = { menu: 'L', segmented: 'L', wheel: 'L' };
      await expect
        .poll(() => sent)
        .toEqual([
          { on: 'on', volume: '0.5', guests: '2', secret: 'hush', ...pickers, intent: 'draft' },
        ]);
    });

    test('useFormStatus follows the action', async () => {
      const { promise, resolve } = Promise.withResolvers();
      show({ action: () => promise }, <Named name="name" initial="Ada" />, <Status />, save);
      expect(findText('Idle')).not.toBeNull();
      await byRole('button', 'Save').click();
      await expect.poll(() => findText('Sending Ada')).not.toBeNull();
      resolve();
      await expect.poll(() => findText('Idle')).not.toBeNull();
    });

    test.each([Fragment, StrictMode])(
      'a button that is disabled while it is pending submits again: %s',
      async (Mode) => {
        function Submit() {
          return (
            <Button type="submit" modifiers={[disabled(useFormStatus().pending)]}>
              Save
            </Button>
          );
        }
        const action = vi.fn(() => pause(100));
        mount(<Mode>{FORMS[name]({ action }, <Submit />)}</Mode>);
        for (const count of [1, 2, 3]) {
          await byRole('button', 'Save').click({ timeout: 3000 });
          await expect.poll(() => action).toHaveBeenCalledTimes(count);
          await pause(200);
        }
      },
    );

    test.each([
      [{ required: true }, '', 'Ada'],
      [{ type: 'email' }, 'ada', '@example.com'],
      [{ type: 'url' }, 'https', '://example.com'],
      [{ pattern: '\\d{4}' }, '12', '34'],
    ])('the browser validates %o', async (props, wrong, rest) => {
      const { sent, action } = recorder();
      show({ action }, <Named name="name" initial={wrong} {...props} />, save);
      await byRole('button', 'Save').click();
      await hasFocus('textbox', 'name');
      expect(sent).toEqual([]);
      await userEvent.keyboard(`{End}${rest}{Enter}`);
      await expect.poll(() => sent).toEqual([{ name: wrong + rest }]);
    });

    test('a plain or a disabled button submits nothing', async () => {
      const { sent, action } = recorder();
      const stopped = (
        <Button type="submit" modifiers={[disabled()]}>
          Save
        </Button>
      );
      show({ action }, <Named name="name" />, <Button>Other</Button>, stopped);
      await byRole('button', 'Other').click();
      await byRole('textbox', 'name').click();
      await userEvent.keyboard('{Enter}');
      expect(sent).toEqual([]);
    });
  });

  test('a Form submits the rows that are out of sight, from a button in a toolbar', async () => {
    const { sent, action } = recorder();
    const bar = toolbar({
      trailing: (
        <Button type="submit" form="long">
          Save
        </Button>
      ),
    });
    const rows = <ForEach data={range(0, 60)}>{(row) => <Named name={`row ${row}`} />}</ForEach>;
    mount(
      host(
        <NavigationStack>
          <Form id="long" action={action} modifiers={[bar]}>
            {rows}
          </Form>
        </NavigationStack>,
      ),
    );
    await byRole('button', 'Save').click();
    await expect.poll(() => Object.keys(sent[0] ?? {})).toHaveLength(60);
  });

  test('a Form works with useActionState, and its ref submits it', async () => {
    const ref = createRef();
    function Greeter() {
      const greet = async (_, data) => pause(100).then(() => `Hello, ${data.get('name')}`);
      const [greeting, action] = useActionState(greet, 'Who is there?');
      return host(
        <Form ref={ref} action={action}>
          <Named name="name" initial="Ada" />
          <Status />
          <Text>{greeting}</Text>
        </Form>,
      );
    }
    mount(<Greeter />);
    await nextFrame();
    ref.current.requestSubmit();
    await expect.poll(() => findText('Sending Ada'), { interval: 10 }).not.toBeNull();
    await expect.poll(() => findText('Hello, Ada') && findText('Idle')).not.toBeNull();
  });

  test('the error of an action reaches a boundary', async () => {
    const action = () => Promise.reject(new Error('Offline'));
    mount(
      host(
        <Boundary fallback={<Text>Failed</Text>}>
          <Form action={action}>{save}</Form>
        </Boundary>,
      ),
    );
    await byRole('button', 'Save').click();
    await expect.poll(() => findText('Failed')).not.toBeNull();
    expect(takeMessages()).toEqual([expect.stringContaining('Offline')]);
  });

  test('a validation message is shown, read out and stops the form, while typing goes on', async () => {
    const { sent, action } = recorder();
    function Code() {
      const [code, setCode] = useState('');
      const message = code.length % 2 === 1 ? 'Type digits in pairs.' : undefined;
      return (
        <TextField
          label="Code"
          name="code"
          value={code}
          onChange={setCode}
          validationMessage={message}
        />
      );
    }
    mount(
      host(
        <Form action={action}>
          <Code />
        </Form>,
      ),
    );
    await byRole('textbox', 'Code').click();
    await userEvent.keyboard('123{Enter}');
    await expect
      .element(byRole('textbox', 'Code'))
      .toHaveAccessibleDescription('Type digits in pairs.');
    await expect.element(byRole('textbox', 'Code')).toBeInvalid();
    await userEvent.keyboard('4{Enter}');
    await expect.poll(() => sent).toEqual([{ code: '1234' }]);
    expect(findText('Type digits in pairs.')).toBeNull();
  });

  test('react-hook-form shows its error, focuses the field and then submits', async () => {
    const sent = [];
    function SignUp() {
      const { control, handleSubmit } = useForm({ defaultValues: { email: '', news: true } });
      const email = ({ field, fieldState }) => (
        <TextField
          label="Email"
          type="email"
          {...field}
          validationMessage={fieldState.error?.message}
        />
      );
      return (
        <Form noValidate onSubmit={handleSubmit((values) => void sent.push(values))}>
          <Controller
            name="email"
            control={control}
            rules={{ required: 'We need it.' }}
            render={email}
          />
          <Controller
            name="news"
            control={control}
            render={({ field }) => <Toggle label="News" {...field} />}
          />
          {save}
        </Form>
      );
    }
    mount(host(<SignUp />));
    await byRole('switch', 'News').click();
    await byRole('button', 'Save').click();
    await expect.poll(() => findText('We need it.')).not.toBeNull();
    await hasFocus('textbox', 'Email');
    await userEvent.keyboard('ada@example.com{Enter}');
    await expect.poll(() => sent).toEqual([{ email: 'ada@example.com', news: false }]);
  });

  test.each([useEffect, useLayoutEffect])(
    'a field’s ref focuses it from an effect',
    async (useSomeEffect) => {
      function Search() {
        const ref = useRef(null);
        useSomeEffect(() => ref.current.focus(), []);
        return <Named name="Search" type="search" ref={ref} />;
      }
      mount(host(<Search />));
      await hasFocus('searchbox', 'Search');
    },
  );

  test.each([
    ['a1b2', '12'],
    ['x{Backspace}34', '34'],
    ['ab7{ArrowLeft}6', '67'],
  ])('keys typed during a first rejected edit are kept: %s', async (keys, expected) => {
    function Digits() {
      const [value, setValue] = useState('');
      return (
        <TextField
          label="Digits"
          value={value}
          onChange={(next) => /^\d*$/.test(next) && setValue(next)}
        />
      );
    }
    mount(host(<Digits />));
    await byRole('textbox', 'Digits').click();
    await userEvent.keyboard(keys);
    await expect.element(byRole('textbox', 'Digits')).toHaveValue(expected);
  });

  test('an app that first answers very late still ends on what was typed', async () => {
    function Slow() {
      const [value, setValue] = useState('');
      return (
        <TextField
          label="Slow"
          value={value}
          onChange={(next) => setTimeout(setValue, 450, next)}
        />
      );
    }
    mount(host(<Slow />));
    await byRole('textbox', 'Slow').click();
    await userEvent.keyboard('abc');
    await pause(1000);
    expect(find('textbox', 'Slow')).toHaveValue('abc');
  });
});
