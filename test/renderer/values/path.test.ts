import { describe, expect, test } from 'vitest';
import { Path } from 'quoin';
import { takeMessages } from '../../support/console.ts';
import { brief } from '../../support/views.tsx';

const SQUARE = { x: 0, y: 0, width: 100, height: 100 };
const svg = (data) => Path.fromSVG(data);
const arc = (options) => new Path().addArc({ center: { x: 0, y: 0 }, radius: 10, ...options });

test('bounds follow the curve and not its controls', () => {
  expect(brief(svg('M0 0 C0 100 100 100 100 0').boundingRect)).toEqual([0, 0, 100, 75]);
});

test('an arc runs clockwise on the screen unless told otherwise', () => {
  const quarter = { startAngle: 0, endAngle: 90 };
  expect(brief(arc(quarter).boundingRect)).toEqual([0, 0, 10, 10]);
  expect(brief(arc({ ...quarter, clockwise: false }).boundingRect)).toEqual([-10, -10, 20, 20]);
});

test('contains follows the fill rule', () => {
  const ring = new Path().addRect(SQUARE).addRect({ x: 25, y: 25, width: 50, height: 50 });
  expect(ring.contains({ x: 50, y: 50 })).toBe(true);
  expect(ring.contains({ x: 50, y: 50 }, { eoFill: true })).toBe(false);
  expect(ring.contains({ x: 101, y: 50 })).toBe(false);
});

test('a continuous corner is three cubics, and starts later on a short edge', () => {
  const rounded = (cornerRadius) => String(new Path().addRoundedRect(SQUARE, { cornerRadius }));
  expect(rounded(10)).toContain(
    'L0 15.2867C0 10.8849 0 8.6841 0.7491 6.3149C1.6906 3.7282 3.7282 1.6906 6.3149 0.7491C8.6841 0 10.8849 0 15.2867 0',
  );
  expect(rounded(50)).toContain('L0 50C0 48 0 41 ');
});

test('length adds up lines and curves, and not the jumps between subpaths', () => {
  expect(svg('M0 0 l3 4 M50 50 h10').length).toBe(15);
  expect(new Path().addEllipse(SQUARE).length).toBeCloseTo(100 * Math.PI, 0);
  expect(svg('M0 0 Q50 100 100 0').length).toBeCloseTo(147.894, 2);
  expect(new Path().length).toBe(0);
});

describe('trimmed', () => {
  test.each([
    [{ to: 0.375 }, 'M0 0L100 0L100 50'],
    [{ from: 0.25, to: 0.5 }, 'M100 0L100 100'],
    [{ from: -1, to: 2 }, 'M0 0L100 0L100 100L0 100Z'],
    [{ from: 0.6, to: 0.4 }, ''],
    [{ to: 0 }, ''],
  ])('%o of a square is %j', (range, data) => {
    expect(String(new Path().addRect(SQUARE).trimmed(range))).toBe(data);
  });

  test('goes by length where a curve is uneven', () => {
    expect(svg('M0 0 C0 0 0 0 100 0').trimmed({ to: 0.5 }).currentPoint.x).toBeCloseTo(50, 0);
  });

  test('keeps a whole subpath closed', () => {
    expect(String(svg('M0 0h10v10h-10z M20 0h40').trimmed({ to: 0.75 }))).toBe(
      'M0 0L10 0L10 10L0 10L0 0ZM20 0L40 0',
    );
  });

  test('warns of NaN', () => {
    expect(String(svg('M0 0h10').trimmed({ to: NaN }))).toBe('M0 0L10 0');
    expect(takeMessages()).toEqual([expect.stringContaining('path.trimmed(): to is NaN')]);
  });
});

describe('strokedPath', () => {
  test.each([
    ['M0 0h10', {}, 'M0 -1L10 -1L10 1L0 1L0 -1Z'],
    ['M0 0h10v10', {}, 'M0 -1L11 -1L11 10L9 10L9 1L0 1L0 -1Z'],
    ['M0 0h10v10', { lineJoin: 'bevel' }, 'M0 -1L10 -1L11 0L11 10L9 10L9 1L0 1L0 -1Z'],
    ['M0 0h10', { dash: [4, 20], dashPhase: 1 }, 'M0 -1L3 -1L3 1L0 1L0 -1Z'],
    ['M0 0h10', { dash: [1e-9] }, 'M0 -1L10 -1L10 1L0 1L0 -1Z'],
    ['M0 0h10', { lineWidth: 0 }, ''],
  ])('%s with %o', (data, style, outline) => {
    expect(String(svg(data).strokedPath({ lineWidth: 2, ...style }))).toBe(outline);
  });
});

describe('fromSVG', () => {
  test.each([
    ['m1 2 3 4h5v-6z', 'M1 2L4 6L9 6L9 0Z'],
    ['M0,0L.5.5-1e1-2', 'M0 0L0.5 0.5L-10 -2'],
    ['M0 0q3 3 6 0t6 0', 'M0 0C2 2 4 2 6 0C8 -2 10 -2 12 0'],
    ['M0 0c0 1 2 1 2 0s2-1 2 0', 'M0 0C0 1 2 1 2 0C2 -1 4 -1 4 0'],
    ['M10 0a10 10 0 01-10 10', 'M10 0C10 5.5228 5.5228 10 0 10'],
    ['M0 0A0 0 0 0 1 5 5', 'M0 0L5 5'],
    ['', ''],
  ])('reads %j', (data, expected) => {
    expect(String(svg(data))).toBe(expected);
  });

  test.each(['M0 0 L1', 'L1 1', 'M0 0 X', 'M0 0R1 1 2 2', '<svg>', 'M0 0L1e999 0', undefined])(
    'refuses %j',
    (data) => {
      expect(() => svg(data)).toThrow(/^Quoin: Path.fromSVG\(\): .*Pass the d attribute/);
    },
  );
});

test.each([
  [0, 360, true, 360],
  [0, 360, false, 360],
  [0, -360, true, 360],
  [0, -360, false, 360],
  [0, 450, true, 450],
  [0, 90, false, 270],
  [90, 90, false, 0],
])(
  'an arc from %i to %i (clockwise: %s) runs %i degrees',
  (startAngle, endAngle, clockwise, degrees) => {
    expect(arc({ startAngle, endAngle, clockwise }).length).toBeCloseTo(
      (degrees * Math.PI) / 18,
      1,
    );
  },
);
