import type { ScrollItem } from '../../display/index.js';
import { ORIGIN, type Axis, type Point } from '../../values/index.js';
import type { GestureKind } from '../gesture-part.js';
import { minus, SLOP, type Touch } from '../touch.js';
import { ContinuousRecognizer, type ContinuousHandlers } from './continuous.js';
import { Velocity } from './velocity.js';

/** Where a drag is. `x` runs from the leading edge, as in `position` and `offset`. */
export interface DragValue {
  readonly location: Point;
  readonly startLocation: Point;
  /** From `startLocation` to `location`. */
  readonly translation: Point;
  /** In points per second. */
  readonly velocity: Point;
  /** Where it would come to rest if it were let go now. */
  readonly predictedEndLocation: Point;
  readonly predictedEndTranslation: Point;
}

export interface DragSettings extends ContinuousHandlers<DragValue> {
  /** Is asked at each move until the drag begins. One refusal ends it. */
  readonly accepts?: (value: DragValue) => boolean;
  /** Whether it takes a finger from the scroll views inside that could move with it. */
  readonly overridesScrolling?: (scrollers: readonly ScrollItem[], translation: Point) => boolean;
  readonly minimumDistance: number | undefined;
  readonly axis: Axis | undefined;
}

/** A prediction carries on at the present velocity for this many seconds. */
const GLIDE = 0.25;

/** Follows the first touch that it is offered. It keeps later ones from its rivals. */
export class DragRecognizer extends ContinuousRecognizer<DragValue, DragSettings> {
  private readonly startLocation = this.toSpace(this.entry.point);
  private location = this.startLocation;
  private readonly speeds = { x: new Velocity(), y: new Velocity() };

  holdsBack(rival: GestureKind): boolean {
    return rival === 'drag' || (rival === 'pinch' && this.touches.length === 1);
  }

  override keepsTouches(): boolean {
    const [touch] = this.touches;
    return touch !== undefined && (touch.isDragged || this.isOwnWay(touch));
  }

  down(touch: Touch): void {
    this.move(touch);
  }

  move(touch: Touch): void {
    if (touch !== this.touches[0]) return;
    this.location = this.toSpace(touch.point);
    this.speeds.x.add(this.location.x);
    this.speeds.y.add(this.location.y);
    if (this.state === 'active') this.report();
    else if (this.options.accepts?.(this.value(true)) === false) this.finish();
    else if (touch.travel < (this.options.minimumDistance ?? (this.beginsAtOnce ? 0 : SLOP)))
      return;
    else if (touch.travel === 0 || this.isOwnWay(touch)) this.claim();
    else if (touch.travel >= SLOP) this.finish();
  }

  up(touch: Touch): void {
    if (touch !== this.touches[0]) return;
    this.end();
    this.finish();
  }

  protected override report(): void {
    const [touch] = this.touches;
    if (touch && touch.travel >= SLOP && this.isOwnWay(touch)) touch.isDragged = true;
    super.report();
  }

  protected value(isAtRest: boolean): DragValue {
    const { location, startLocation, speeds } = this;
    const velocity = isAtRest ? ORIGIN : { x: speeds.x.current, y: speeds.y.current };
    const end = { x: location.x + velocity.x * GLIDE, y: location.y + velocity.y * GLIDE };
    return {
      location,
      startLocation,
      translation: minus(location, startLocation),
      velocity,
      predictedEndLocation: end,
      predictedEndTranslation: minus(end, startLocation),
    };
  }

  /** Whether another gesture has led to it, and no way remains to be told from scrolling. */
  private get beginsAtOnce(): boolean {
    return this.entry.part.follows !== undefined && this.options.axis === undefined;
  }

  /** A scroll view inside comes first, like any other child. */
  private isOwnWay({ heading, canScroll, start, point }: Touch): boolean {
    if (this.beginsAtOnce) return true;
    const { layer, innerScrollers } = this.entry;
    const rivals = innerScrollers.filter(
      ({ range }) => range[heading === 'vertical' ? 'y' : 'x'] > 0,
    );
    const yields = canScroll && rivals.length > 0 && layer.props.precedence !== 'high';
    if (yields && !this.options.overridesScrolling?.(rivals, minus(point, start))) return false;
    return (this.options.axis ?? heading) === heading;
  }
}
