// A drag by keyboard or screen reader, after React Aria's: each destination gets a button, and the focus aims.
import {
  announce,
  focusedElement,
  focusManagerOf,
  isReachable,
  isTab,
  moveInCollection,
} from '../../renderer/interaction/index.js';
import { reveal } from '../../renderer/layout/index.js';
import { isRightToLeft, listen } from '../../renderer/values/index.js';
import { stringsIn } from '../core/strings.js';
import { DropLayer, type Drag, type DropTarget } from './drag.js';
import { holds } from './dragged-rows.js';

type DropButton = ReturnType<DropLayer['buttons']>[number];

/** Those that can be reached, in the order of the document. */
const buttonsOf = (drag: Drag): DropButton[] =>
  drag.layers
    .flatMap((layer) => (layer instanceof DropLayer ? layer.buttons() : []))
    .filter(({ element }) => isReachable(element))
    .sort((a, b) =>
      a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    );

export const isDropButton = (drag: Drag, target: EventTarget | null): boolean =>
  buttonsOf(drag).some(({ element }) => element === target);

export function dropByFocus(drag: Drag | undefined, target: DropTarget): void {
  drag?.aim(target);
  drag?.drop();
}

/** Tab goes from one destination to the next, and the arrows also go among the items of a ForEach. */
function buttonAfter(
  event: KeyboardEvent,
  buttons: readonly DropButton[],
  index: number,
): DropButton | undefined {
  const current = buttons[index]?.target.layer;
  const isTabbing = isTab(event);
  const items = buttons.map(({ target: { layer } }, at) => ({
    id: at,
    isDisabled:
      isTabbing && (layer.isPartOf(current) || layer.isPartOf(buttons[at - 1]?.target.layer)),
  }));
  const press = isTabbing ? { key: event.shiftKey ? 'ArrowUp' : 'ArrowDown' } : event;
  const move = moveInCollection(
    press,
    items,
    { index },
    {
      orientation: 'both',
      wraps: isTabbing,
      itemsPerLine: isTabbing ? 1 : (current?.itemsPerLine ?? 1),
      isRightToLeft: current !== undefined && isRightToLeft(current.environment),
    },
  );
  return move && buttons[move.index];
}

/** Aims a drag with the focus, which goes back to `opener` at the end. */
export function followFocus(
  drag: Drag,
  host: HTMLElement,
  opener: () => HTMLElement | undefined,
): void {
  const { document, payloads } = drag;
  const { source, items = [] } = payloads;
  if (!source) return;
  const strings = stringsIn(source.environment);
  const focus = focusManagerOf(host);
  const indexIn = (buttons: DropButton[]) =>
    buttons.findIndex(({ element }) => element === focusedElement(document));
  const goTo = (button: DropButton | undefined) => {
    if (!button) return;
    reveal(button.target.layer);
    focus.request(() => button.element, { preventScroll: false });
    button.target.layer.node.tree.requestFrame();
  };
  const aim = () => {
    const buttons = buttonsOf(drag);
    if (!drag.layers.some((layer) => layer === source)) drag.end();
    else drag.aim(buttons[indexIn(buttons)]?.target);
  };
  const keydown = (event: KeyboardEvent) => {
    if (event.key === 'Escape') return;
    // No shortcut or list may act meanwhile. Enter and Space still press the button.
    event.stopPropagation();
    const buttons = buttonsOf(drag);
    const next = buttonAfter(event, buttons, indexIn(buttons));
    if (next ?? isTab(event)) event.preventDefault();
    goTo(next);
  };

  // The buttons come with the next frame.
  drag.onFrame = () => {
    const buttons = buttonsOf(drag);
    drag.onFrame = aim;
    goTo(buttons.find(({ target }) => holds(target.layer, source)) ?? buttons[0]);
  };
  drag.onEnd(listen(document, { keydown, focusin: aim }, { capture: true }), (isDropped) => {
    announce(host, isDropped ? strings.dropped : strings.dragCancelled);
    reveal(source);
    focus.request(opener);
  });
  announce(host, strings.dragStarted(items.length));
}
