import { clientPoint, Timer, type ShownFrame } from '../../renderer/input/index.js';
import { currentEvent, hasPageLayout, listen, type Point } from '../../renderer/values/index.js';
import { edgeScrollStep } from '../editing/edge-scrolling.js';
import { framesIn, type Drag } from './drag.js';
import { findTarget } from './drop-tracker.js';

/** Front to back. The pointer is captured, so the event's target does not tell. Where nothing is drawn, only that does. */
function elementsUnder(event: PointerEvent, host: HTMLElement): Element[] {
  if (!hasPageLayout(host)) return [event.target as Element];
  return (host.getRootNode() as Document | ShadowRoot).elementsFromPoint(
    event.clientX,
    event.clientY,
  );
}

/** The innermost Host under the pointer. */
function hostUnder(
  drag: Drag,
  event: PointerEvent,
): { shown: ShownFrame; elements: Element[] } | undefined {
  const found = [...framesIn(drag.document)]
    .map((shown) => ({ shown, elements: elementsUnder(event, shown.hostElement) }))
    .filter(({ shown, elements }) => shown.hostElement.contains(elements[0] ?? null));
  return found.find(({ shown }) =>
    found.every((other) => other.shown.hostElement.contains(shown.hostElement)),
  );
}

/** Scrolls an element if the pointer is near one of its edges. Returns whether it has moved. */
function scrollAtEdges(element: Element, { x, y }: Point): boolean {
  const { ownerDocument: document, scrollLeft, scrollTop } = element;
  const style = document.defaultView?.getComputedStyle(element);
  const isRoot = element === document.scrollingElement;
  if (!style) return false;
  const { left, top, right, bottom } = isRoot
    ? { left: 0, top: 0, right: element.clientWidth, bottom: element.clientHeight }
    : element.getBoundingClientRect();
  const scrolls = (overflow: string) =>
    /auto|scroll/.test(overflow) || (isRoot && overflow === 'visible');
  // Bars and pinned headers cover this much.
  const covered = (length: string) => parseFloat(length) || 0;
  const [across, down] = [
    scrolls(style.overflowX)
      ? edgeScrollStep(
          x,
          left + covered(style.scrollPaddingLeft),
          right - covered(style.scrollPaddingRight),
        )
      : 0,
    scrolls(style.overflowY)
      ? edgeScrollStep(
          y,
          top + covered(style.scrollPaddingTop),
          bottom - covered(style.scrollPaddingBottom),
        )
      : 0,
  ];
  if (across === 0 && down === 0) return false;
  element.scrollBy({ left: Math.round(across), top: Math.round(down), behavior: 'instant' });
  return element.scrollLeft !== scrollLeft || element.scrollTop !== scrollTop;
}

/** Aims a drag with the pointer whose event is being handled, wherever in the document that goes. */
export function followPointer(drag: Drag, onMove: (point: Point) => void): void {
  const { document } = drag;
  const timer = new Timer();
  let last = currentEvent() as PointerEvent;
  const aim = () => {
    const { shown, elements: [element] = [] } = hostUnder(drag, last) ?? {};
    onMove(clientPoint(last));
    drag.aim(shown && element && findTarget(drag, shown, last, element));
  };
  const pointermove = (event: PointerEvent) => {
    if (event.pointerId !== last.pointerId) return;
    last = event;
    aim();
  };
  const scroll = () => {
    timer.start(0, scroll);
    const under = hostUnder(drag, last)?.elements ?? elementsUnder(last, document.documentElement);
    const scrollers = under.filter(
      (each) =>
        each.scrollHeight > each.clientHeight + 1 || each.scrollWidth > each.clientWidth + 1,
    );
    if (scrollers.some((each) => scrollAtEdges(each, clientPoint(last)))) aim();
  };
  drag.onFrame = aim;
  drag.onEnd(listen(document, { pointermove }, { capture: true }), () => timer.stop());
  aim();
  if (hasPageLayout(document.documentElement)) timer.start(0, scroll);
}
