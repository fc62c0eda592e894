// @vitest-environment node
// The first picture of a process, which starts without most of the bundled fonts.
import { expect, test } from 'vitest';
import * as Q from 'quoin';

function Underlined() {
  const { width } = Q.measureText('Привет, tide', { font: { design: 'serif' } });
  return <Q.Color color="red" modifiers={[Q.frame({ width, height: 1 })]} />;
}

test('a view that measures text gets the widths of a font that has yet to load', async () => {
  const svgOf = async () => (await Q.renderImage(<Underlined />, { format: 'svg' })).text();
  const first = await svgOf();
  await Q.ready();
  expect(first).toBe(await svgOf());
});
