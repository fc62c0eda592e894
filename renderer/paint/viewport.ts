import {
  IDENTITY,
  ZERO_SIZE,
  ancestorsOf,
  at,
  chainProjections,
  clamp,
  cornersOf,
  hasPageLayout,
  invertProjection,
  listen,
  projectRect,
  projectionOnto,
  rectAt,
  scaling,
  translation,
  type Projection,
  type Rect,
  type Size,
} from '../values/index.js';
import { Box } from './dom/box.js';
import { LONGEST_ELEMENT } from './dom/scroll-track.js';

/** Corners that lie closer together would say too little about a turn. */
const SHORTEST_BASE = 100;

const cornerMarks = new WeakMap<Element, { holder: HTMLElement; marks: Box[] }>();

function marksIn(element: Element): Box[] {
  const known = cornerMarks.get(element);
  if (known?.holder.parentNode === element) return known.marks;
  const addTo = (parent: Element) => {
    const mark = parent.appendChild(element.ownerDocument.createElement('div'));
    mark.style.cssText = 'all: initial; position: absolute; left: 0; top: 0; contain: strict';
    return mark;
  };
  const holder = addTo(element);
  const marks = Array.from({ length: 4 }, () => new Box(addTo(holder)));
  cornerMarks.set(element, { holder, marks });
  return marks;
}

/** The CSS `zoom` that an element is under. A browser that cannot say also leaves it out of boxes. */
export function zoomOf(element: Element): number {
  const { currentCSSZoom } = element as Partial<Element>;
  const own = (each: Element) => parseFloat(getComputedStyle(each).zoom) || 1;
  return (
    currentCSSZoom ?? [element, ...ancestorsOf(element)].reduce((zoom, each) => zoom * own(each), 1)
  );
}

/**
 * From a positioned element's coordinates to the window's, however the page has turned, scaled or
 * tilted it. Browsers give only upright boxes, so it asks where they have put four points.
 */
export function toWindow(element: Element, size: Size): Projection {
  if (hasPageLayout(element)) {
    const side = (length: number) => clamp(Math.ceil(length), SHORTEST_BASE, LONGEST_ELEMENT);
    const base = { x: 0, y: 0, width: side(size.width), height: side(size.height) };
    const marks = marksIn(element);
    cornersOf(base).forEach((corner, index) => at(marks, index).frame(rectAt(corner, ZERO_SIZE)));
    const zoom = 'currentCSSZoom' in element ? 1 : zoomOf(element);
    const corners = marks.map((mark) => {
      const { x, y } = mark.element.getBoundingClientRect();
      return { x: x * zoom, y: y * zoom };
    });
    const projection = projectionOnto(base, corners);
    if (invertProjection(projection)) return projection;
  }
  const { left, top, width, height } = element.getBoundingClientRect();
  const scaleX = width / size.width || 1;
  return chainProjections(scaling(scaleX, height / size.height || scaleX), translation(left, top));
}

/** The inverse of `toWindow`. */
export const fromWindow = (element: Element, size: Size): Projection =>
  invertProjection(toWindow(element, size)) ?? chainProjections(IDENTITY);

/** The upright box around the window, in the coordinates of an element of this size. */
export function viewportIn(element: Element, size: Size): Rect {
  const { innerWidth = 0, innerHeight = 0 } = element.ownerDocument.defaultView ?? {};
  const window = { x: 0, y: 0, width: innerWidth, height: innerHeight };
  return projectRect(window, fromWindow(element, size));
}

/** Calls back when anything around an element scrolls. Returns the function that stops it. */
export function watchScrolling(element: Element, listener: (event: Event) => void): () => void {
  // A scroll event does not leave its shadow root.
  const roots = new Set([element, ...ancestorsOf(element)].map((each) => each.getRootNode()));
  roots.add(element.ownerDocument);
  const stops = [...roots].map((root) => listen(root, { scroll: listener }, { capture: true }));
  return () => stops.forEach((stop) => stop());
}

/** The same, and also when the window is resized. */
export function watchViewport(element: Element, listener: () => void): () => void {
  const view = element.ownerDocument.defaultView;
  const stops = [watchScrolling(element, listener), view && listen(view, { resize: listener })];
  return () => stops.forEach((stop) => stop?.());
}
