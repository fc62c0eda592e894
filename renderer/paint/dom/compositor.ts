import { clock } from '../../animation/index.js';
import {
  periodFrom,
  sample,
  Timeline,
  withoutTail,
  type Period,
  type Sample,
} from '../../display/index.js';
import { at, equal } from '../../values/index.js';
import type { AnimatedProperty } from './animated-properties.js';
import { Finisher, HOLD } from './finisher.js';

interface Playing {
  readonly timeline: Timeline<never>;
  readonly animation: Animation;
  readonly period: Period;
  /** When it is as good as at rest, if it comes to rest in its period. */
  readonly restsAt: number | undefined;
}

/** The shares of what is left of two timelines at which they are compared. */
const PROBES = [0, 0.013, 0.11, 0.37, 0.79, 1];

/** Each frame makes its timelines anew, so only their values tell whether one was interrupted. */
function isSameFuture<T>(
  { measure }: AnimatedProperty<T>,
  old: Timeline<T>,
  fresh: Timeline<T>,
): boolean {
  if (old === fresh) return true;
  if (old.end !== fresh.end || old.loop?.period !== fresh.loop?.period) return false;
  const { start, end } = periodFrom(fresh, fresh.time);
  return PROBES.every((share) => {
    const time = fresh.time + share * (end - start);
    const before = measure(old.at(time));
    return measure(fresh.at(time)).every(
      (number, index) => Math.abs(number - at(before, index)) < 1e-3,
    );
  });
}

function keyframesOf<T>(
  property: AnimatedProperty<T>,
  samples: readonly Sample<T>[],
  start: number,
  end: number,
) {
  return {
    [property.name]: property.toCss(samples.map(({ value }) => value)),
    offset: samples.map(({ time }) => (time - start) / (end - start)),
  };
}

/** An element's timeline counts from when its own window began, which may be a frame's. */
const startTimeIn = ({ ownerDocument: { defaultView } }: Element, seconds: number) =>
  seconds * 1000 + performance.timeOrigin - (defaultView?.performance ?? performance).timeOrigin;

/**
 * Hands timelines to the browser as Web Animations, one for each property of an element. They have
 * plain keyframes only: `composite: 'add'` and `linear()` would keep them on the main thread.
 */
export class Compositor {
  private readonly playing = new Map<Element, Map<string, Playing>>();
  /** Neighbours mostly move alike, and can then share their keyframes. */
  private readonly latest = new Map<string, Playing>();
  private readonly finisher = new Finisher();

  /** `repaintsAtRest` says that a frame comes when a timeline ends, and stops its animation. */
  constructor(private readonly repaintsAtRest: boolean) {}

  /** Plays a timeline, unless the element does so already. */
  play<T>(element: Element, property: AnimatedProperty<T>, timeline: Timeline<T>): void {
    const old = this.playing.get(element)?.get(property.name);
    if (old && isSameFuture(property, old.timeline, timeline)) return;
    old?.animation.cancel();
    this.start(element, property, timeline, timeline.time);
  }

  stop(element: Element, property: string): void {
    const own = this.playing.size > 0 ? this.playing.get(element) : undefined;
    own?.get(property)?.animation.cancel();
    if (own?.delete(property) && own.size === 0) this.playing.delete(element);
  }

  /** An endless animation of an element that has left the page would go on for good. */
  endFrame(container: Element): void {
    this.latest.clear();
    for (const element of this.playing.keys())
      if (!container.contains(element)) this.stopAll(element);
    this.finisher.schedule();
  }

  dispose(): void {
    for (const element of this.playing.keys()) this.stopAll(element);
    this.finisher.schedule();
  }

  private start<T>(
    element: Element,
    property: AnimatedProperty<T>,
    timeline: Timeline<T>,
    time: number,
  ): void {
    const period = periodFrom(timeline, time);
    const { effect, restsAt } = this.effectFor(element, property, timeline, period);
    const animation = new Animation(effect, element.ownerDocument.timeline);
    animation.startTime = startTimeIn(element, period.start);
    if (!period.repeats && period.end < timeline.end) {
      animation.onfinish = () => {
        animation.cancel();
        this.start(element, property, timeline, Math.max(period.end, clock().now()));
        this.finisher.schedule();
      };
    }
    if (restsAt !== undefined && !this.repaintsAtRest) this.finisher.add(animation, restsAt);
    const playing = { timeline: timeline as Timeline<never>, animation, period, restsAt };
    const own = this.playing.get(element) ?? new Map<string, Playing>();
    this.playing.set(element, own.set(property.name, playing));
    this.latest.set(property.name, playing);
  }

  private effectFor<T>(
    element: Element,
    property: AnimatedProperty<T>,
    timeline: Timeline<T>,
    period: Period,
  ): { effect: KeyframeEffect; restsAt: number | undefined } {
    const other = this.latest.get(property.name);
    const source = other?.animation.effect;
    if (
      other &&
      source &&
      equal(other.period, period) &&
      isSameFuture(property, other.timeline, timeline)
    ) {
      const effect = Object.assign(new KeyframeEffect(source as KeyframeEffect), {
        target: element,
      });
      return { effect, restsAt: other.restsAt };
    }
    const samples = sample(timeline, period, property.measure);
    const rests = period.end >= timeline.end;
    const shown = rests && !this.repaintsAtRest ? withoutTail(samples, property.measure) : samples;
    const last = at(shown, shown.length - 1);
    const end = rests ? last.time + HOLD : period.end;
    const held = rests ? [...shown, { ...last, time: end }] : shown;
    const effect = new KeyframeEffect(element, keyframesOf(property, held, period.start, end), {
      duration: (end - period.start) * 1000,
      iterations: period.repeats ? Infinity : 1,
      // The element's own style is that of the end, so the last piece can just stop.
      fill: rests ? 'backwards' : 'both',
    });
    return { effect, restsAt: rests ? last.time : undefined };
  }

  private stopAll(element: Element): void {
    for (const { animation } of this.playing.get(element)?.values() ?? []) animation.cancel();
    this.playing.delete(element);
  }
}
