import { CHECKS, rememberText } from './checks.ts';
import { addPageEnds, readScreen } from './screen.ts';
import { describeStep, fitStep, takeStep } from './steps.ts';

/** How many frames a fault may last, since what is sliding away is inert until it has gone. */
const PATIENCE = 180;

/** Takes steps in a page, and checks it after each. Resolves to the first fault, if any, and the steps up to it. */
export async function runMonkey(tab, steps) {
  const read = () => tab.page.evaluate(readScreen);
  const typed = new Map();
  const taken = [];
  // A swipe may go back in the history, and must find no other document there.
  await tab.devTools.send('Page.resetNavigationHistory');
  await tab.page.evaluate(addPageEnds);
  let screen = await read();

  async function check(step, before) {
    for (let frame = 0; ; frame++) {
      screen = await read();
      const state = { step, before, after: screen, typed, errors: tab.errors };
      const fault = CHECKS.map((each) => each(state)).find(Boolean);
      if (!fault) return void rememberText(state);
      if (frame === PATIENCE || tab.errors.length > 0) return fault;
    }
  }

  let last;
  async function take(step) {
    taken.push(describeStep(step));
    // What happens while the monkey waits is the doing of the step before.
    if (step.kind !== 'wait' || !last) last = [step, screen];
    await takeStep(tab, step);
    return check(...last);
  }

  for (const random of steps) {
    const step = fitStep(random, screen);
    let fault = await take(step.kind === 'type' ? { ...step, kind: 'click' } : step);
    // The click may have only closed a menu, or missed a field that was moving.
    if (!fault && step.kind === 'type' && screen.focusedField) fault = await take(step);
    if (fault) return { fault, taken };
  }
  return { fault: undefined, taken };
}
