import {
  frameIn,
  locate,
  type Layer,
  type Notice,
  type Observer,
} from '../../renderer/layout/index.js';
import {
  clamp,
  insetRect,
  intersectRect,
  isRightToLeft,
  rectContains,
  TOLERANCE,
  type Rect,
} from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import { ReportingLayer } from '../preferences/preference.js';
import { barEdgesIn } from '../safe-area/yielding-bar.js';
import { scrollersAround } from './find-scrollers.js';

export interface ScrollVisibilityOptions {
  /**
   * The share of the view that has to be in sight, from 0 to 1.
   * @default 0.5
   */
  threshold?: number;
}

/** The part of a scroll view that no bar lies over. */
function openingOf(scroller: Layer): Rect {
  const { width = 0, height = 0 } = locate(scroller)?.size ?? {};
  const { top, leading, bottom, trailing } = barEdgesIn(scroller);
  const x = isRightToLeft(scroller.environment) ? trailing : leading;
  return { x, y: top, width: width - leading - trailing, height: height - top - bottom };
}

/** A view that is larger than the opening counts as whole while it fills that. */
function shareIn(frame: Rect, opening: Rect): number {
  if (frame.width * frame.height === 0)
    return Number(rectContains(insetRect(opening, -TOLERANCE), frame));
  const seen = intersectRect(frame, opening);
  const most = Math.min(frame.width, opening.width) * Math.min(frame.height, opening.height);
  return most > 0 ? (seen.width * seen.height) / most : 0;
}

class VisibilityLayer
  extends ReportingLayer<{ threshold: number; handler: (isVisible: boolean) => void }>
  implements Observer
{
  override readonly observer = this;
  private isVisible = false;

  observe(): Notice | undefined {
    const passes = (scroller: Layer) => {
      const frame = frameIn(this, scroller);
      const share = frame ? shareIn(frame, openingOf(scroller)) : 0;
      return share > 0 && share >= this.props.threshold - 1e-6;
    };
    return this.report(scrollersAround(this).every(passes));
  }

  retire(): Notice | undefined {
    return this.report(false);
  }

  private report(isVisible: boolean): Notice | undefined {
    if (isVisible === this.isVisible) return undefined;
    this.isVisible = isVisible;
    const deliver = () => this.props.handler(isVisible);
    return { layer: this, subject: 'onScrollVisibilityChange()', deliver };
  }
}

/**
 * Calls a handler when enough of the view comes into sight in the scroll views around it, and when that
 * ends. What lies under a bar is not in sight.
 * @example onScrollVisibilityChange(setIsPlaying, { threshold: 0.8 })
 */
export const onScrollVisibilityChange = defineModifier(
  'onScrollVisibilityChange',
  (chain, handler: (isVisible: boolean) => void, options: ScrollVisibilityOptions = {}) => {
    const { check } = chain;
    const given = check.number('threshold', check.options(options, ['threshold']).threshold);
    chain.wrap(VisibilityLayer, {
      threshold: clamp(given ?? 0.5, 0, 1),
      handler: check.callback('the handler', handler),
    });
  },
);
