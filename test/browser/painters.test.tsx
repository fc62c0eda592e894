import { describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import * as Q from 'quoin';
import { mount, screenshot, setPixelRatio } from './support/page.ts';

await Q.ready();

const Sampler = () => (
  <Q.VStack alignment="leading" modifiers={[Q.padding()]}>
    <Q.HStack alignment="firstTextBaseline">
      <Q.Text modifiers={[Q.font('largeTitle')]}>
        Week <Q.Text modifiers={[Q.font({ weight: 'bold' }), Q.foregroundStyle('red')]}>44</Q.Text>
      </Q.Text>
      <Q.Spacer />
      <Q.Button modifiers={[Q.padding(8), Q.background('yellow', { in: <Q.Capsule /> })]}>
        Edit
      </Q.Button>
    </Q.HStack>
    <Q.Divider />
    <Q.Text modifiers={[Q.multilineTextAlignment('center'), Q.border('blue')]}>
      AVATAR Wave To Yo. A paragraph that is long enough to wrap, and then to wrap again.
    </Q.Text>
    <Q.Text modifiers={[Q.lineLimit(1), Q.foregroundStyle('secondary')]}>
      A single line that does not have the room to finish what it says.
    </Q.Text>
    <Q.ZStack modifiers={[Q.opacity(0.6), Q.frame({ height: 60 })]}>
      <Q.Circle modifiers={[Q.foregroundStyle('green'), Q.zIndex(1), Q.offset({ x: 30 })]} />
      <Q.RoundedRectangle cornerRadius={16} modifiers={[Q.foregroundStyle('indigo')]} />
    </Q.ZStack>
  </Q.VStack>
);

// Under an emulated ratio Chromium moves elements to whole CSS pixels, which a real screen does not.
describe.each([
  [1, 0.0005],
  [2, 0.008],
])('at a pixel ratio of %d', (ratio, tolerance) => {
  test('the two painters show the same picture', async () => {
    await setPixelRatio(ratio);
    const shots = [];
    for (const painter of ['dom', 'canvas']) {
      const { container, unmount } = mount(
        <Q.Host painter={painter} width={320}>
          <Sampler />
        </Q.Host>,
      );
      shots.push(await screenshot(container.firstChild));
      await commands.keepScreenshot(`sampler ${painter} ${ratio}`, shots.at(-1));
      unmount();
    }
    expect(await commands.differingShare(...shots)).toBeLessThan(tolerance);
  });
});
