import type { ReactElement, Ref } from 'react';
import {
  child,
  group,
  paintedShape,
  shape,
  Timeline,
  type Child,
  type Item,
  type ItemKey,
} from '../../renderer/display/index.js';
import { Layer, playedPaint } from '../../renderer/layout/index.js';
import { ViewNode } from '../../renderer/tree/index.js';
import {
  isRightToLeft,
  resolveColor,
  resolveStyle,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import type { ViewProps } from '../core/modifier.js';
import { useView, withNodeRef } from '../core/use-view.js';
import { capsuleOf, THUMB, TrackLayer } from './parts.js';

const IDEAL_WIDTH = 160;
const SLIDER_HEIGHT = 31;

interface Filling {
  /** How much of the track is tinted, from 0 to 1. */
  readonly share: number;
}

/** A grey track across a frame, of which a share is tinted. */
function paintBar(
  layer: Layer<Filling>,
  fillKey: ItemKey,
  frame: Size,
  height: number,
  share: number,
): Child[] {
  const { environment } = layer;
  const whole = { width: frame.width, height };
  const part = { width: Math.max(0, frame.width * share), height };
  const y = (frame.height - height) / 2;
  const track = shape(
    layer,
    whole,
    capsuleOf(whole),
    layer.fade('track', resolveColor('fill', environment)),
  );
  const paint = playedPaint(layer, resolveStyle('tint', environment));
  const filled = paintedShape(layer, part, capsuleOf(part), paint, { key: fillKey });
  return [
    child(track, 0, y),
    child(filled, isRightToLeft(environment) ? frame.width - part.width : 0, y),
  ];
}

class ProgressBarLayer extends Layer<Filling & { height: number }> {
  private readonly fillKey = {};

  protected measure({ width = IDEAL_WIDTH }: Proposal): Size {
    return { width, height: this.props.height };
  }

  protected override paint(_: Proposal, size: Size): Item {
    return group(
      size,
      paintBar(this, this.fillKey, size, size.height, this.tween('share', this.props.share)),
    );
  }

  protected override didChange(): void {
    this.repaint();
  }
}

class SliderLayer extends TrackLayer<Filling> {
  private readonly fillKey = {};

  protected measure({ width = IDEAL_WIDTH }: Proposal): Size {
    return { width: Math.max(width, THUMB.width), height: SLIDER_HEIGHT };
  }

  protected override paint(_: Proposal, size: Size): Item {
    const share = this.tween('share', this.props.share);
    const thumb = this.paintThumb(size, 0, Timeline.still(share));
    return group(size, [...paintBar(this, this.fillKey, size, 6, share), thumb], {
      responder: { fillsFrame: true },
    });
  }
}

/** Its `height` must not change. */
export function ProgressBar({
  share,
  height = 4,
  modifiers,
}: Filling & ViewProps & { height?: number }): ReactElement {
  return useView('ProgressView', modifiers).render(ProgressBarLayer, { share, height });
}

/** All of its frame takes touches. */
export function SliderBar({
  share,
  modifiers,
  ref,
}: Filling & ViewProps & { ref: Ref<ViewNode> }): ReactElement {
  return withNodeRef(useView('Slider', modifiers).render(SliderLayer, { share }), ref);
}
