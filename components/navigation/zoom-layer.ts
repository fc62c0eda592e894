import {
  child,
  fading,
  group,
  transforming,
  wrap,
  type Item,
} from '../../renderer/display/index.js';
import {
  ListeningLayer,
  locate,
  ModifierLayer,
  playedProp,
  transformBetween,
  type Layer,
} from '../../renderer/layout/index.js';
import { interpolate } from '../../renderer/animation/index.js';
import {
  IDENTITY,
  moveRect,
  ORIGIN,
  rectAt,
  transformRect,
  type Proposal,
  type Rect,
  type Size,
} from '../../renderer/values/index.js';

/** Marks a view for a zoom to start from. Its props are the id and its namespace, as one key. */
export class ZoomSourceLayer extends ListeningLayer<string> {}

/** The share of the way in which the page becomes opaque. */
const FADE = 0.3;
/** The scale that a page with no source in sight starts at. */
const UNMATCHED_SCALE = 0.8;

/** It is looked for only as a zoom starts, so that a grid of many sources pays nothing for them. */
function findSource(layer: Layer, key: string, apart: Layer): Layer | undefined {
  if (layer === apart) return undefined;
  if (layer instanceof ZoomSourceLayer && layer.props === key) return layer;
  for (const inner of layer.activeChildren) {
    const found = findSource(inner, key, apart);
    if (found) return found;
  }
  return undefined;
}

/** What is seen of a presented view. A sheet's card lies somewhere in a frame that takes all the room. */
function shownRect(item: Item): Rect {
  const only = item.kind === 'group' && item.children.length === 1 && item.children[0];
  if (!only || item.element?.attributes.role === 'dialog') return item.bounds;
  return moveRect(shownRect(only.item), only.x, only.y);
}

/** Shows a page between the frame of its source, at a `progress` of 0, and its own. */
export class ZoomLayer extends ModifierLayer<{ source: string; progress: number }> {
  static readonly playsTimeline = true;
  private readonly keys = { fade: {}, frame: {}, clip: {}, content: {} };
  /** A zoom has a layer of its own, and keeps to the frame that it found at its start. */
  private start: Rect | undefined = undefined;

  protected override paint(proposal: Proposal, size: Size) {
    const page = super.paint(proposal, size);
    if (!page) return undefined;
    const { keys } = this;
    const own = shownRect(page);
    if (own.width * own.height === 0) return page;
    const start = (this.start ??= this.findStart(own));
    const progress = playedProp(this, 'progress', (props) => props.progress, 'motion');
    const frame = progress.map((share) => {
      const { x, y, width, height } = interpolate(start, own, share);
      return { ...IDENTITY, a: width / own.width, d: height / own.height, tx: x, ty: y };
    });
    // The frame is stretched and the content stretched back, so that the compositor can play the clip too.
    const content = frame.map(({ a, d }) => {
      const even = Math.max(a, d);
      const [x, y] = [even / (a || 1), even / (d || 1)];
      return { ...IDENTITY, a: x, d: y, tx: ((1 - x) * own.width) / 2 };
    });
    const box = { width: own.width, height: own.height };
    const inner = group(box, [child(page, -own.x, -own.y)], {
      key: keys.content,
      ...transforming(content),
    });
    const clipped = wrap(box, inner, { key: keys.clip, clip: 'rectangle' });
    const whole = wrap(box, clipped, { key: keys.fade, isComposited: true });
    const moved = wrap(box, whole, { key: keys.frame, ...transforming(frame) });
    return wrap(size, moved, fading(progress.map((share) => share / FADE)));
  }

  /** The nearest page under this one comes first, since an id may be in several. */
  private findStart(own: Rect): Rect {
    const { node, props } = this;
    const { container } = node;
    for (const place of [...(container?.children.toReversed() ?? []), node.tree.rootLayer]) {
      const source = findSource(place, props.source, node.outermost);
      const size = source && locate(source)?.size;
      if (container && source && size)
        return transformRect(rectAt(ORIGIN, size), transformBetween(source, container));
    }
    const [width, height] = [own.width * UNMATCHED_SCALE, own.height * UNMATCHED_SCALE];
    return {
      x: own.x + (own.width - width) / 2,
      y: own.y + (own.height - height) / 2,
      width,
      height,
    };
  }
}
