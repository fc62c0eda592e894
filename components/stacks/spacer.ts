import type { ReactElement } from 'react';
import {
  DEFAULT_GAP,
  EMPTY_EDGE,
  measureRange,
  SPACER_EDGE,
  spacingByAxis,
  type LengthRange,
} from '../../renderer/layout/index.js';
import type { Axis, Proposal, Size } from '../../renderer/values/index.js';
import type { ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { TurningLayer } from './turning-layer.js';

export interface SpacerProps extends ViewProps {
  /** @default 8 */
  minLength?: number;
}

const SPACINGS = {
  horizontal: spacingByAxis(SPACER_EDGE, EMPTY_EDGE),
  vertical: spacingByAxis(EMPTY_EDGE, SPACER_EDGE),
  both: spacingByAxis(SPACER_EDGE, SPACER_EDGE),
};

class SpacerLayer extends TurningLayer<number> {
  override get priority(): number {
    return -Infinity;
  }

  private growsAlong(axis: Axis): boolean {
    return (this.parent?.axis ?? axis) === axis;
  }

  protected measure(proposal: Proposal): Size {
    return this.sizeAtHand(proposal);
  }

  protected override sizeAtHand({ width = 0, height = 0 }: Proposal): Size {
    return {
      width: this.growsAlong('horizontal') ? Math.max(width, this.props) : 0,
      height: this.growsAlong('vertical') ? Math.max(height, this.props) : 0,
    };
  }

  protected override findRange(axis: Axis): LengthRange {
    return measureRange(this, axis, undefined, true);
  }

  protected override findSpacing() {
    return SPACINGS[this.parent?.axis ?? 'both'];
  }
}

/**
 * Takes the room that is left along its stack's axis, or along both axes outside a stack.
 * @example <HStack><Text>Left</Text><Spacer /><Text>Right</Text></HStack>
 */
export function Spacer({ minLength, modifiers }: SpacerProps): ReactElement {
  const view = useView('Spacer', modifiers);
  return view.render(SpacerLayer, view.check.length('minLength', minLength) ?? DEFAULT_GAP);
}
