import { SizingLayer } from '../../renderer/layout/index.js';
import { UNSPECIFIED, type Proposal } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';

/** `'fit'` stays within the room, and `'fill'` covers it. */
export type ContentMode = 'fit' | 'fill';

export interface AspectRatioOptions {
  /**
   * Width ÷ height.
   * @default that of the view's ideal size
   */
  ratio?: number;
  /** @default 'fit' */
  contentMode?: ContentMode;
}

class AspectRatioLayer extends SizingLayer<AspectRatioOptions> {
  override get followsIdealSize(): boolean {
    return this.props.ratio === undefined;
  }

  protected override innerProposal(proposal: Proposal): Proposal {
    const { width, height } = proposal;
    if (width === undefined && height === undefined) return proposal;
    const ratio = this.props.ratio ?? this.idealRatio();
    if (!(ratio > 0 && ratio < Infinity)) return proposal;
    const byWidth = width === undefined ? undefined : { width, height: width / ratio };
    const byHeight = height === undefined ? undefined : { width: height * ratio, height };
    if (!byWidth || !byHeight) return byWidth ?? byHeight ?? proposal;
    return byWidth.width <= byHeight.width === (this.props.contentMode === 'fit')
      ? byWidth
      : byHeight;
  }

  private idealRatio(): number {
    const { width, height } = this.inner.size(UNSPECIFIED);
    return width / height;
  }
}

/**
 * Proposes a size of a given ratio to the view. A view of a fixed size keeps that size.
 * @example aspectRatio({ ratio: 16 / 9, contentMode: 'fit' })
 */
export const aspectRatio = defineModifier(
  'aspectRatio',
  (chain, options: AspectRatioOptions = {}) => {
    const { check } = chain;
    const { contentMode = 'fit' } = check.options(options, ['ratio', 'contentMode']);
    const remedy = 'Pass a finite number above 0.';
    let ratio = check.number('ratio', options.ratio, remedy);
    if (ratio !== undefined && ratio <= 0) {
      check.warn('ratio', `ratio is ${ratio}, so it is ignored`, remedy);
      ratio = undefined;
    }
    const mode = check.oneOf('contentMode', contentMode, ['fit', 'fill']);
    chain.wrap(AspectRatioLayer, { ratio, contentMode: mode });
  },
);
