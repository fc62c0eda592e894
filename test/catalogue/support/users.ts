// Three ways to do the same things in a page, each with one kind of input.
import { nextFrame, swipe } from './browser.ts';

const MOST_KEYS = 150;

/** Replaces the text of the field that has the focus. */
async function retype(page, text) {
  await page.keyboard.press('Control+a');
  await page.keyboard.type(text);
}

function pointerUser(page, press) {
  return {
    press,
    tick: press,
    async fill(field, text) {
      await press(field);
      await retype(page, text);
    },
  };
}

const mouse = ({ page }) => ({
  ...pointerUser(page, (target) => target.click()),
  async pressRowAction(row, name) {
    await row.click({ button: 'right' });
    await page.getByRole('menuitem', { name, exact: true }).click();
  },
});

const touch = (tab) => ({
  ...pointerUser(tab.page, (target) => target.tap()),
  async pressRowAction(row, name) {
    // This waits for the row to stand still.
    await row.click({ trial: true });
    const box = await row.boundingBox();
    const from = { x: box.x + box.width - 40, y: box.y + box.height / 2 };
    await swipe(tab, from, { ...from, x: from.x - 150 });
    await row.getByRole('button', { name, exact: true }).tap();
  },
});

/** The key that takes the focus nearer to an element: an arrow within its group, or else Tab. */
function keyTowards(target) {
  const active = document.activeElement;
  if (active === target) return undefined;
  const isAhead = active.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_FOLLOWING;
  const group = target.closest('[role=tablist], [role=radiogroup], [role=grid], [role=menu]');
  if (active.role === 'row' && active.contains(target)) return 'ArrowRight';
  if (!group?.contains(active) || active.role !== target.role) return isAhead ? 'Tab' : 'Shift+Tab';
  if (group.role === 'tablist') return isAhead ? 'ArrowRight' : 'ArrowLeft';
  return isAhead ? 'ArrowDown' : 'ArrowUp';
}

function keyboard({ page }) {
  const hit = (key) => page.keyboard.press(key).then(() => nextFrame(page));
  async function reach(target) {
    for (let count = 0; count < MOST_KEYS; count++) {
      const key = await target.evaluate(keyTowards);
      if (!key) return;
      await hit(key);
    }
    throw new Error(`The keyboard did not reach ${target}.`);
  }
  async function press(target) {
    await reach(target);
    await hit('Enter');
  }
  return {
    press,
    async tick(row) {
      await reach(row);
      if ((await row.getAttribute('aria-selected')) !== 'true') await hit('Space');
    },
    async fill(field, text) {
      await reach(field);
      await retype(page, text);
    },
    async pressRowAction(row, name) {
      await reach(row);
      await hit('Shift+F10');
      await press(page.getByRole('menuitem', { name, exact: true }));
    },
  };
}

export const USERS = { mouse, touch, keyboard };
