import { Animation } from '../../renderer/animation/index.js';
import {
  child,
  roundedBox,
  shape,
  shifted,
  Timeline,
  wrap,
  type Child,
  type Item,
} from '../../renderer/display/index.js';
import { Guide, Layer, VerticalGuides } from '../../renderer/layout/index.js';
import {
  Environment,
  isRightToLeft,
  ORIGIN,
  Path,
  rectAt,
  resolveColor,
  type CornerRadii,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { withOpacity } from '../styling/styles.js';
import { centredBaseline } from './control.js';

/** How a thumb moves to a new place. */
export const SLIDE = Animation.snappy({ duration: 0.3 });

export const THUMB: Size = { width: 37, height: 24 };

export const THUMB_SHADOW = {
  color: /* @__PURE__ */ withOpacity('black', 0.2),
  radius: 2,
  y: 1,
} as const;

const ROUND: CornerRadii = [Infinity, Infinity, Infinity, Infinity];

export const capsuleOf = (size: Size): Path =>
  roundedBox(rectAt(ORIGIN, size), ROUND, 'continuous');

/** A control that is drawn, and has a thumb on a track. It lines up as a line of text would. */
export abstract class TrackLayer<Props> extends Layer<Props> {
  private readonly thumbKeys = { shape: {}, shadow: {} };
  private thumb: { item: Item; environment: Environment } | undefined = undefined;

  override declaresGuide(guide: Guide): boolean {
    return guide === VerticalGuides.firstTextBaseline;
  }

  protected override findGuide(proposal: Proposal): number {
    return centredBaseline(this.size(proposal).height, this.environment);
  }

  /** Its props only change how it looks, but a new font moves its baseline. */
  protected override didChange(hasNewEnvironment: boolean): void {
    if (hasNewEnvironment) this.invalidate();
    else this.repaint();
  }

  /** The white thumb, at a share of its way from the leading end. */
  protected paintThumb(size: Size, margin: number, position: Timeline<number>): Child {
    const travel = size.width - THUMB.width - 2 * margin;
    const isMirrored = isRightToLeft(this.environment);
    const shift = position.map((share) => ({ x: travel * (isMirrored ? 1 - share : share), y: 0 }));
    if (this.thumb?.environment !== this.environment)
      this.thumb = { item: this.makeThumb(), environment: this.environment };
    const thumb = this.thumb.item;
    return shifted(child(thumb, margin, (size.height - THUMB.height) / 2), shift);
  }

  private makeThumb(): Item {
    const { thumbKeys, environment } = this;
    const color = resolveColor(THUMB_SHADOW.color, environment);
    const filter = { type: 'shadow', x: 0, ...THUMB_SHADOW, color } as const;
    const body = shape(
      thumbKeys.shape,
      THUMB,
      capsuleOf(THUMB),
      resolveColor('thumb', environment),
    );
    return wrap(THUMB, body, { key: thumbKeys.shadow, filter });
  }
}
