import { render, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, test, vi } from 'vitest';
import {
  Button,
  ForEach,
  Form,
  formStyle,
  frame,
  GroupBox,
  Host,
  HStack,
  LabeledContent,
  List,
  listRowBackground,
  listRowInsets,
  listRowSeparator,
  listStyle,
  safeAreaInset,
  ScrollView,
  Section,
  testID,
  Text,
} from 'quoin';
import { frameOf, layout, scroll } from 'quoin/testing';
import { Box, brief, Fill, frames, PAINTERS } from '../../support/views.tsx';

const SIZE = { width: 300, height: 400 };
const show = (view, props) =>
  render(
    <Host {...SIZE} {...props}>
      {view}
    </Host>,
  );
const rows = () => screen.getAllByRole('listitem');
const framesOf = (elements) => elements.map((element) => brief(frameOf(element)));
const numbers = (length) => Array.from({ length }, (_, index) => index);
const Pair = () => (
  <>
    <Box w={20} h={10} id="a" />
    <Box w={20} h={40} id="b" />
  </>
);

describe.each(PAINTERS)('with the %s painter', (painter) => {
  test('a row is its content and 30, at least 52, and cards are 35 apart', () => {
    show(
      <List>
        <Section>
          <Pair />
        </Section>
        <Box w={20} h={10} />
      </List>,
      { painter },
    );
    expect(framesOf(rows())).toEqual([
      [16, 35, 268, 52],
      [16, 87, 268, 70],
      [16, 192, 268, 52],
    ]);
    expect(brief(frameOf(screen.getByTestId('a')))).toEqual([32, 56, 20, 10]);
  });

  test('each section is a list, and its header is a heading outside it', () => {
    show(
      <List>
        <Section header="Fruit" footer="In season">
          <Text>Fig</Text>
          <Text>Plum</Text>
        </Section>
        <Section header="Nuts">
          <Text>Pecan</Text>
        </Section>
      </List>,
      { painter },
    );
    const texts = (role) => screen.getAllByRole(role).map((each) => each.textContent);
    expect(texts('heading')).toEqual(['Fruit', 'Nuts']);
    expect(texts('list')).toEqual(['FigPlum', 'Pecan']);
    expect(texts('listitem')).toEqual(['Fig', 'Plum', 'Pecan']);
  });

  test('a button that is a row takes presses on all of it, and one inside a row does not', async () => {
    const [whole, part] = [vi.fn(), vi.fn()];
    show(
      <List>
        <Button onPress={whole} modifiers={[listRowBackground('yellow')]}>
          Go
        </Button>
        <HStack>
          <Button onPress={part}>Go</Button>
        </HStack>
      </List>,
      { painter },
    );
    for (const row of rows()) await userEvent.click(row);
    expect([whole.mock.calls.length, part.mock.calls.length]).toEqual([1, 0]);
    await userEvent.click(within(rows()[0]).getByRole('button'));
    expect(whole).toHaveBeenCalledTimes(2);
  });

  test('of 100,000 rows a screenful is built, and each knows its place', () => {
    show(
      <List modifiers={[testID('list')]}>
        <ForEach data={numbers(100_000)}>{(n) => <Text>Row {n}</Text>}</ForEach>
      </List>,
      { painter },
    );
    expect(rows().length).toBeLessThan(15);
    scroll(screen.getByTestId('list'), { y: Infinity });
    expect(rows().length).toBeLessThan(15);
    const last = rows().at(-1);
    expect(last).toHaveTextContent('Row 99999');
    expect(last).toHaveAttribute('aria-posinset', '100000');
    expect(last).toHaveAttribute('aria-setsize', '100000');
    expect(brief(frameOf(last))).toEqual([16, 400 - 35 - 52, 268, 52]);
  });
});

test('sections from a ForEach are lazy too, and stay 35 apart', () => {
  show(
    <List modifiers={[testID('list')]}>
      <ForEach data={numbers(1000)}>
        {(n) => (
          <Section>
            <Text>Row {n}</Text>
          </Section>
        )}
      </ForEach>
    </List>,
  );
  scroll(screen.getByTestId('list'), { y: 500 * 87 });
  const tops = [500, 501].map(
    (n) => frameOf(screen.getByText(`Row ${n}`).closest('[role=listitem]')).y,
  );
  expect(tops).toEqual([35, 122]);
  expect(rows().length).toBeLessThan(12);
});

test('a plain list runs from edge to edge, and pins its headers', () => {
  show(
    <List modifiers={[listStyle('plain'), testID('list')]}>
      <Section header={<Box w={20} h={20} id="header" />}>
        <ForEach data={numbers(30)}>{(n) => <Text>{n}</Text>}</ForEach>
      </Section>
    </List>,
  );
  expect(brief(frameOf(rows()[0]))).toEqual([0, 40, 300, 52]);
  scroll(screen.getByTestId('list'), { y: 300 });
  expect(brief(frameOf(screen.getByTestId('header')))).toEqual([16, 10, 20, 20]);
});

