import type { ReactElement } from 'react';
import { paintedShape } from '../../renderer/display/index.js';
import { Layer, playedPaint } from '../../renderer/layout/index.js';
import {
  checkColor,
  resolveStyle,
  takeProposal,
  type ColorValue,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import type { ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';

export interface ColorProps extends ViewProps {
  /** A system colour, or any other CSS colour. */
  color: ColorValue;
}

class ColorLayer extends Layer<ColorValue> {
  protected measure(proposal: Proposal): Size {
    return takeProposal(proposal);
  }

  protected override paint(_: Proposal, size: Size) {
    const paint = playedPaint(this, resolveStyle(this.props, this.environment));
    return paintedShape(this, size, 'rectangle', paint);
  }

  protected override didChange(): void {
    this.repaint();
  }
}

/**
 * Fills what it is proposed with a colour.
 * @example <Color color="mint" modifiers={[frame({ height: 40 })]} />
 */
export function Color({ color, modifiers }: ColorProps): ReactElement {
  const view = useView('Color', modifiers);
  if ((color as unknown) === undefined) {
    throw view.check.error('color is undefined', 'Name one, as in <Color color="blue" />.');
  }
  return view.render(ColorLayer, checkColor(color, view.check));
}
