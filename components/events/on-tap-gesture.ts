import { wrap } from '../../renderer/display/build.js';
import type { Responder } from '../../renderer/display/responder.js';
import { ListeningLayer } from '../../renderer/layout/modifier-layer.js';
import type { Point, Proposal, Size } from '../../renderer/values/geometry.js';
import { modifier, type Modifier } from '../core/modifier.js';

class TapLayer extends ListeningLayer<(location: Point) => void> implements Responder {
  readonly fillsFrame = false;

  tap(location: Point): void {
    this.link.props(location);
  }

  protected override paint(proposal: Proposal, size: Size) {
    return wrap(size, super.paint(proposal, size), { responder: this });
  }
}

/**
 * Calls a handler when something that the view paints is tapped or clicked. The keyboard cannot
 * reach it: for that, use a Button.
 * @example <Circle modifiers={[onTapGesture(({ x, y }) => mark(x, y))]} />
 */
export const onTapGesture = (handler: (location: Point) => void): Modifier =>
  modifier('onTapGesture', (chain) => {
    chain.wrap(TapLayer, chain.check.callback('the handler', handler));
  });
