import { CHECKS, rememberText } from './checks.ts';
import { addPageEnds, readScreen } from './screen.ts';
import { describeStep, fitStep, takeStep } from './steps.ts';

/** How many frames a fault may last, since what is sliding away is inert until it has gone. */
const PATIENCE = 180;
/** Some stories never come to rest. */
const MOST_MOVING_FRAMES = 60;

/** Takes steps in a page, and checks it after each. Resolves to the first fault, if any, and the steps up to it. */
export async function runMonkey(tab, steps) {
  const read = () => tab.page.evaluate(readScreen);
  const typed = new Map();
  const taken = [];
  // A swipe may go back in the history, and must find no other document there.
  await tab.devTools.send('Page.resetNavigationHistory');
  await tab.page.evaluate(addPageEnds);
  let screen = await read();

  async function rest() {
    for (let frame = 0; frame < MOST_MOVING_FRAMES; frame++) {
      const earlier = JSON.stringify(screen.targets);
      screen = await read();
      if (JSON.stringify(screen.targets) === earlier) return;
    }
  }

  async function check(step, before) {
    for (let frame = 0; ; frame++) {
      const state = { step, before, after: screen, typed, errors: tab.errors };
      const fault = CHECKS.map((each) => each(state)).find(Boolean);
      if (!fault) return void rememberText(state);
      if (frame === PATIENCE || tab.errors.length > 0) return fault;
      screen = await read();
    }
  }

  let cause;
  async function take(step, next) {
    taken.push(describeStep(step));
    // What happens while the monkey waits is the doing of the step before.
    if (step.kind !== 'wait' || !cause) cause = [step, screen];
    await takeStep(tab, step);
    screen = await read();
    // A key may come in mid-transition. A pointer waits, so that a replay aims at the same control.
    if (next?.kind !== 'key') await rest();
    return check(...cause);
  }

  await rest();
  for (const [index, random] of steps.entries()) {
    const step = fitStep(random, screen);
    const isTyping = step.kind === 'type';
    let fault = await (isTyping ? take({ ...step, kind: 'click' }) : take(step, steps[index + 1]));
    // The click may have only closed a menu.
    if (!fault && isTyping && screen.focusedField) fault = await take(step, steps[index + 1]);
    if (fault) return { fault, taken };
  }
  return { fault: undefined, taken };
}
