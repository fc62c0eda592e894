import { wrap } from '../../renderer/display/index.js';
import { PaintingLayer, zIndexKey } from '../../renderer/layout/index.js';
import { clamp, type Proposal, type Size } from '../../renderer/values/index.js';
import { modifier, type Modifier } from '../core/modifier.js';

class OpacityLayer extends PaintingLayer<number> {
  protected override paint(proposal: Proposal, size: Size) {
    return wrap(size, super.paint(proposal, size), {
      opacity: clamp(this.fade('opacity', this.props), 0, 1),
    });
  }
}

/**
 * Fades each shape and text in the view, from 1 (opaque) to 0. At 0 it takes no taps.
 * @example opacity(0.5)
 */
export const opacity = (value: number): Modifier =>
  modifier('opacity', (chain) => {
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
export const hidden = (): Modifier =>
  modifier('hidden', (chain) => chain.wrap(HiddenLayer, undefined));

/**
 * Paints the view in front of siblings with a lower index, which is 0 by default. The order of
 * reading and of focus stays as written.
 * @example zIndex(1)
 */
export const zIndex = (index: number): Modifier =>
  modifier('zIndex', (chain) => {
    const bounded = typeof index === 'number' ? clamp(index, -1e300, 1e300) : index;
    chain.carry(zIndexKey, chain.check.number('the index', bounded) ?? 0);
  });
