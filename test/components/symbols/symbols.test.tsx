import {
  HStack,
  Icon,
  Path,
  Tab,
  TabView,
  Text,
  foregroundStyle,
  iconSet,
  imageScale,
  svgIcon,
  symbolEffect,
  symbolRenderingMode,
  symbolVariant,
  testID,
} from 'quoin';
import { expect, test } from 'vitest';
import { layout } from 'quoin/testing';
import { stoppedClock } from '../../support/clock.ts';
import { showInHost } from '../../support/in-host.tsx';
import { brief } from '../../support/views.tsx';
import { readdirSync, readFileSync } from 'node:fs';

const square = (side, more = '') =>
  `<svg viewBox="0 0 20 20"><rect width="${side}" height="${side}"/>${more}</svg>`;

const set = iconSet({
  regular: square(1),
  fill: square(2),
  circle: square(3),
  circleFill: square(4),
  twoTone: square(5, '<path opacity=".2" fill="#f00" d="M0 0h6v6z"/>'),
});

/** The paths of an icon as the DOM painter writes them. It is 20 points wide, like the markup. */
function pathsOf(icon, ...modifiers) {
  const { container } = showInHost(<Icon icon={icon} modifiers={modifiers} />);
  return [...container.querySelectorAll('path')].map((path) => ({
    box: brief(Path.fromSVG(path.getAttribute('d')).boundingRect),
    fill: path.getAttribute('fill'),
    opacity: path.parentElement.style.opacity,
  }));
}

test.each([
  [[], 1],
  [['fill'], 2],
  [['circle'], 3],
  [['circle', 'fill'], 4],
  [['slash', 'fill'], 2],
  [['none', 'fill'], 1],
])('the variants %j choose form %d', (variants, side) => {
  expect(
    pathsOf(
      set,
      variants.map((each) => symbolVariant(each)),
    )[0].box,
  ).toEqual([0, 0, side, side]);
});

test('the rendering mode colours the second tone', () => {
  const second = (mode) =>
    pathsOf(set, mode && symbolRenderingMode(mode), foregroundStyle('#00f', '#0f0'))[1];
  const fillOf = (color) => pathsOf(set, foregroundStyle(color))[0].fill;
  expect(second('monochrome')).toBeUndefined();
  expect(second('hierarchical')).toMatchObject({ fill: fillOf('#00f'), opacity: '0.2' });
  expect(second('palette')).toMatchObject({ fill: fillOf('#0f0'), opacity: '' });
  expect(second(undefined)).toEqual(second('palette'));
  expect(second('multicolor').fill).toBe(fillOf('#f00'));
});

test('a view box, groups, transforms and styles are followed', () => {
  const icon = svgIcon(
    `<?xml version="1.0"?><svg viewBox="10 10 40 20"><title>A</title><g transform="translate(20 10) scale(2)" style="fill: none">
      <rect width="9" height="9"/><circle cx="5" cy="5" r="5" fill="red"/></g></svg>`,
  );
  expect(pathsOf(icon).map(({ box }) => box)).toEqual([[5, 5, 10, 10]]);
});

test.each(['regular', 'fill', 'duotone'])(
  'every one of Phosphor’s %s icons can be read',
  (weight) => {
    const folder = `node_modules/@phosphor-icons/core/assets/${weight}`;
    const icons = readdirSync(folder).map((name) =>
      svgIcon(readFileSync(`${folder}/${name}`, 'utf8')),
    );
    expect(icons.length).toBeGreaterThan(1000);
  },
);

test('an empty style sheet is passed over', () => {
  expect(pathsOf(svgIcon(square(1, '<defs><style> </style></defs>')))).toHaveLength(1);
});

test('imageScale changes an icon and not its text', () => {
  const { frame } = layout(
    <HStack modifiers={[imageScale('large')]}>
      <Icon icon={set} modifiers={[testID('icon')]} />
      <Text modifiers={[testID('text')]}>A</Text>
    </HStack>,
  );
  expect(frame('icon').width).toBe(27);
  expect(frame('text').height).toBe(
    layout(<Text modifiers={[testID('text')]}>A</Text>).frame('text').height,
  );
});

test('a tab bar takes the filled form', () => {
  const { container } = showInHost(
    <TabView value="a">
      <Tab value="a" label="A" icon={set} />
    </TabView>,
  );
  const icon = [...container.querySelectorAll('[role=tab] path')].at(-1);
  expect(Path.fromSVG(icon.getAttribute('d')).boundingRect.width).toBeCloseTo(2.4);
});

test('an effect plays once for a new value, and an endless one finishes its round', () => {
  const clock = stoppedClock();
  const pulsing = (options) => <Icon icon={set} modifiers={[symbolEffect('pulse', options)]} />;
  const { container, rerender } = showInHost(pulsing({ value: 1 }));
  const opacityAfter = (seconds) => {
    clock.advance(seconds);
    return Number(container.querySelector('svg').style.opacity || 1);
  };
  expect(opacityAfter(0.6)).toBe(1);
  rerender(pulsing({ value: 2 }));
  expect(opacityAfter(0.6)).toBeCloseTo(0.3);
  expect(opacityAfter(1.2)).toBe(1);
  rerender(pulsing({ isActive: true }));
  expect(opacityAfter(1.8)).toBeCloseTo(0.3);
  rerender(pulsing({ isActive: false }));
  expect(opacityAfter(0.1)).toBeLessThan(0.5);
  expect(opacityAfter(1.1)).toBe(1);
});

test.each([
  ['/icons/star.svg', /Pass the text of an SVG file, not its URL/],
  ['<svg><path d="M0 0"/></svg>', /Give it a viewBox/],
  [square(1, '<script>alert(1)</script>'), /the markup holds a <script>/],
  [
    square(1, '<defs><style>.a{fill:none}</style></defs>'),
    /svgIcon\(\): the markup holds a <style> of ".a\{fill:none\}".*as attributes/,
  ],
  [undefined, /the markup is undefined/],
])('svgIcon refuses %s', (markup, message) => expect(() => svgIcon(markup)).toThrow(message));
