import { render } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { frame, HStack, Text, VStack } from 'quoin';
import { layout } from 'quoin/testing';
import { takeMessages } from '../../support/console.ts';
import { Fill } from '../../support/views.tsx';

describe('a mistake in the program throws, naming the view, the value and the remedy', () => {
  test.each([
    [
      <VStack alignment="top" />,
      /<VStack>: alignment is "top"\. Use one of 'leading', 'center', 'trailing'/,
    ],
    [
      <HStack alignment={Q.HorizontalAlignment.center} />,
      /<HStack>: alignment is a horizontal guide\. Pass a VerticalAlignment/,
    ],
    [
      <Fill modifiers={[frame({ alignment: 'left' })]} />,
      /<Rectangle> frame\(\): alignment is "left"\. Use one of 'topLeading'/,
    ],
    [
      <Fill modifiers={[Q.alignmentGuide('center', () => 0)]} />,
      /either axis\. Use HorizontalAlignment\.center/,
    ],
    [<Q.Color color="bleu" />, /<Color>: "bleu" is not a colour\. Use a system colour/],
    [
      <Text modifiers={[Q.background('url(x)')]} />,
      /<Text> background\(\): "url\(x\)" is not a colour/,
    ],
    [<Fill modifiers={[frame({ width: '100%' })]} />, /frame\(\): width is "100%"\. Pass a number/],
    [
      <Fill modifiers={[Q.padding({ left: 4 })]} />,
      /padding\(\): there is no option "left"\. Use all, horizontal/,
    ],
    [
      <Fill modifiers={[Q.padding]} />,
      /<Rectangle>: modifiers holds a function\. Call each modifier/,
    ],
    [
      <Text modifiers={[Q.font('huge')]} />,
      /<Text> font\(\): the text style is "huge"\. Use one of 'largeTitle'/,
    ],
    [<VStack>Hello</VStack>, /<VStack>: the string "Hello" is not a view\. Wrap it in <Text>/],
    [
      <HStack>
        <div>Hello</div>
      </HStack>,
      /<HStack>: <div> is a DOM element, not a Quoin view\. Write a view such as.*<DOMView>\{children\}/,
    ],
    [
      <Text>
        <Q.Circle />
      </Text>,
      /<Text>: <Circle> cannot be part of a text/,
    ],
    [
      <Q.ForEach data={[{}]}>{() => null}</Q.ForEach>,
      /<ForEach>: an id is undefined\. Give each item/,
    ],
  ])('case %#', (view, message) => {
    expect(() => layout(view)).toThrow(message);
  });

  test('a view outside any Host names the component that wrote it', () => {
    const Greeting = () => <Q.Text>Hello</Q.Text>;
    expect(() => render(<Greeting />)).toThrow('It is written in <Greeting>.');
  });

  test('a view outside any Host', () => {
    expect(() => render(<Text>Hello</Text>)).toThrow(
      '<Text> is outside any <Host>. Put it inside <Host>',
    );
  });
});

describe('a size that arithmetic can produce warns once and is made safe', () => {
  test.each([
    [
      frame({ width: NaN }),
      100,
      /<Rectangle> frame\(\): width is NaN, so it is ignored\. Pass a finite/,
    ],
    [frame({ width: -5 }), 0, /width is -5, so 0 is used\. Pass 0 or more/],
    [frame({ width: Infinity }), 100, /width is Infinity.*use maxWidth: Infinity/],
    [
      frame({ minWidth: 60, maxWidth: 40 }),
      60,
      /minWidth \(60\) is above maxWidth \(40\).*Lower minWidth/,
    ],
    [Q.padding(NaN), 100, /padding\(\): the amount is NaN/],
    [Q.aspectRatio({ ratio: 0 }), 100, /aspectRatio\(\): ratio is 0/],
    [
      Q.alignmentGuide('leading', () => NaN),
      100,
      /alignmentGuide\(\): the value of a guide is NaN/,
    ],
  ])('case %#', (modifier, width, message) => {
    const view = () => (
      <VStack alignment="leading">
        <Fill modifiers={[modifier]} />
        <Fill modifiers={[modifier]} />
      </VStack>
    );
    const result = layout(view(), { width: 100, height: 208 });
    result.rerender(view());
    expect(result.size.width).toBe(width);
    expect(takeMessages()).toEqual([expect.stringMatching(message)]);
  });
});

test('an unknown testID lists those that exist', () => {
  expect(() => layout(<Fill id="a" />).frame('b')).toThrow(
    'no view that is shown has the testID "b". There are "a".',
  );
});
