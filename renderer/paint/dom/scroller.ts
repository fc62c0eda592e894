import { scrollShift, type ScrollItem, type ScrollPhase } from '../../display/index.js';
import { hasPageLayout, type Axis, type Point } from '../../values/index.js';
import { Box } from './box.js';
import { px } from './px.js';
import { ScrollStops } from './scroll-stops.js';
import { scrollbarsTakeRoom, ScrollThumb } from './scroll-thumb.js';
import { ScrollTrack } from './scroll-track.js';
import { ScrollerTabStop } from './scroller-tab-stop.js';
import { writeFocusRing } from './tint.js';

/** Where there is no `scrollend`, scrolling has ended after this many milliseconds without a move. */
const QUIET = 150;
/** Firefox does not always send it after a wheel or a key. Fingers may rest on a touchpad, so this is longer. */
const LONGEST_QUIET = 800;
/** A script that scrolls in every frame gets a `scrollend` for each. Those this close are one movement. */
const STEP_GAP = 40;

/** The browser's own scrolling, behind a scroll item. */
export class Scroller {
  /** The element that the content goes in. */
  readonly plane: Box<HTMLElement>;
  private readonly native: Box<HTMLElement>;
  private readonly sizer: Box<HTMLElement>;
  private readonly stops: ScrollStops;
  private readonly x = new ScrollTrack();
  private readonly y = new ScrollTrack();
  private readonly thumbs: Partial<Record<Axis, ScrollThumb>> = {};
  private phase: ScrollPhase = 'idle';
  private isFlung = false;
  private isTouched = false;
  private readonly tabStop: ScrollerTabStop;
  private mustMove = false;
  private lastEnd = -Infinity;
  private quietTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly frame: Element,
    private item: ScrollItem,
  ) {
    const addTo = (parent: Element) =>
      new Box(parent.appendChild(frame.ownerDocument.createElement('div')));
    this.native = addTo(frame);
    this.stops = new ScrollStops(addTo(this.native.element));
    this.sizer = addTo(this.native.element);
    this.plane = addTo(this.sizer.element);
    const { element } = this.native;
    this.tabStop = new ScrollerTabStop(element);
    const passive = { passive: true };
    element.addEventListener('scroll', this.report);
    element.addEventListener('scrollend', this.end);
    element.addEventListener('keydown', this.jumpToEnd);
    element.addEventListener('touchstart', this.touch, passive);
    element.addEventListener('touchend', () => (this.isFlung = this.phase !== 'idle'), passive);
  }

  /** Returns the origin for the content in the plane. */
  write(item: ScrollItem): Point {
    const { native, sizer, plane, x, y } = this;
    // When snapping starts, Firefox may go to the first stop unless it is told where to be.
    if (item.stops.length > 0 && this.item.stops.length === 0) this.mustMove = true;
    const { size, offset, range, axes, isClipped, isRightToLeft } = (this.item = item);
    const isMoving = this.phase !== 'idle';
    if (x.follow(offset.x, range.x, size.width, isMoving)) this.mustMove = true;
    if (y.follow(offset.y, range.y, size.height, isMoving)) this.mustMove = true;

    const hasOwnThumbs = item.showsIndicators && scrollbarsTakeRoom(this.frame);
    const isBarless = hasOwnThumbs || !item.showsIndicators;
    native.attribute('class', isBarless ? 'quoin-scroller quoin-barless' : 'quoin-scroller');
    for (const [axis, track] of [
      ['horizontal', x],
      ['vertical', y],
    ] as const) {
      if (hasOwnThumbs && track.travel > 0)
        this.thumbs[axis] ??= new ScrollThumb(native.element, axis);
      this.thumbs[axis]?.write(item, track, isMoving);
    }
    writeFocusRing(native, item.focusRing);
    native.style('direction', isRightToLeft ? 'rtl' : 'ltr');
    native.style('overflow-x', axes === 'vertical' || item.isDisabled ? 'hidden' : 'auto');
    native.style('overflow-y', axes === 'horizontal' || item.isDisabled ? 'hidden' : 'auto');

    native.style('scroll-snap-type', item.stops.length > 0 ? 'both mandatory' : '');
    const { top, leading, bottom, trailing } = item.padding;
    native.style('scroll-padding-block', `${px(top)} ${px(bottom)}`);
    native.style('scroll-padding-inline', `${px(leading)} ${px(trailing)}`);
    // A browser lets only what can scroll bounce, so content that fits gets a pixel to scroll by.
    const keeps = (axis: Axis, travel: number) =>
      (axes === axis || axes === 'both') &&
      (item.bounce === 'always' || (item.bounce === 'basedOnSize' && travel > 0));
    native.style('overscroll-behavior-x', keeps('horizontal', x.travel) ? 'contain' : '');
    native.style('overscroll-behavior-y', keeps('vertical', y.travel) ? 'contain' : '');
    sizer.style('width', px(size.width + (x.travel || Number(keeps('horizontal', 0)))));
    sizer.style('height', px(size.height + (y.travel || Number(keeps('vertical', 0)))));
    // A scrolling element always clips, except what is positioned against something outside it.
    sizer.attribute('class', isClipped ? 'quoin-clipped' : 'quoin-unclipped');
    plane.style('position', 'absolute');
    plane.style('inset-inline-start', '0');
    plane.style('top', '0');
    plane.style('width', px(size.width));
    const moved = scrollShift({ x: x.position, y: y.position }, isRightToLeft);
    plane.style('translate', isClipped ? '' : `${px(moved.x)} ${px(moved.y)}`);

    const drift = { x: x.offset - x.position, y: y.offset - y.position };
    this.stops.write(item, drift);
    return scrollShift(drift, isRightToLeft);
  }

  /** Call once the content is in place. An element that was moved in the DOM has lost its position. */
  finish(wasMoved: boolean, mayHaveNewTabStops: boolean): void {
    const { native, x, y, item } = this;

    const canScroll = !item.isDisabled && x.travel + y.travel > 0;
    native.attribute('tabindex', this.tabStop.tabIndex(canScroll, mayHaveNewTabStops));
    this.restore(wasMoved);
  }

  /** Takes the element to where it belongs. One that is hidden cannot be scrolled, and must wait. */
  restore(wasMoved: boolean): void {
    const { x, y } = this;
    this.mustMove ||= wasMoved && x.position + y.position > 0;
    if (!this.mustMove || !this.isShown) return;
    this.native.element.scrollLeft = this.item.isRightToLeft ? -x.position : x.position;
    this.native.element.scrollTop = y.position;
    this.mustMove = false;
  }

  /** Whether the browser has moved the element since it was last read or written. */
  get hasUnreportedScroll(): boolean {
    const { scrollLeft, scrollTop } = this.native.element;
    const dx = Math.abs(scrollLeft) - this.x.position;
    const dy = scrollTop - this.y.position;
    // An element that is not shown claims to be at its start.
    return !this.mustMove && Math.max(Math.abs(dx), Math.abs(dy)) >= 1 && this.isShown;
  }

  private get isShown(): boolean {
    return !hasPageLayout(this.frame) || this.native.element.getClientRects().length > 0;
  }

  /** Tells the view where the element is. */
  readonly report = (): void => {
    const { x, y } = this;
    const { element } = this.native;
    const hasNews = this.phase === 'idle' ? this.hasUnreportedScroll : this.isShown;
    if (!hasNews || this.mustMove) return;
    x.read(this.item.isRightToLeft ? -element.scrollLeft : element.scrollLeft);
    y.read(element.scrollTop);
    clearTimeout(this.quietTimer);
    if (!('onscrollend' in element)) this.quietTimer = setTimeout(this.rest, QUIET);
    else if (!this.isTouched) this.quietTimer = setTimeout(this.rest, LONGEST_QUIET);
    this.enter(this.isFlung ? 'decelerating' : 'interacting');
  };

  private readonly touch = () => {
    this.isFlung = false;
    this.isTouched = true;
    this.item.port.didTouch();
  };

  private readonly end = ({ timeStamp }: Event) => {
    const isStep = timeStamp - this.lastEnd < STEP_GAP && hasPageLayout(this.frame);
    this.lastEnd = timeStamp;
    clearTimeout(this.quietTimer);
    if (isStep) this.quietTimer = setTimeout(this.rest, STEP_GAP);
    else this.rest();
  };

  private readonly rest = () => {
    clearTimeout(this.quietTimer);
    this.isFlung = this.isTouched = false;
    if (this.phase !== 'idle') this.enter('idle');
  };

  /** The browser would glide to where the end was when the key went down. Lazy content moves it. */
  private readonly jumpToEnd = (event: KeyboardEvent) => {
    const { element } = this.native;
    const isOwn = event.target === element && !this.item.isDisabled && this.y.travel > 0;
    if (!isOwn || (event.key !== 'Home' && event.key !== 'End')) return;
    event.preventDefault();
    element.scrollTop = event.key === 'End' ? this.y.travel : 0;
  };

  private enter(phase: ScrollPhase): void {
    this.phase = phase;
    this.item.port.didScroll({ x: this.x.offset, y: this.y.offset }, phase);
  }
}
