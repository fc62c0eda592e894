import type { ReactElement } from 'react';
import { child, group, paintedShape, type Item } from '../../renderer/display/index.js';
import {
  fixedRange,
  playedPaint,
  playedValue,
  type LengthRange,
} from '../../renderer/layout/index.js';
import {
  along,
  resolveStyle,
  type Axis,
  type ShapeStyle,
  type Size,
} from '../../renderer/values/index.js';
import type { ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { capsuleOf, THUMB, TrackLayer } from './parts.js';

const TRACK: Size = { width: 61, height: 28 };
const MARGIN = (TRACK.height - THUMB.height) / 2;

/** How far the thumb goes from off to on. */
export const SWITCH_TRAVEL = TRACK.width - THUMB.width - 2 * MARGIN;

interface SwitchState {
  /** From 0, off, to 1, on. */
  readonly position: number;
  readonly style: ShapeStyle;
}

class SwitchLayer extends TrackLayer<SwitchState> {
  protected measure(): Size {
    return TRACK;
  }

  protected override sizeAtHand(): Size {
    return TRACK;
  }

  protected override findRange(axis: Axis): LengthRange {
    return fixedRange(along(axis, TRACK));
  }

  protected override paint(): Item {
    const paint = playedPaint(this, resolveStyle(this.props.style, this.environment));
    const position = playedValue(this, 'thumb', this.props.position, 'motion');
    const track = paintedShape(this, TRACK, capsuleOf(TRACK), paint);
    return group(TRACK, [child(track), this.paintThumb(TRACK, MARGIN, position)]);
  }
}

/** The track and the thumb of a Toggle. */
export function Switch({ position, style, modifiers }: SwitchState & ViewProps): ReactElement {
  return useView('Toggle', modifiers).render(SwitchLayer, { position, style });
}
