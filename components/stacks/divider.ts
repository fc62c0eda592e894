import type { ReactElement } from 'react';
import { shape } from '../../renderer/display/index.js';
import {
  displayScaleKey,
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
    const pixel = 1 / this.environment.get(displayScaleKey);
    const { width, height } = takeProposal(proposal);
    return this.parent?.axis === 'horizontal' ? { width: pixel, height } : { width, height: pixel };
  }

  protected override paint(_: Proposal, size: Size) {
    return shape(
      this,
      size,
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
