import {
  dimensionsOf,
  gapBetween,
  LayoutValueKey,
  toUnitPoint,
  type Layer,
  type Spacing,
  type ViewDimensions,
} from '../../renderer/layout/index.js';
import {
  checkProposal,
  show,
  type Axis,
  type Check,
  type Point,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import type { LayoutSubview, PlaceOptions, ViewSpacing } from './layout-protocol.js';

export function checkValueKey<Value>(key: LayoutValueKey<Value>, check: Check) {
  if (key instanceof LayoutValueKey) return key;
  throw check.error(`the key is ${show(key)}`, 'Make one with layoutValueKey().');
}

class SubviewSpacing implements ViewSpacing {
  constructor(
    private readonly edges: Spacing,
    private readonly check: Check,
  ) {}

  distance(next: ViewSpacing, axis: Axis): number {
    const { edges, check } = this;
    if (!(next instanceof SubviewSpacing)) {
      throw check.error(`distance() was given ${show(next)}`, 'Pass the next subview’s spacing.');
    }
    return gapBetween(edges, next.edges, check.oneOf('the axis', axis, ['horizontal', 'vertical']));
  }
}

/** The layer of a user's layout. */
export interface SubviewHost extends Layer {
  /** Notes where the top leading corner of a child goes. */
  put(child: Layer, proposal: Proposal, corner: Point): void;
}

/** What a user's layout sees of a child. */
export class Subview implements LayoutSubview {
  constructor(
    readonly host: SubviewHost,
    readonly layer: Layer,
  ) {}

  get priority(): number {
    return this.layer.priority;
  }

  get spacing(): ViewSpacing {
    return new SubviewSpacing(this.layer.spacing, this.check);
  }

  private get check(): Check {
    return this.host.check;
  }

  sizeThatFits(proposal: Partial<Proposal>): Size {
    // A copy, since the answer itself is cached.
    const { width, height } = this.layer.size(checkProposal(proposal, this.check));
    return { width, height };
  }

  dimensions(proposal: Partial<Proposal>): ViewDimensions {
    return dimensionsOf(this.layer, checkProposal(proposal, this.check));
  }

  value<Value>(key: LayoutValueKey<Value>): Value {
    return this.layer.value(checkValueKey(key, this.check));
  }

  place(position: Point, options: PlaceOptions = {}): void {
    const { check, layer } = this;
    const { anchor = 'topLeading', proposal = {} } = check.options(options, ['anchor', 'proposal']);
    const { x, y } = Object(position) as Partial<Point>;
    if (typeof x !== 'number' || typeof y !== 'number') {
      throw check.error(`place() was given ${show(position)}`, 'Pass { x, y }.');
    }
    const offer = checkProposal(proposal, check);
    const [unit, { width, height }] = [toUnitPoint('anchor', anchor, check), layer.size(offer)];
    this.host.put(layer, offer, { x: x - unit.x * width, y: y - unit.y * height });
  }
}
