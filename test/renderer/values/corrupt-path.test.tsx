import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Host, Icon, Path, Shape, stroke, strokeBorder, trim } from 'quoin';
import { render } from '@testing-library/react';
import { takeMessages } from '../../support/console.ts';
import { runs } from '../../support/runs.ts';

const WHOLE =
  'M10 10 h20 v5 l-3.5 4e1 C1 2 3 4 5 6 s7 8 9 10 Q4 4 8 0 t3 3 A5 8 30 1 0 40 40 z m2 2 L9 9';
const SCRAPS = [...'MmLHVCSQTAaZzRe.-, 0<"\0', '1e30', '1e308', '1e999', '1e-320', 'NaN', ''];

const splice = fc.tuple(fc.nat(WHOLE.length), fc.nat(4), fc.constantFrom(...SCRAPS));
const damaged = fc.oneof(
  fc.nat(WHOLE.length).map((end) => WHOLE.slice(0, end)),
  fc
    .array(splice, { minLength: 1, maxLength: 3 })
    .map((splices) =>
      splices.reduce(
        (data, [at, cut, scrap]) => data.slice(0, at) + scrap + data.slice(at + cut),
        WHOLE,
      ),
    ),
);

function parse(data) {
  try {
    return Path.fromSVG(data);
  } catch (error) {
    expect(error.message).toMatch(/^Quoin: .*Pass the d attribute of an SVG path/s);
    return undefined;
  }
}

test('damaged path data is refused with a remedy, or can be trimmed, dashed and drawn', () => {
  const { container, rerender } = render(null);
  let drawn = 0;
  const property = fc.property(damaged, (data) => {
    const path = parse(data);
    if (!path) return;
    drawn++;
    rerender(
      <Host width={100} height={100}>
        <Shape path={path} modifiers={[trim({ to: 0.7 }), stroke({ dash: [3, 1] })]} />
        <Shape path={path} modifiers={[strokeBorder('red')]} />
        <Icon icon={[['path', { d: data }]]} />
      </Host>,
    );
    expect(container.innerHTML).not.toMatch(/NaN|Infinity/);
    for (const message of takeMessages()) expect(message).toMatch(/^Quoin: /);
  });
  fc.assert(property, runs(200));
  expect(drawn).toBeGreaterThan(20);
});

test('a number that would overflow is refused', () => {
  expect(() => Path.fromSVG('M0 0 h2e307')).toThrow('has a number that is too large');
});
