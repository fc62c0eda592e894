import type { ScrollItem } from '../../display/index.js';
import type { Point } from '../../values/index.js';
import { Box } from './box.js';
import { px } from './px.js';
import { syncChildren } from './sync-children.js';

/** Empty elements for the browser to snap to. */
export class ScrollStops {
  /** By place. A browser follows the element that it last snapped to, so none may move. */
  private markers = new Map<string, Element>();

  constructor(private readonly holder: Box<HTMLElement>) {
    holder.style('position', 'relative');
  }

  /** `drift` is how far the view's offset is ahead of the element's position. */
  write({ stops, padding }: ScrollItem, drift: Point): void {
    if (stops.length + this.markers.size === 0) return;
    // The browser brings a marker to the inside of the padding.
    this.holder.style('top', px(padding.top));
    this.holder.style('inset-inline-start', px(padding.leading));
    const markers = new Map<string, Element>();
    for (const stop of stops) {
      const x = px(Math.max(0, stop.x - drift.x));
      const y = px(Math.max(0, stop.y - drift.y));
      const place = `${x} ${y}`;
      markers.set(place, this.markers.get(place) ?? this.create(x, y));
    }
    this.markers = markers;
    syncChildren(this.holder.element, [...markers.values()]);
  }

  private create(x: string, y: string): Element {
    const marker = new Box(this.holder.element.ownerDocument.createElement('div'));
    marker.attribute('class', 'quoin-stop');
    marker.style('inset-inline-start', x);
    marker.style('top', y);
    return marker.element;
  }
}
