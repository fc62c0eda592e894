import { ContainerLayer, type Layer, type Placement } from '../../renderer/layout/index.js';
import {
  checkAnswer,
  ORIGIN,
  rectAt,
  type Axis,
  type Point,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import type { Layout } from './layout-protocol.js';
import { Subview, type SubviewHost } from './subview.js';

type Spots = Map<Layer, { proposal: Proposal; corner: Point }>;

/** Runs a user's layout. It is handed copies, so that sorting or editing them does no harm. */
export class CustomLayer extends ContainerLayer<Layout> implements SubviewHost {
  private known: { subviews: Subview[]; cache: unknown } | undefined = undefined;
  /** Set while `placeSubviews` runs. */
  private spots: Spots | undefined = undefined;

  override get axis(): Axis | undefined {
    return this.props.stackOrientation;
  }

  put(child: Layer, proposal: Proposal, corner: Point): void {
    if (!this.spots) {
      throw this.check.error('place() was called too early or late', 'Call it in placeSubviews().');
    }
    this.spots.set(child, { proposal, corner });
  }

  protected measure(proposal: Proposal): Size {
    const { subviews, cache } = this.prepare();
    const answer = this.props.sizeThatFits({ ...proposal }, [...subviews], cache);
    return checkAnswer(answer, proposal, this.check);
  }

  protected override arrange(proposal: Proposal, size: Size): readonly Placement[] {
    const { check } = this;
    const spots = this.collectSpots(proposal, size);
    // A layout of infinite size is only being probed for a guide: no warning there.
    const isProbe = !Number.isFinite(size.width + size.height);
    const safe = (name: string, value: number) =>
      isProbe ? value : (check.number(`the ${name} given to place()`, value) ?? 0);
    return this.children.map((layer, index) => {
      const spot = spots.get(layer);
      if (spot) {
        const { x, y } = spot.corner;
        return this.placeIn(size, layer, spot.proposal, safe('x', x), safe('y', y));
      }
      const problem = `placeSubviews() left subview ${index} unplaced, so it is centred`;
      check.warn('unplaced', problem, 'Call place() on every subview.');
      const { width, height } = layer.size(proposal);
      const [x, y] = [(size.width - width) / 2, (size.height - height) / 2];
      return this.placeIn(size, layer, proposal, x, y);
    });
  }

  override forget(): void {
    super.forget();
    this.known = undefined;
  }

  private collectSpots(proposal: Proposal, size: Size): Spots {
    const { subviews, cache } = this.prepare();
    const spots: Spots = new Map();
    this.spots = spots;
    try {
      this.props.placeSubviews(rectAt(ORIGIN, size), { ...proposal }, [...subviews], cache);
    } finally {
      this.spots = undefined;
    }
    return spots;
  }

  private prepare() {
    if (this.known) return this.known;
    const layout = this.props;
    const subviews = this.children.map((layer) => new Subview(this, layer));
    const cache = layout.makeCache ? layout.makeCache([...subviews]) : {};
    return (this.known = { subviews, cache });
  }
}
