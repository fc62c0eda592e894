import { icons } from 'lucide';
import { createElement } from 'react';
import { expect, test } from 'vitest';
import * as Q from 'quoin';
import { PAINTERS, range } from '../support/views.tsx';
import { skipIn } from './support/engine.ts';
import { mount, pixelsOf } from './support/page.ts';

await Q.ready();

const [SIDE, COLUMNS] = [48, 18];
const NAMES = Object.keys(icons);
const sheets = range(0, Math.ceil(NAMES.length / COLUMNS ** 2)).map((index) =>
  NAMES.slice(index * COLUMNS ** 2, (index + 1) * COLUMNS ** 2),
);
const cornerOf = (index) => ({
  x: (index % COLUMNS) * SIDE,
  y: Math.floor(index / COLUMNS) * SIDE,
});

const asSvg = (names) => (
  <svg
    width={COLUMNS * SIDE}
    height={COLUMNS * SIDE}
    display="block"
    color="#000"
    fill="none"
    stroke="#000"
    strokeWidth={2}
    strokeLinecap="round"
    strokeLinejoin="round"
  >
    {names.map((name, index) => (
      <svg key={name} {...cornerOf(index)} width={SIDE} height={SIDE} viewBox="0 0 24 24">
        {icons[name].map(([tag, attributes], key) => createElement(tag, { ...attributes, key }))}
      </svg>
    ))}
  </svg>
);

const asViews = (names, painter) => (
  <Q.Host painter={painter} width={COLUMNS * SIDE} height={COLUMNS * SIDE}>
    <Q.ZStack
      alignment="topLeading"
      modifiers={[
        Q.frame({ maxWidth: Infinity, maxHeight: Infinity, alignment: 'topLeading' }),
        Q.font({ size: SIDE / 1.2 }),
        Q.foregroundStyle('#000'),
      ]}
    >
      {names.map((name, index) => (
        <Q.Icon key={name} icon={icons[name]} modifiers={[Q.offset(cornerOf(index))]} />
      ))}
    </Q.ZStack>
  </Q.Host>
);

const BLOCK = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
];

/** Smoothing differs in single pixels where lines cross, so blocks of four are compared. */
function differsAt(corner, a, b) {
  const inkAt = (picture, x, y) =>
    BLOCK.reduce((sum, [dx, dy]) => sum + picture.at(corner.x + x + dx, corner.y + y + dy)[0], 0) /
    4;
  const steps = range(0, SIDE - 1);
  return steps.some((y) => steps.some((x) => Math.abs(inkAt(a, x, y) - inkAt(b, x, y)) > 128));
}

test.each(PAINTERS)('%s: every Lucide icon looks as the browser draws its SVG', async (painter) => {
  skipIn('webkit', 'its own SVG differs from that of the other engines');
  const { container, rerender } = mount(null);
  const picture = (element) => {
    rerender(element);
    return pixelsOf(container.firstChild);
  };
  const unlike = [];
  for (const names of sheets) {
    const [expected, drawn] = [await picture(asSvg(names)), await picture(asViews(names, painter))];
    unlike.push(...names.filter((_, index) => differsAt(cornerOf(index), expected, drawn)));
  }
  expect(NAMES.length).toBeGreaterThan(2000);
  expect(unlike).toEqual([]);
});