describe('separators', () => {
  const lines = () =>
    rows().map((row) =>
      [...row.children]
        .filter((each) => each.style.height === '1px')
        .map(({ style }) => [style.left, style.width]),
    );
  const three = (middle) => (
    <Host {...SIZE}>
      <List>
        <Text>a</Text>
        <Text modifiers={middle}>b</Text>
        <Text>c</Text>
      </List>
    </Host>
  );
  const LINE = [['16px', '236px']];

  test('start at the content, and the last row has none', () => {
    render(three());
    expect(lines()).toEqual([LINE, LINE, []]);
  });

  test('are hidden by either neighbour', () => {
    const { rerender } = render(three([listRowSeparator('hidden')]));
    expect(lines()).toEqual([[], [], []]);
    rerender(three([listRowSeparator('hidden', { edges: 'top' })]));
    expect(lines()).toEqual([[], LINE, []]);
  });
});

test("a row's own insets and background beat its section's", () => {
  show(
    <List>
      <Section modifiers={[listRowInsets(0), listRowBackground(<Fill id="shared" />)]}>
        <Box w={20} h={60} id="a" />
        <Box
          w={20}
          h={60}
          id="b"
          modifiers={[listRowInsets(5), listRowBackground(<Fill id="own" />)]}
        />
      </Section>
    </List>,
  );
  expect(framesOf(['a', 'b', 'shared', 'own'].map((id) => screen.getByTestId(id)))).toEqual([
    [16, 35, 20, 60],
    [21, 100, 20, 60],
    [16, 35, 268, 60],
    [16, 95, 268, 70],
  ]);
});

test('right to left, content starts at the right', () => {
  show(
    <List>
      <Pair />
    </List>,
    { layoutDirection: 'rightToLeft' },
  );
  expect(frameOf(screen.getByTestId('a')).x).toBe(300 - 32 - 20);
});

test('inside a ScrollView it is as tall as its rows', () => {
  const result = layout(
    <ScrollView>
      <List modifiers={[testID('list')]}>
        <Pair />
      </List>
    </ScrollView>,
    SIZE,
  );
  expect(frames(result, 'list')).toEqual({ list: [0, 0, 300, 35 + 52 + 70 + 35] });
});

test('under a bar it keeps its frame and insets its rows', () => {
  const bar = safeAreaInset(<Box w={300} h={50} />, { edge: 'top', spacing: 0 });
  const result = layout(
    <List modifiers={[testID('list'), bar]}>
      <Pair />
    </List>,
    SIZE,
  );
  expect(frames(result, 'list', 'a')).toEqual({ list: [0, 0, 300, 400], a: [32, 106, 20, 10] });
});

test.each([
  [listStyle('inset'), /<List>.*listStyle.*inset.*grouped/],
  [listRowSeparator(false), /listRowSeparator.*false.*hidden/],
  [formStyle('plain'), /formStyle.*plain.*columns/],
])('a wrong setting is an error (%#)', (setting, message) => {
  expect(() => layout(<List modifiers={[setting]} />, SIZE)).toThrow(message);
});

describe('Form', () => {
  test('is grouped, whatever the list style', () => {
    show(
      <Form modifiers={[listStyle('plain')]}>
        <Pair />
      </Form>,
    );
    expect(brief(frameOf(rows()[0]))).toEqual([16, 35, 268, 52]);
  });

  test('in columns, controls start on one line and end within the proposal', () => {
    const result = layout(
      <Form modifiers={[formStyle('columns')]}>
        <LabeledContent label={<Box w={80} h={20} id="long" />}>
          <Box w={30} h={20} id="fixed" />
        </LabeledContent>
        <LabeledContent label={<Box w={40} h={20} id="short" />}>
          <Fill id="flexible" modifiers={[frame({ height: 20 })]} />
        </LabeledContent>
        <Fill id="bare" modifiers={[frame({ height: 20 })]} />
      </Form>,
      { width: 300 },
    );
    expect(frames(result, 'long', 'fixed', 'short', 'flexible', 'bare')).toEqual({
      long: [0, 0, 80, 20],
      fixed: [88, 0, 30, 20],
      short: [40, 32, 40, 20],
      flexible: [88, 32, 212, 20],
      bare: [88, 64, 212, 20],
    });
  });
});

describe('GroupBox', () => {
  test('hugs its content, and takes the width once it has a label', () => {
    const box = (label) =>
      layout(
        <GroupBox label={label} modifiers={[testID('box')]}>
          <Box w={20} h={10} />
        </GroupBox>,
        { width: 300 },
      ).frame('box');
    expect(box()).toMatchObject({ width: 52, height: 42 });
    expect(box(<Box w={40} h={20} />)).toMatchObject({ width: 300, height: 70 });
  });

  test('is a group, named by its label', () => {
    show(
      <GroupBox label="Storage">
        <Text>12 GB free</Text>
      </GroupBox>,
    );
    expect(screen.getByRole('group', { name: 'Storage' })).toHaveTextContent('12 GB free');
  });
});
