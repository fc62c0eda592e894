import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import * as Q from 'quoin';
import { announceFontChange, scrollbarsTakeRoom } from 'quoin/internals';
import * as scrollStories from '../../stories/scrolling/scroll-view.stories.tsx';
import { Bound } from '../support/bound.tsx';
import { stoppedClock } from '../support/clock.ts';
import { Opener } from '../support/opener.tsx';
import { storyOf } from '../support/story.tsx';
import { PAINTERS, range } from '../support/views.tsx';
import { byRole, click, find, isGone, middleOf, pause, scrollerIn } from './support/find.ts';
import { HARD_SCENES } from './support/hard-scenes.tsx';
import {
  addStyles,
  mount,
  nextFrame,
  NO_SCROLLBARS,
  pixelsOf,
  screenshot,
} from './support/page.ts';

await Q.ready();

/** Takes features away until the test ends, as in an older Safari. */
function without(prototype, ...names) {
  for (const name of names) {
    const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
    delete prototype[name];
    onTestFinished(() => descriptor && Object.defineProperty(prototype, name, descriptor));
  }
}

describe.each(PAINTERS)('in the %s painter', (painter) => {
  const show = (view) =>
    mount(
      <Q.Host painter={painter} width={260} height={260}>
        {view}
      </Q.Host>,
    );
  async function pictureOf(view) {
    const { container, unmount } = show(view);
    await Q.ready();
    await Promise.all([...container.querySelectorAll('img')].map((image) => image.decode()));
    await nextFrame();
    const picture = await screenshot(container.firstChild);
    unmount();
    return picture;
  }

  describe.each(Object.keys(HARD_SCENES))('%s', (name) => {
    beforeEach(() => void addStyles(NO_SCROLLBARS));

    test('looks the same without the canvas features of newer browsers', async () => {
      const expected = await pictureOf(HARD_SCENES[name]);
      await commands.keepScreenshot(`Hard ${name} ${painter}`, expected, true);
      without(CanvasRenderingContext2D.prototype, 'reset', 'filter', 'letterSpacing');
      // A change of fonts drops the widths that were measured with the feature.
      announceFontChange();
      onTestFinished(announceFontChange);
      expect(
        await commands.differingShare(expected, await pictureOf(HARD_SCENES[name])),
      ).toBeLessThan(0.002);
    });
  });

  test('a gradient is still there after its Host was hidden, and after its page was covered', async () => {
    const clock = stoppedClock();
    const fill = Q.background(Q.linearGradient({ colors: ['#f00', '#f00'] }));
    const { container } = show(
      <Q.NavigationStack>
        <Q.NavigationLink
          destination={<Q.Text>Next</Q.Text>}
          modifiers={[Q.frame({ width: 260, height: 260 }), fill]}
        >
          Go
        </Q.NavigationLink>
      </Q.NavigationStack>,
    );
    const expectRed = () =>
      expect.poll(async () => (await pixelsOf(container)).at(30, 200)).toEqual([255, 0, 0]);
    await expectRed();
    container.hidden = true;
    await pause(100);
    container.hidden = false;
    await expectRed();
    for (const name of ['Go', 'Back']) {
      await byRole('button', name).click();
      clock.advance(2);
      await pause(100);
    }
    await expectRed();
  });

  test('a scrollbar takes no room from the content', async () => {
    const { container } = show(
      <Q.ScrollView axes="both">
        <Q.Color color="red" modifiers={[Q.frame({ width: 900, height: 900 })]} />
      </Q.ScrollView>,
    );
    const { clientWidth, clientHeight } = scrollerIn(container);
    expect([clientWidth, clientHeight]).toEqual([260, 260]);
  });

  test('where scrollbars would, a thumb can be dragged, and presses nothing under it', async ({
    skip,
  }) => {
    skip(!scrollbarsTakeRoom(document.body), 'this engine’s scrollbars lie over the content');
    const onTap = vi.fn();
    const { container } = show(
      <Q.ScrollView>
        <Q.Color color="red" modifiers={[Q.frame({ height: 1040 }), Q.onTapGesture(onTap)]} />
      </Q.ScrollView>,
    );
    const [x, y] = middleOf(container.querySelector('.quoin-thumb'));
    await commands.mouse('click', x, y);
    await commands.mouse('down');
    await commands.mouse('move', x - 40, y + 50, { steps: 4 });
    await commands.mouse('up');
    expect(scrollerIn(container).scrollTop).toBeCloseTo(200, -1);
    await commands.mouse('move', x, y + 50);
    await commands.mouse('wheel', 0, 100);
    await expect.poll(() => scrollerIn(container).scrollTop).toBeCloseTo(300, -1);
    expect(onTap).not.toHaveBeenCalled();
  });

  test('a wheel Picker stays on the row that it has glided to', async () => {
    const log = [];
    show(
      <Bound
        control={Q.Picker}
        label="Day"
        options={range(0, 12)}
        initial={6}
        log={log}
        modifiers={[Q.pickerStyle('wheel')]}
      />,
    );
    await click(find('option', '7'));
    await pause(1200);
    expect(log).toEqual([7]);
  });

  test('scrollTo passes over a view with the id that is outside the scroll view', async () => {
    const Story = storyOf(scrollStories, 'Reader', { painter });
    const { container } = mount(<Story />);
    await byRole('button', 'To mint').click();
    await expect.poll(() => scrollerIn(container).scrollTop).toBeGreaterThan(100);
  });

  test('where a small field would zoom the page, it has a large font and looks as before', async () => {
    const field = (
      <Q.TextField
        label="Note"
        value="Small print"
        onChange={() => {}}
        modifiers={[Q.font('footnote'), Q.textFieldStyle('roundedBorder')]}
      />
    );
    const expected = await pictureOf(field);
    vi.spyOn(CSS, 'supports').mockImplementation((name) => name === '-webkit-touch-callout');
    expect(await commands.differingShare(expected, await pictureOf(field))).toBeLessThan(0.002);
    show(field);
    expect(parseFloat(getComputedStyle(find('textbox', 'Note')).fontSize)).toBeGreaterThanOrEqual(
      16,
    );
  });

  test('a finger on a long press keeps text from being selected, with no event to prevent', () => {
    const { container } = show(<Q.Text modifiers={[Q.onLongPressGesture(() => {})]}>Hold</Q.Text>);
    const text = container.querySelector('.quoin-text');
    const [clientX, clientY] = middleOf(text);
    const after = (type) => {
      text.dispatchEvent(
        new PointerEvent(type, { pointerType: 'touch', clientX, clientY, bubbles: true }),
      );
      return getComputedStyle(text).getPropertyValue('-webkit-user-select') === 'none';
    };
    expect([after('pointerdown'), after('pointerup')]).toEqual([true, false]);
  });

  test('a sheet, a Link and Escape work without popovers and URL.canParse', async () => {
    without(HTMLElement.prototype, 'showPopover', 'togglePopover', 'popover');
    without(URL, 'canParse');
    show(<Opener content={<Q.Link destination="#terms">Terms</Q.Link>} />);
    await byRole('button', 'Open').click();
    await expect.element(byRole('link', 'Terms')).toHaveAttribute('href', '#terms');
    await userEvent.keyboard('{Escape}');
    await isGone('dialog');
  });
});

test('where a bitmap may have only 2²⁴ pixels, a large Canvas gets fewer', () => {
  const { getContext } = HTMLCanvasElement.prototype;
  vi.spyOn(HTMLCanvasElement.prototype, 'getContext').mockImplementation(function (...args) {
    return this.width * this.height > 2 ** 24 ? null : getContext.apply(this, args);
  });
  const draw = (context, size) =>
    context.fill(new Q.Path().addRect({ x: 0, y: 0, ...size }), '#f00');
  const { container } = mount(
    <Q.Host width={4400} height={4400}>
      <Q.Canvas draw={draw} />
    </Q.Host>,
  );
  const pixel = container.querySelector('canvas').getContext('2d').getImageData(9, 9, 1, 1);
  expect([...pixel.data]).toEqual([255, 0, 0, 255]);
});
