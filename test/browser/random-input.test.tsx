import fc from 'fast-check';
import { Host, ready } from 'quoin';
import { describe, expect, onTestFinished, test } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { listen } from '../../renderer/values/listen.ts';
import { Tideline } from '../../stories/demo/tideline.tsx';
import { runs } from '../support/runs.ts';
import { PAINTERS } from '../support/views.tsx';
import { byRole, find, isGone, pause } from './support/find.ts';
import { clickAt, mount, resizeWindow } from './support/page.js';

await ready();

const CONTROLS = 'button, input, [role=tab], [role=radio]';
const TRANSITION = 600;

const all = (selector) => [...document.querySelectorAll(selector)];
const nameOf = (element) => element.getAttribute('aria-label') ?? element.textContent;

/** What a press can change, as a person would read it off the screen. */
const readScreen = () => ({
  tab: nameOf(all('[role=tab][aria-selected=true]')[0]),
  title: all('[role=heading][aria-level="1"]')[0]?.textContent,
  switches: all('[role=switch]').map((each) => each.getAttribute('aria-checked') === 'true'),
  unit: all('[role=radio][aria-checked=true]').map(nameOf),
  goal: all('[role=spinbutton]').map((each) => Number(each.getAttribute('aria-valuenow'))),
});

/** What the screen must show after a press on a control, or on none. */
function expectedAfter(control, before) {
  if (!control || control.disabled || control.tagName === 'INPUT') return before;
  const name = nameOf(control);
  const step = { Increment: 1000, Decrement: -1000 }[name];
  if (step) return { ...before, goal: [before.goal[0] + step] };
  if (control.role === 'tab') return { tab: name };
  if (control.role === 'radio') return { ...before, unit: [name] };
  if (control.role === 'switch') {
    const index = all('[role=switch]').indexOf(control);
    return { ...before, switches: before.switches.with(index, !before.switches[index]) };
  }
  if (['Add Swim', 'Edit'].includes(name)) return { opensSheet: true };
  if (control.closest('[role=gridcell]')) return { title: name };
  if (!control.closest('[role=listitem]')) return { title: 'Log' };
  const [, day, place] = [...control.querySelectorAll('.quoin-text')].map(nameOf);
  return { title: place, day };
}

const fraction = fc.nat(999).map((value) => value / 1000);
const distance = fc.integer({ min: -900, max: 1500 });
const steps = fc.oneof(
  { weight: 5, arbitrary: fc.record({ press: fc.nat(), across: fraction, scroll: distance }) },
  { weight: 2, arbitrary: fc.record({ press: fc.nat(), across: fraction, wheel: distance }) },
  { weight: 1, arbitrary: fc.record({ x: fraction, y: fraction }) },
  { weight: 2, arbitrary: fc.record({ type: fc.stringMatching(/^[a-z][a-z ]{0,6}$/) }) },
  { weight: 2, arbitrary: fc.record({ tab: fc.constantFrom('Log', 'Settings') }) },
  { weight: 1, arbitrary: fc.record({ key: fc.constantFrom('Tab', 'Shift+Tab', 'Escape') }) },
  {
    weight: 2,
    arbitrary: fc.record({ size: fc.constantFrom([390, 844], [844, 390], [900, 700], [320, 400]) }),
  },
);

describe.each(PAINTERS)('%s', (painter) => {
  test('under random input, presses reach what is under the pointer and typed text stays', async () => {
    mount(
      <div style={{ height: '100vh' }}>
        <Host painter={painter} height="fill">
          <Tideline />
        </Host>
      </div>,
    );
    let beach;
    let presses = 0;
    const trail = [];
    const note = ({ type, timeStamp, target }) =>
      trail.push(`${Math.round(timeStamp)} ${type} ${nameOf(target).slice(0, 12)}`);
    onTestFinished(
      listen(
        document.body,
        { pointerdown: note, pointerup: note, click: note, wheel: note, scroll: note },
        { capture: true, passive: true },
      ),
    );

    /** The browser says what was under the pointer, at the moment that it went down. */
    async function pressAt(x, y) {
      const before = readScreen();
      let pressed, expected;
      const down = ({ target }) => {
        pressed = target.closest(CONTROLS);
        expected = expectedAfter(pressed, before);
      };
      // The wheel may take a control away in mid-press, and then nothing is pressed.
      const up = ({ target }) => target.closest(CONTROLS) === pressed || (expected = before);
      addEventListener('pointerdown', down, { capture: true, once: true });
      addEventListener('pointerup', up, { capture: true, once: true });
      await clickAt(x, y);
      if (expected !== before) presses++;
      if (expected.opensSheet) {
        await byRole('button', 'Cancel').click();
        await isGone('dialog');
        await pause(TRANSITION);
        expected = before;
      }
      const { day, ...shown } = expected;
      if (shown.title !== before.title) await pause(TRANSITION);
      await expect.poll(readScreen, { message: trail.slice(-12).join(', ') }).toMatchObject(shown);
      if (day)
        expect(all('[role=tabpanel] .quoin-scroller .quoin-text')[0].textContent).toMatch(
          new RegExp(`\\b${day}\\b`),
        );
    }

    async function pressAfterScrolling({ press, across, scroll = 0, wheel }) {
      const middleOf = (each) => each.getBoundingClientRect().top + each.offsetHeight / 2;
      const inSight = all(CONTROLS).filter(
        (each) => middleOf(each) > 0 && middleOf(each) < innerHeight,
      );
      const control = inSight[press % inSight.length];
      const { left, width } = control.getBoundingClientRect();
      const [x, y] = [left + width * (0.2 + across * 0.6), middleOf(control)];
      await commands.mouse('move', x, y);
      const scroller = control.closest('.quoin-scroller');
      if (wheel) await commands.mouse('wheel', 0, wheel);
      else if (scroller) scroller.scrollTop += scroll;
      await pressAt(x, y);
    }

    async function type(text) {
      await byRole('tab', 'Settings').click();
      await byRole('textbox', 'Home beach').click();
      beach ??= find('textbox', 'Home beach').value;
      await userEvent.keyboard(`{End}${text}`);
      beach += text;
    }

    for (const step of fc.sample(steps, { ...runs(70), unbiased: true })) {
      if ('press' in step) await pressAfterScrolling(step);
      else if ('x' in step) await pressAt(step.x * innerWidth, step.y * innerHeight);
      else if (step.type) await type(step.type);
      else if (step.tab) await byRole('tab', step.tab).click();
      else if (step.key) await commands.keyboard('press', step.key);
      else await resizeWindow(...step.size);
      const field = find('textbox', 'Home beach');
      if (field && beach !== undefined) expect(field).toHaveValue(beach);
    }
    expect(presses).toBeGreaterThan(10);
    expect(beach).toBeDefined();
  }, 240_000);
});
