import fc from 'fast-check';
import { swipe } from '../support/browser.ts';

/** On both sides of the compact width, which is 640. */
const SIZES = [
  [390, 760],
  [639, 700],
  [640, 700],
  [844, 390],
  [1100, 760],
];
const KEYS = [
  ...[
    'Tab',
    'Tab',
    'Tab',
    'Tab',
    'Shift+Tab',
    'Shift+Tab',
    'Enter',
    'Enter',
    'Enter',
    'Space',
    'Space',
  ],
  ...['Escape', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowLeft', 'ArrowRight', 'Home', 'End'],
  ...['PageDown', 'PageUp', 'Backspace', 'Control+Backspace', 'Control+a', 'Shift+F10', 'c', '7'],
];

const share = fc.nat(999).map((value) => value / 1000);
const distance = fc.integer({ min: -300, max: 300 });
/** Which control, and which point of the Host if there is none or `isAnywhere` is set. */
const aim = {
  pick: fc.nat(9999),
  across: share,
  down: share,
  isAnywhere: share.map((value) => value < 0.15),
};
const kindOf = (kind, weight, fields = {}) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), ...fields }),
});

const step = fc.oneof(
  kindOf('click', 8, aim),
  kindOf('tap', 6, aim),
  kindOf('rightClick', 1, aim),
  kindOf('doubleClick', 1, aim),
  kindOf('drag', 1, { ...aim, dx: distance, dy: distance }),
  kindOf('swipe', 2, { ...aim, dx: distance, dy: distance }),
  kindOf('holdAndDrag', 1, { ...aim, dx: distance, dy: distance }),
  kindOf('wheel', 1, { ...aim, dy: distance }),
  kindOf('type', 3, { ...aim, text: fc.stringMatching(/^[a-z]{1,3}$/) }),
  kindOf('key', 16, { key: fc.constantFrom(...KEYS) }),
  kindOf('resize', 3, { size: fc.constantFrom(...SIZES) }),
  kindOf('wait', 1),
  kindOf('back', 1),
);

export const randomSteps = (seed, numRuns) => fc.sample(step, { seed, numRuns, unbiased: true });

function targetOf({ kind, pick, across, down, isAnywhere }, { targets, area }) {
  const fields = targets.filter(({ isField }) => isField);
  if (kind === 'type' && fields.length > 0) return fields[pick % fields.length];
  if (!isAnywhere && targets.length > 0) return targets[pick % targets.length];
  const [x, y] = [area.left + across * area.width, area.top + down * area.height].map(Math.round);
  return { name: 'the Host', x, y };
}

/** Fits a step to the screen. One that cannot be taken there becomes one that can. */
export function fitStep(step, screen) {
  if (step.kind === 'back' && !screen.canGoBack) return { kind: 'key', key: 'Tab' };
  if (!('pick' in step)) return step;
  const target = targetOf(step, screen);
  return { ...step, target, kind: step.kind === 'type' && !target.isField ? 'click' : step.kind };
}

export function describeStep({ kind, key, size, text, target, dx = 0, dy }) {
  const parts = [
    kind,
    key,
    size?.join(' × '),
    kind === 'type' && `“${text}” in`,
    target && `${target.name} at ${target.x}, ${target.y}`,
    dy !== undefined && `by ${dx}, ${dy}`,
  ];
  return parts.filter(Boolean).join(' ');
}

const ACTIONS = {
  click: ({ page }, { target }) => page.mouse.click(target.x, target.y),
  tap: ({ page }, { target }) => page.touchscreen.tap(target.x, target.y),
  rightClick: ({ page }, { target }) => page.mouse.click(target.x, target.y, { button: 'right' }),
  doubleClick: ({ page }, { target }) => page.mouse.dblclick(target.x, target.y),
  async drag({ page: { mouse } }, { target, dx, dy }) {
    await mouse.move(target.x, target.y);
    await mouse.down();
    await mouse.move(target.x + dx, target.y + dy, { steps: 4 });
    await mouse.up();
  },
  swipe: (tab, { target: { x, y }, dx, dy }) => swipe(tab, { x, y }, { x: x + dx, y: y + dy }),
  holdAndDrag: (tab, { target: { x, y }, dx, dy }) =>
    swipe(tab, { x, y }, { x: x + dx, y: y + dy }, 350),
  async wheel({ page: { mouse } }, { target, dy }) {
    await mouse.move(target.x, target.y);
    await mouse.wheel(0, dy);
  },
  type: ({ page }, { text }) => page.keyboard.type(text),
  key: ({ page }, { key }) => page.keyboard.press(key),
  resize: ({ page }, { size: [width, height] }) => page.setViewportSize({ width, height }),
  // Long enough for a transition to end.
  wait: ({ page }) => page.waitForTimeout(600),
  back: ({ page }) => page.evaluate(() => history.back()),
};

export const takeStep = (tab, step) => ACTIONS[step.kind](tab, step);
