import type { ReactElement } from 'react';
import {
  child,
  fading,
  group,
  paintedShape,
  Timeline,
  wrap,
  type Item,
} from '../../renderer/display/index.js';
import { Layer, playedPaint } from '../../renderer/layout/index.js';
import {
  about,
  BoundedCache,
  Path,
  resolveStyle,
  rotation,
  type Proposal,
  type ShapeStyle,
  type Size,
} from '../../renderer/values/index.js';
import type { ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';

const SPOKES = 8;
const SECONDS_A_TURN = 0.8;
const FAINTEST = 0.2;

interface Wheel {
  readonly side: number;
  readonly style: ShapeStyle;
}

const spokesOf = new BoundedCache(8, (side: number) => {
  const [width, height] = [side / 8, side / 3];
  const upright = new Path().addRoundedRect(
    { x: (side - width) / 2, y: 0, width, height },
    { cornerRadius: width / 2 },
  );
  const centre = { x: side / 2, y: side / 2 };
  return Array.from({ length: SPOKES }, (_, index) =>
    upright.applying(about(centre, rotation((360 * index) / SPOKES))),
  );
});

/** Each spoke lights up once in a turn, at its own part of it. Nothing moves, so it suits reduced motion. */
class SpinnerLayer extends Layer<Wheel> {
  private readonly keys = Array.from({ length: SPOKES }, () => ({}));

  protected measure(): Size {
    return { width: this.props.side, height: this.props.side };
  }

  protected override paint(_: Proposal, size: Size): Item {
    const { animator } = this.node.tree;
    const paint = playedPaint(this, resolveStyle(this.props.style, this.environment));
    const spokes = spokesOf.get(this.props.side).map((outline, index) => {
      const from = (index / SPOKES - 1) * SECONDS_A_TURN;
      const at = (time: number) => 1 - (((time - from) / SECONDS_A_TURN) % 1) * (1 - FAINTEST);
      const timing = { end: Infinity, loop: { from, period: SECONDS_A_TURN } };
      const opacity = animator.play(this, new Timeline(at, animator.now, timing));
      const spoke = paintedShape(this, size, outline, paint, { key: this.keys[index] ?? this });
      return child(wrap(size, spoke, fading(opacity)));
    });
    return group(size, spokes);
  }
}

/** The wheel of spokes that stands for work of unknown length. */
export function Spinner({ side, style, modifiers }: Wheel & ViewProps): ReactElement {
  return useView('ProgressView', modifiers).render(SpinnerLayer, { side, style });
}
