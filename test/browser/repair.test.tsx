import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { takeMessages } from '../support/console.ts';
import {
  applyEdit,
  arbitraryEdit,
  arbitraryView,
  emptyTree,
  RandomView,
} from '../support/random-views.tsx';
import { of, TAME } from '../support/random/arguments.ts';
import { allKinds } from '../support/random/kinds.tsx';
import { allModifiers } from '../support/random/modifiers.tsx';
import { runs } from '../support/runs.ts';
import { mount, nextFrame } from './support/page.ts';

await Q.ready();

const host = (children) => (
  <Q.Host painter="canvas" width={400} height={600}>
    {children}
  </Q.Host>
);

function bitmapOf(canvas) {
  const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
  context.fillStyle = '#808080';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(canvas, 0, 0);
  return context.getImageData(0, 0, canvas.width, canvas.height).data;
}

/** A clip changes the smoothing of a curve that it cuts, so small differences do not count. */
const differences = (a, b) =>
  a.reduce((count, value, index) => count + Number(Math.abs(value - b[index]) > 64), 0);

/** How many channels change visibly when the whole canvas is drawn anew. */
function staleChannels(container) {
  const canvas = container.querySelector('canvas');
  const repaired = bitmapOf(canvas);
  canvas.dispatchEvent(new Event('contextrestored'));
  return differences(repaired, bitmapOf(canvas));
}

describe('the canvas painter draws only what has changed', () => {
  const lines = (last) => (
    <Q.VStack spacing={200}>
      {['One', 'Two', last].map((text, index) => (
        <Q.Text key={index} modifiers={[Q.frame({ width: 300 })]}>
          {text}
        </Q.Text>
      ))}
    </Q.VStack>
  );
  function textsDrawnBy(work) {
    const spy = vi.spyOn(CanvasRenderingContext2D.prototype, 'fillText');
    work();
    const texts = spy.mock.calls.map(([text]) => text);
    spy.mockRestore();
    return texts;
  }

  test('an edit leaves distant views alone, and erases what was there', () => {
    const { container, rerender } = mount(host(lines('A longer third line')));
    expect(textsDrawnBy(() => rerender(host(lines('Three'))))).toEqual(['Three']);
    expect(staleChannels(container)).toBe(0);
  });

  test('a long text that grows is drawn again only at its end', () => {
    const answer = (count) => (
      <Q.Text modifiers={[Q.frame({ width: 300, height: 600, alignment: 'topLeading' })]}>
        {'Some words again. '.repeat(count)}
      </Q.Text>
    );
    const { container, rerender } = mount(host(answer(40)));
    expect(textsDrawnBy(() => rerender(host(answer(41)))).length).toBeLessThan(6);
    for (const count of [44, 39, 20]) {
      rerender(host(answer(count)));
      expect(staleChannels(container)).toBe(0);
    }
  });

  test('a change that is scrolled out of sight draws nothing', () => {
    const scrolled = (last) => (
      <Q.ScrollView modifiers={[Q.frame({ height: 100 })]}>{lines(last)}</Q.ScrollView>
    );
    const { container, rerender } = mount(host(scrolled('Three')));
    expect(textsDrawnBy(() => rerender(host(scrolled('Four'))))).toEqual([]);
    expect(container.textContent).toContain('Four');
  });

  test('the overhang of a large letter is erased with it', async () => {
    const letter = (text) => (
      <Q.Text
        modifiers={[
          Q.font({ size: 480, design: 'serif' }),
          Q.italic(),
          Q.frame({ width: 400, height: 600 }),
        ]}
      >
        {text}
      </Q.Text>
    );
    const { container, rerender } = mount(host(letter('f')));
    await Q.ready();
    await nextFrame();
    rerender(host(letter('.')));
    expect(staleChannels(container)).toBe(0);
  });

  test.each([
    ['marks piled on a letter', `a${'\u0301'.repeat(40)}`, []],
    ['marks piled under a letter', `a${'\u0323'.repeat(40)}`, []],
    ['letters drawn back by their tracking', 'WWWWWW', [Q.tracking(-45)]],
  ])('ink far outside a small text is erased with it: %s', (_, text, modifiers) => {
    const scene = (shown) =>
      host(<Q.Text modifiers={[modifiers, Q.frame({ width: 400, height: 600 })]}>{shown}</Q.Text>);
    const { container, rerender } = mount(scene('a'));
    for (const shown of [text, 'a']) {
      rerender(scene(shown));
      expect(staleChannels(container)).toBe(0);
    }
  });

  test.each([
    ['opacity', (on) => Q.opacity(on ? 0.1 : 1)],
    ['blend mode', (on) => Q.blendMode(on ? 'difference' : 'normal')],
    ['clip', (on) => Q.clipShape(on ? <Q.Circle /> : <Q.Rectangle />)],
    ['turn', (on) => Q.rotationEffect(on ? 45 : 1)],
    ['blur', (on) => Q.blur(on ? 20 : 1)],
    ['place', (on) => Q.offset({ x: on ? 150 : 0 })],
    ['place in the order of painting', (on) => Q.zIndex(on ? -1 : 1)],
  ])('a view that changes only its %s is drawn again', (_, modifier) => {
    const scene = (on) =>
      host(
        <Q.ZStack modifiers={[Q.frame({ width: 400, height: 600 })]}>
          <Q.Color color="#ff0" modifiers={[Q.frame({ width: 60, height: 200 })]} />
          <Q.Color color="#00f" modifiers={[Q.frame({ width: 100, height: 100 }), modifier(on)]} />
        </Q.ZStack>,
      );
    const { container, rerender } = mount(scene(false));
    const before = bitmapOf(container.querySelector('canvas'));
    rerender(scene(true));
    expect(differences(before, bitmapOf(container.querySelector('canvas')))).toBeGreaterThan(0);
    expect(staleChannels(container)).toBe(0);
  });

  test('after any edits, the picture equals one that is drawn whole', () => {
    const view = arbitraryView(allKinds(TAME), allModifiers(TAME, of(false)));
    const edits = fc.array(arbitraryEdit(view), { minLength: 15, maxLength: 20 });
    // A fixed frame keeps the bitmap's size, without which it is drawn whole anyway.
    const framed = (tree) =>
      host(
        <Q.ZStack modifiers={[Q.frame({ width: 400, height: 600 }), Q.clipped()]}>
          <RandomView node={tree} />
        </Q.ZStack>,
      );
    const property = fc.property(edits, (list) => {
      let tree = emptyTree();
      const { container, rerender } = mount(framed(tree));
      list.forEach((edit, index) => {
        rerender(framed((tree = applyEdit(tree, edit, index + 1))));
        expect(staleChannels(container)).toBe(0);
      });
      rerender(null);
    });
    fc.assert(property, runs(8));
    expect(takeMessages().filter((message) => !message.startsWith('Quoin: '))).toEqual([]);
  });
});
