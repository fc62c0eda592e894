import { render } from '@testing-library/react';
import * as Q from 'quoin';
import { describe, expect, test, vi } from 'vitest';
import { childrenOf } from '../../renderer/display/index.ts';
import { keyOfElement } from '../../renderer/paint/index.ts';
import { countMeasurements } from '../support/measurements.ts';
import { range } from '../support/views.tsx';

await Q.ready();

const total = (list, count) => list.reduce((sum, each) => sum + count(each), 0);

function countFibers(fiber) {
  return fiber ? 1 + countFibers(fiber.child) + countFibers(fiber.sibling) : 0;
}
const countNodes = (node) => 1 + total(node.childViews(), countNodes);
const countLayers = (layer) => 1 + total(layer.children, countLayers);
const countItems = (item) => 1 + total(childrenOf(item), (child) => countItems(child.item));

const inColumn = (views) => (
  <Q.Host width={390} height={844}>
    <Q.VStack modifiers={[Q.testID('column')]}>{views}</Q.VStack>
  </Q.Host>
);

function countsFor(View, count) {
  let view;
  const measures = countMeasurements(() => {
    view = render(inColumn(range(0, count).map((key) => View(key))));
  });
  const element = view.getByTestId('column');
  const layer = keyOfElement(element);
  const counts = [
    countFibers(layer.node.fiber.child),
    countNodes(layer.node),
    countLayers(layer),
    measures,
    countItems(layer.displayed),
    element.querySelectorAll('*').length,
  ];
  view.unmount();
  return counts;
}

const nothing = () => undefined;

describe('the fibers, nodes, layers, measures, items and elements that one more in a column costs', () => {
  test.each([
    ['a Text', (key) => <Q.Text key={key}>Words</Q.Text>, [2, 1, 1, 3, 1, 1]],
    [
      'a Text on a capsule',
      (key) => (
        <Q.Text key={key} modifiers={[Q.padding(), Q.background('red', { in: <Q.Capsule /> })]}>
          Words
        </Q.Text>
      ),
      [2, 1, 3, 5, 4, 2],
    ],
    [
      'a bordered Button',
      (key) => (
        <Q.Button key={key} onPress={nothing} modifiers={[Q.buttonStyle('bordered')]}>
          Save
        </Q.Button>
      ),
      [3, 1, 4, 6, 5, 3],
    ],
    ['a Toggle', (key) => <Q.Toggle key={key} label="Wi-Fi" value />, [9, 3, 7, 11, 9, 6]],
    ['a Slider', (key) => <Q.Slider key={key} value={0.5} />, [7, 2, 5, 11, 8, 5]],
    [
      'a Stepper',
      (key) => <Q.Stepper key={key} label="Guests" value={2} />,
      [16, 6, 14, 20, 18, 11],
    ],
    ['a TextField', (key) => <Q.TextField key={key} label="Name" value="" />, [14, 2, 2, 8, 1, 2]],
    [
      'a LabeledContent',
      (key) => (
        <Q.LabeledContent key={key} label="Version">
          1.0
        </Q.LabeledContent>
      ),
      [9, 3, 4, 10, 4, 3],
    ],
    ['a spinner', (key) => <Q.ProgressView key={key} />, [11, 2, 3, 5, 18, 17]],
  ])('%s', (_, View, expected) => {
    const [few, more] = [countsFor(View, 3), countsFor(View, 4)];
    expect(more.map((count, index) => count - few[index])).toEqual(expected);
  });
});

describe('a modifier', () => {
  const makers = Object.entries(Q).filter(([, value]) => value?.definition);

  test('is plain data: the function that made it, and its arguments', () => {
    expect(makers.length).toBeGreaterThan(150);
    for (const [, make] of makers)
      expect(make(1, 'a')).toStrictEqual({ type: make, args: [1, 'a'] });
  });

  test('is applied once by a control, and not again while it stays equal', () => {
    const apply = vi.spyOn(Q.padding.definition, 'apply');
    const toggle = (value, top) =>
      inColumn(<Q.Toggle label="Wi-Fi" value={value} modifiers={[Q.padding({ top })]} />);
    const { rerender } = render(toggle(false, 4));
    rerender(toggle(true, 4));
    expect(apply).toHaveBeenCalledTimes(1);
    rerender(toggle(true, 5));
    expect(apply).toHaveBeenCalledTimes(2);
  });

  test('is applied again in a new environment', () => {
    const view = (size) => (
      <Q.Host>
        <Q.Group modifiers={[Q.font({ size })]}>
          <Q.Text modifiers={[Q.bold()]}>a</Q.Text>
        </Q.Group>
      </Q.Host>
    );
    const { rerender, getByText } = render(view(10));
    rerender(view(30));
    expect(getByText('a').style.fontSize).toBe('30px');
  });

  test('follows an argument that the app changes in place', () => {
    const point = { x: 0 };
    const view = () => inColumn(<Q.Text modifiers={[Q.offset(point)]}>a</Q.Text>);
    const { rerender, getByText } = render(view());
    const before = parseFloat(getByText('a').style.left);
    point.x = 20;
    rerender(view());
    expect(parseFloat(getByText('a').style.left)).toBe(before + 20);
  });

  test('renders a new element that it holds, though that is like the last', () => {
    const Badge = vi.fn(() => null);
    const view = () => inColumn(<Q.Text modifiers={[Q.overlay(<Badge />)]}>a</Q.Text>);
    render(view()).rerender(view());
    expect(Badge).toHaveBeenCalledTimes(2);
  });
});
