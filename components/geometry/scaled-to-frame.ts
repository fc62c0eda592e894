import { child, group, wrap } from '../../renderer/display/index.js';
import {
  ALL_SAFE,
  guideOf,
  guideOfBox,
  locate,
  place,
  PLAIN_SPACING,
  SizingLayer,
  toGuidePair,
  type Alignment,
  type Guide,
  type GuidePair,
} from '../../renderer/layout/index.js';
import {
  clamp,
  finiteOrZero,
  isRightToLeft,
  scaling,
  UNSPECIFIED,
  type Proposal,
  type Size,
  type Transform,
} from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import type { ContentMode } from '../frames/aspect-ratio.js';

export interface ScaledToFrameOptions {
  /** Left out, the width follows the height. With neither, the frame is what is proposed. */
  width?: number;
  /** Left out, the height follows the width. */
  height?: number;
  /** @default 'fit' */
  contentMode?: ContentMode;
  /**
   * Lets the view only grow, or only shrink.
   * @default both
   */
  only?: 'grow' | 'shrink';
  /**
   * Where the scaled view lies in the frame.
   * @default 'center'
   */
  alignment?: Alignment;
}

interface Scaling extends Proposal {
  contentMode: ContentMode;
  only: ScaledToFrameOptions['only'];
  alignment: GuidePair;
}

class ScaledLayer extends SizingLayer<Scaling> {
  protected override measure(proposal: Proposal): Size {
    const ideal = this.inner.size(UNSPECIFIED);
    const scale = this.scale(proposal);
    const { width = ideal.width * scale, height = ideal.height * scale } = this.target(proposal);
    return { width, height };
  }

  protected override placeInner() {
    return place(this.inner, UNSPECIFIED);
  }

  protected override findGuide(proposal: Proposal, guide: Guide): number | undefined {
    const value = this.inner.explicitGuide(UNSPECIFIED, guide);
    if (value === undefined) return undefined;
    return value * this.scale(proposal) + this.offsetOn(this.props.alignment[guide.axis], proposal);
  }

  protected override findSpacing() {
    return PLAIN_SPACING;
  }

  protected override paint(proposal: Proposal, size: Size) {
    const item = this.inner.display(UNSPECIFIED);
    const element = { key: this, tag: 'div', attributes: {} } as const;
    const traits = { element, transform: this.transform(proposal) };
    // What is scaled has the view's own size. The frame's would be scaled too, and stick out.
    return item && group(size, [child(wrap(this.inner.size(UNSPECIFIED), item, traits))]);
  }

  override transformOf(): Transform | undefined {
    const placement = locate(this);
    return placement && this.transform(placement.proposal);
  }

  unsafeRegionFor() {
    return ALL_SAFE;
  }

  private target(proposal: Proposal): Proposal {
    return (this.props.width ?? this.props.height) === undefined ? proposal : this.props;
  }

  private scale(proposal: Proposal): number {
    const { contentMode, only } = this.props;
    const ideal = this.inner.size(UNSPECIFIED);
    const { width = NaN, height = NaN } = this.target(proposal);
    const ratios = [width / ideal.width, height / ideal.height].filter(Number.isFinite);
    if (ratios.length === 0) return 1;
    const scale = contentMode === 'fit' ? Math.min(...ratios) : Math.max(...ratios);
    return clamp(scale, only === 'grow' ? 1 : 0, only === 'shrink' ? 1 : Infinity);
  }

  private offsetOn(guide: Guide, proposal: Proposal): number {
    const line = guideOfBox(this.size(proposal), guide, this.check);
    return line - guideOf(this.inner, UNSPECIFIED, guide) * this.scale(proposal);
  }

  private transform(proposal: Proposal): Transform {
    const { horizontal, vertical } = this.props.alignment;
    const scale = this.scale(proposal);
    const x = this.offsetOn(horizontal, proposal);
    const spare = this.size(proposal).width - this.inner.size(UNSPECIFIED).width * scale;
    const tx = finiteOrZero(isRightToLeft(this.environment) ? spare - x : x);
    return { ...scaling(scale, scale), tx, ty: this.offsetOn(vertical, proposal) };
  }
}

/**
 * Lays the view out at its ideal size, and then scales it to a frame, like a picture.
 * @example scaledToFrame({ width: 120, height: 80 })
 * @example scaledToFrame({ only: 'shrink' }) // into whatever is proposed
 */
export const scaledToFrame = defineModifier(
  'scaledToFrame',
  (chain, options: ScaledToFrameOptions = {}) => {
    const { check } = chain;
    const names = ['width', 'height', 'contentMode', 'only', 'alignment'] as const;
    const { width, height, contentMode = 'fit', only, alignment } = check.options(options, names);
    chain.wrap(ScaledLayer, {
      width: check.length('width', width),
      height: check.length('height', height),
      contentMode: check.oneOf('contentMode', contentMode, ['fit', 'fill'] as const),
      only: only === undefined ? only : check.oneOf('only', only, ['grow', 'shrink'] as const),
      alignment: toGuidePair(alignment, check),
    });
  },
);
