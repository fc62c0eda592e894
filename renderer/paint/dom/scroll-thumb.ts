import type { ScrollItem } from '../../display/index.js';
import { along, clamp, hasPageLayout, listen, type Axis } from '../../values/index.js';
import { Box } from './box.js';
import { px } from './px.js';
import type { ScrollTrack } from './scroll-track.js';

const THICKNESS = 12;
const SHORTEST = 32;

const takesRoom = new WeakMap<Document, boolean>();

/** Whether the browser's scrollbars take room, as on Windows. They would cover content there. */
export function scrollbarsTakeRoom({ ownerDocument: page }: Element): boolean {
  let answer = takesRoom.get(page);
  if (answer === undefined) {
    const probe = page.documentElement.appendChild(page.createElement('div'));
    probe.style.cssText =
      'all: initial; position: fixed; width: 99px; height: 99px; overflow: scroll; visibility: hidden';
    probe.style.setProperty('scrollbar-width', 'auto', 'important');
    takesRoom.set(page, (answer = hasPageLayout(probe) && probe.clientWidth < probe.offsetWidth));
    probe.remove();
  }
  return answer;
}

/** A thumb that lies over the content, in place of a scrollbar that would take room. */
export class ScrollThumb {
  private readonly box: Box<HTMLElement>;
  /** How far the element scrolls for each pixel that the thumb is dragged. */
  private gearing = 0;
  private grip: { pointer: number; position: number } | undefined;

  constructor(
    private readonly scroller: HTMLElement,
    private readonly axis: Axis,
  ) {
    this.box = new Box(scroller.ownerDocument.createElement('div'));
    this.box.attribute('class', 'quoin-thumb');
    scroller.after(this.box.element);
    listen(this.box.element, {
      pointerdown: this.take,
      pointermove: this.drag,
      lostpointercapture: () => (this.grip = undefined),
      // The focus and the selection stay where they are, as with the browser's own bar.
      mousedown: (event) => event.preventDefault(),
      wheel: this.passWheelOn,
    });
  }

  write(item: ScrollItem, { position, travel }: ScrollTrack, isMoving: boolean): void {
    const { box, axis } = this;
    const { top, leading, bottom, trailing } = item.padding;
    const isVertical = axis === 'vertical';
    const [before, after] = isVertical ? [top, bottom] : [leading, trailing];
    const whole = along(axis, item.size);
    const room = whole - before - after;
    const length = clamp((room * whole) / (whole + travel), Math.min(SHORTEST, room / 2), room);
    const isShown = item.showsIndicators && !item.isDisabled && travel > 0 && length < room;
    box.style('display', isShown ? '' : 'none');
    if (!isShown) return;
    const isReversed = !isVertical && item.isRightToLeft;
    this.gearing = (travel / (room - length)) * (isReversed ? -1 : 1);
    box.attribute('data-quoin-moving', isMoving ? '' : undefined);
    box.style('direction', item.isRightToLeft ? 'rtl' : 'ltr');
    const start = before + ((room - length) * position) / travel;
    const across = along(isVertical ? 'horizontal' : 'vertical', item.size) - THICKNESS;
    const [x, y] = isVertical ? [across, start] : [start, across];
    box.style('inset-inline-start', px(x));
    box.style('top', px(y));
    box.style('width', px(isVertical ? THICKNESS : length));
    box.style('height', px(isVertical ? length : THICKNESS));
  }

  private get side() {
    return this.axis === 'vertical' ? 'scrollTop' : 'scrollLeft';
  }

  private placeOf({ clientX, clientY }: PointerEvent): number {
    return this.axis === 'vertical' ? clientY : clientX;
  }

  private readonly take = (event: PointerEvent) => {
    if (event.button !== 0) return;
    this.grip = { pointer: this.placeOf(event), position: this.scroller[this.side] };
    this.box.element.setPointerCapture(event.pointerId);
  };

  private readonly drag = (event: PointerEvent) => {
    const { grip } = this;
    if (grip)
      this.scroller[this.side] =
        grip.position + (this.placeOf(event) - grip.pointer) * this.gearing;
  };

  private readonly passWheelOn = (event: WheelEvent) => {
    if (event.ctrlKey) return;
    event.preventDefault();
    this.scroller.scrollBy(event.deltaX, event.deltaY);
  };
}
