// A mouse and a keyboard with Playwright's methods, which send WebDriver's actions.

/** From "Keyboard actions" in the W3C's WebDriver. */
const CODES = {
  Backspace: 0xe003,
  Tab: 0xe004,
  Enter: 0xe006,
  Shift: 0xe008,
  Control: 0xe009,
  ControlOrMeta: 0xe009,
  Alt: 0xe00a,
  Escape: 0xe00c,
  Space: 0x20,
  PageUp: 0xe00e,
  PageDown: 0xe00f,
  End: 0xe010,
  Home: 0xe011,
  ArrowLeft: 0xe012,
  ArrowUp: 0xe013,
  ArrowRight: 0xe014,
  ArrowDown: 0xe015,
  Delete: 0xe017,
  Meta: 0xe03d,
};

const valueOf = (key) => (key in CODES ? String.fromCodePoint(CODES[key]) : key);

export function keyboardOf({ perform }) {
  const send = (...steps) =>
    perform({
      type: 'key',
      id: 'keyboard',
      actions: steps.map(([type, key]) => ({ type, value: valueOf(key) })),
    });
  return {
    down: (key) => send(['keyDown', key]),
    up: (key) => send(['keyUp', key]),
    press(chord) {
      const keys = chord === '+' ? [chord] : chord.split('+');
      return send(
        ...keys.map((key) => ['keyDown', key]),
        ...keys.toReversed().map((key) => ['keyUp', key]),
      );
    },
  };
}

export function mouseOf({ perform }) {
  const [down, up] = [
    { type: 'pointerDown', button: 0 },
    { type: 'pointerUp', button: 0 },
  ];
  const send = (...actions) => perform({ type: 'pointer', id: 'mouse', actions });
  let place = { x: 0, y: 0 };
  const moveTo = (x, y) => ({
    type: 'pointerMove',
    duration: 0,
    ...(place = { x: Math.floor(x), y: Math.floor(y) }),
  });
  return {
    async move(x, y, { steps = 1 } = {}) {
      for (let left = steps; left > 0; left--) {
        await send(moveTo(place.x + (x - place.x) / left, place.y + (y - place.y) / left));
      }
    },
    down: () => send(down),
    up: () => send(up),
    click(x, y, { button: side = 'left' } = {}) {
      const button = side === 'right' ? 2 : 0;
      return send(moveTo(x, y), { ...down, button }, { ...up, button });
    },
    dblclick: (x, y) => send(moveTo(x, y), down, up, down, up),
    wheel: (deltaX, deltaY) =>
      perform({
        type: 'wheel',
        id: 'wheel',
        actions: [
          { type: 'scroll', ...place, deltaX: Math.round(deltaX), deltaY: Math.round(deltaY) },
        ],
      }),
  };
}
