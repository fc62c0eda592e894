import {
  Button,
  Circle,
  Group,
  Icon,
  Label,
  LabeledContent,
  Picker,
  ProgressView,
  Slider,
  Text,
  Toggle,
  VStack,
  accessibilityAddTraits,
  accessibilityHeading,
  accessibilityRemoveTraits,
  buttonBorderShape,
  buttonStyle,
  controlSize,
  fill,
  font,
  help,
  labelStyle,
  labeledContentStyle,
  pickerStyle,
  progressViewStyle,
  testID,
  toggleStyle,
} from 'quoin';
import { act, screen, within } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { frameOf, layout } from 'quoin/testing';
import { Bound } from '../../support/bound.tsx';
import { showInHost, button, refusalOf } from '../../support/in-host.tsx';
import { PAINTERS } from '../../support/views.tsx';
const DOT = [['circle', { cx: 12, cy: 12, r: 4 }]];

const sizeOf = (view) => {
  const result = layout(<Group modifiers={[testID('view')]}>{view}</Group>);
  const { width, height } = result.frame('view');
  // A spinner would go on asking for frames.
  result.unmount();
  return [width, height];
};

test('buttons and spinners grow with controlSize, and a chosen font stays', () => {
  for (const [view, sizes] of [
    [<Button modifiers={[buttonStyle('bordered')]}>Go</Button>, ['small', 'regular', 'large']],
    [<ProgressView />, ['mini', 'small', 'regular', 'large', 'extraLarge']],
  ]) {
    const heights = sizes.map(
      (size) => sizeOf(<Group modifiers={[controlSize(size)]}>{view}</Group>)[1],
    );
    expect(heights).toEqual([...new Set(heights)].sort((a, b) => a - b));
  }
  expect(sizeOf(<Button modifiers={[controlSize('mini'), font('title')]}>Go</Button>)).toEqual(
    sizeOf(<Text modifiers={[font('title')]}>Go</Text>),
  );
});

test('a round button around an icon is square', () => {
  const look = [buttonStyle('bordered'), buttonBorderShape('circle'), labelStyle('iconOnly')];
  expect(
    sizeOf(
      <Button modifiers={look}>
        <Label icon={DOT}>Record</Label>
      </Button>,
    ),
  ).toEqual([34, 34]);
});

test('a label shows the parts that its style asks for, and a style may use a Label', () => {
  const Nested = ({ title, icon }) => <Label icon={icon}>{title}</Label>;
  const styled = (style) =>
    sizeOf(
      <Label icon={DOT} modifiers={[labelStyle(style)]}>
        Record
      </Label>,
    );
  expect(styled('titleOnly')).toEqual(sizeOf(<Text>Record</Text>));
  expect(styled(Nested)).toEqual(styled('titleAndIcon'));
});

test('a progress view can be linear without a value, and circular with one', () => {
  expect(sizeOf(<ProgressView modifiers={[progressViewStyle('linear')]} />)).toEqual([160, 4]);
  expect(sizeOf(<ProgressView value={0.5} modifiers={[progressViewStyle('circular')]} />)).toEqual([
    20, 20,
  ]);
});

describe.each(PAINTERS)('in the %s painter', (painter) => {
  test('an icon alone still names its button, and help describes it', () => {
    showInHost(
      <Button modifiers={[labelStyle('iconOnly'), help('Starts at once')]}>
        <Label icon={DOT}>Record</Label>
      </Button>,
      { painter },
    );
    expect(button('Record')).toHaveAttribute('title', 'Starts at once');
  });

  const Drawn = ({ label, isOn }) => (
    <>
      {label}
      <Circle modifiers={[fill(isOn ? 'green' : 'gray')]} />
    </>
  );

  test.each([
    ['button', 'button', 'aria-pressed'],
    ['checkbox', 'checkbox', 'aria-checked'],
    [Drawn, 'switch', 'aria-checked'],
  ])(
    'a toggle in a style has its role, works, and is in the form (%#)',
    async (style, role, state) => {
      const { user, container } = showInHost(
        <Bound
          control={Toggle}
          initial={false}
          label="Bold"
          name="bold"
          modifiers={[toggleStyle(style)]}
        />,
        { painter },
      );
      await user.click(screen.getByRole(role, { name: 'Bold' }));
      expect(screen.getByRole(role)).toHaveAttribute(state, 'true');
      expect(container.querySelector('[name=bold]').value).toBe('on');
      await user.keyboard(' ');
      expect(screen.getByRole(role)).toHaveAttribute(state, 'false');
    },
  );

  test('custom styles keep the roles and names', () => {
    const Percent = ({ fractionCompleted, label }) => (
      <>
        {label}
        <Text>{`${fractionCompleted * 100}%`}</Text>
      </>
    );
    const Above = ({ label, content }) => (
      <VStack>
        {label}
        {content}
      </VStack>
    );
    showInHost(
      <>
        <ProgressView label="Upload" value={2} total={8} modifiers={[progressViewStyle(Percent)]} />
        <LabeledContent label="Volume" modifiers={[labeledContentStyle(Above)]}>
          <Slider value={0} />
        </LabeledContent>
      </>,
      { painter },
    );
    expect(screen.getByRole('progressbar', { name: 'Upload' })).toHaveTextContent('25%');
    expect(frameOf(screen.getByRole('slider', { name: 'Volume' })).y).toBeGreaterThan(
      frameOf(screen.getByText('Volume')).y,
    );
  });

  test('an inline picker is a group of radio buttons', async () => {
    const log = [];
    const { user } = showInHost(
      <Bound
        control={Picker}
        initial="A"
        log={log}
        label="Grade"
        options={['A', 'B', 'C']}
        modifiers={[pickerStyle('inline')]}
      />,
      { painter },
    );
    await user.click(
      within(screen.getByRole('radiogroup', { name: 'Grade' })).getByRole('radio', { name: 'B' }),
    );
    await user.keyboard('{ArrowDown}{ArrowDown}');
    expect(log).toEqual(['B', 'C', 'A']);
  });

  test('traits can be removed, and a button that has lost its role still works', async () => {
    const onPress = vi.fn();
    const { user } = showInHost(
      <VStack modifiers={[accessibilityRemoveTraits('isHeader')]}>
        <Text modifiers={[accessibilityHeading(1)]}>Title</Text>
        <Icon icon={DOT} label="Live" modifiers={[accessibilityRemoveTraits('isImage')]} />
        <Button
          onPress={onPress}
          modifiers={[accessibilityRemoveTraits('isButton'), accessibilityAddTraits('isLink')]}
        >
          Terms
        </Button>
      </VStack>,
      { painter },
    );
    for (const role of ['heading', 'img', 'button']) expect(screen.queryByRole(role)).toBeNull();
    expect(screen.getByRole('group', { name: 'Live' })).toBeInTheDocument();
    act(() => screen.getByRole('link', { name: 'Terms' }).focus());
    await user.keyboard('{Enter}');
    expect(onPress).toHaveBeenCalledOnce();
  });
});

test.each([
  [controlSize('huge'), /controlSize\(\): the size is "huge"/],
  [buttonBorderShape('circle', { radius: 3 }), /a circle has no radius/],
  [labelStyle(<Text />), /labelStyle\(\): the style is/],
  [toggleStyle('radio'), /Use one of 'switch', 'button', 'checkbox'/],
  [help(3), /help\(\): the text is 3/],
])('bad input is refused (%#)', (modifier, message) =>
  expect(refusalOf(<Text modifiers={[modifier]} />)).toMatch(message),
);
