import { fading, wrap } from '../../renderer/display/index.js';
import { PaintingLayer, playedProp, zIndexKey } from '../../renderer/layout/index.js';
import { clamp, type Proposal, type Size } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';

class OpacityLayer extends PaintingLayer<number> {
  static readonly playsTimeline = true;

  protected override paint(proposal: Proposal, size: Size) {
    const opacity = playedProp(this, 'opacity', (value) => value, 'fade');
    return wrap(size, super.paint(proposal, size), fading(opacity));
  }
}

/**
 * Fades each shape and text in the view, from 1 (opaque) to 0. At 0 it takes no taps.
 * @example opacity(0.5)
 */
export const opacity = defineModifier('opacity', (chain, value: number) => {
  chain.wrap(OpacityLayer, clamp(chain.check.number('the opacity', value) ?? 1, 0, 1));
});

class HiddenLayer extends PaintingLayer<undefined> {
  protected override paint() {
    return undefined;
  }
}

/**
 * Keeps the view's place and state, but it is not painted, tapped or read out.
 * @example <Text modifiers={[!isReady && hidden()]}>Done</Text>
 */
export const hidden = defineModifier('hidden', (chain) => chain.wrap(HiddenLayer, undefined));

/**
 * Paints the view in front of siblings with a lower index, which is 0 by default. The order of
 * reading and of focus stays as written.
 * @example zIndex(1)
 */
export const zIndex = defineModifier('zIndex', (chain, index: number) => {
  const bounded = typeof index === 'number' ? clamp(index, -1e300, 1e300) : index;
  chain.carry(zIndexKey, chain.check.number('the index', bounded) ?? 0);
});
