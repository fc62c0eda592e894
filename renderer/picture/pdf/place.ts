import type { BlendMode } from '../../display/index.js';
import {
  compose,
  IDENTITY,
  intersectRect,
  invert,
  rectContains,
  transformPoint,
  transformRect,
  type Path,
  type Point,
  type Rect,
  type Transform,
} from '../../values/index.js';
import type { Content } from './content.js';

interface Clip {
  readonly path: Path;
  readonly eoFill: boolean;
  readonly fromPage: Transform;
}

/** What the groups around an item hand down to it. */
export interface Place {
  readonly content: Content;
  readonly opacity: number;
  readonly blendMode: BlendMode;
  readonly toPage: Transform;
  /** The part of the page that the clips leave, and the clips themselves. */
  readonly visible: Rect;
  readonly clips: readonly Clip[];
  /** Whether letters are painted and can be copied, or only one of the two. */
  readonly shows: 'all' | 'ink' | 'words';
}

export const placeOnPage = (content: Content, visible: Rect): Place => ({
  content,
  opacity: 1,
  blendMode: 'normal',
  toPage: IDENTITY,
  visible,
  clips: [],
  shows: 'all',
});

export const inGroup = (place: Place, content: Content): Place => ({
  ...place,
  content,
  opacity: 1,
  blendMode: 'normal',
});

/** Also writes the transform. */
export function transformed(place: Place, transform: Transform): Place {
  place.content.transform(transform);
  return { ...place, toPage: compose(transform, place.toPage) };
}

export const limitedTo = (place: Place, area: Rect): Place => ({
  ...place,
  visible: intersectRect(place.visible, transformRect(area, place.toPage)),
});

/** Also writes the clip. */
export function clipped(place: Place, path: Path, eoFill = false): Place {
  place.content.clip(path, eoFill);
  const clip = { path, eoFill, fromPage: invert(place.toPage) ?? IDENTITY };
  return { ...limitedTo(place, path.boundingRect), clips: [...place.clips, clip] };
}

export function isSeen({ toPage, visible, clips }: Place, point: Point): boolean {
  const onPage = transformPoint(point, toPage);
  return (
    rectContains(visible, onPage) &&
    clips.every(({ path, eoFill, fromPage }) =>
      path.contains(transformPoint(onPage, fromPage), { eoFill }),
    )
  );
}
