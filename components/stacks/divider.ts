import type { ReactElement } from 'react';
import { shape } from '../../renderer/display/index.js';
import {
  displayScaleKey,
  layoutScaleIn,
  resolveColor,
  takeProposal,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import type { ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { TurningLayer } from './turning-layer.js';

export type DividerProps = ViewProps;

class DividerLayer extends TurningLayer<undefined> {
  protected measure(proposal: Proposal): Size {
    const pixel = 1 / layoutScaleIn(this.environment);
    const { width, height } = takeProposal(proposal);
    return this.parent?.axis === 'horizontal' ? { width: pixel, height } : { width, height: pixel };
  }

  protected override paint(_: Proposal, size: Size) {
    const { environment } = this;
    // Where it has a whole point of room, the line is still one pixel thick.
    const share = layoutScaleIn(environment) / environment.get(displayScaleKey);
    const side = this.parent?.axis === 'horizontal' ? 'width' : 'height';
    return shape(
      this,
      { ...size, [side]: size[side] * share },
      'rectangle',
      this.fade('paint', resolveColor('separator', this.environment)),
    );
  }
}

/**
 * A line one device pixel thick: upright in an HStack, and level anywhere else.
 * @example <VStack><Text>Above</Text><Divider /><Text>Below</Text></VStack>
 */
export function Divider({ modifiers }: DividerProps): ReactElement {
  return useView('Divider', modifiers).render(DividerLayer, undefined);
}
