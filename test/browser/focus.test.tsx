import { describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import * as Q from 'quoin';
import { PAINTERS } from '../support/views.tsx';
import { clickAt, mount, nextFrame, screenshot } from './support/page.ts';

await Q.ready();

const rows = Array.from({ length: 200 }, (_, index) => index);

describe.each(PAINTERS)('with the %s painter', (painter) => {
  test('the keyboard’s focus has a ring, and a click’s has none', async () => {
    const { container } = mount(
      <Q.Host painter={painter} width={80} height={40}>
        <Q.Button modifiers={[Q.overlay(<Q.Button>.</Q.Button>, { alignment: 'topTrailing' })]}>
          Go
        </Q.Button>
      </Q.Host>,
    );
    const plain = await screenshot(container.firstChild);
    await clickAt(40, 20);
    expect(getComputedStyle(document.activeElement).outlineStyle).toBe('none');
    await commands.keyboard('press', 'Tab');
    expect(getComputedStyle(document.activeElement).outlineStyle).toBe('solid');
    expect(await screenshot(container.firstChild)).not.toBe(plain);
  });

  test('Tab walks a lazy list in order, and keeps the focus clear of a bar', async () => {
    const bar = Q.safeAreaInset(<Q.Color color="gray" modifiers={[Q.frame({ height: 60 })]} />, {
      edge: 'bottom',
      spacing: 0,
    });
    const { container } = mount(
      <Q.Host painter={painter} width={200} height={200}>
        <Q.ScrollView modifiers={[bar]}>
          <Q.LazyVStack>
            <Q.ForEach data={rows}>{(n) => <Q.Button>Row {n}</Q.Button>}</Q.ForEach>
          </Q.LazyVStack>
        </Q.ScrollView>
      </Q.Host>,
    );
    container.querySelector('button').focus();
    for (let step = 0; step < 20; step++) await commands.keyboard('press', 'Tab');
    await nextFrame();
    expect(document.activeElement.textContent).toBe('Row 20');
    expect(document.activeElement.getBoundingClientRect().bottom).toBeCloseTo(140, -0.5);
  });
});
