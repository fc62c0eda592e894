import {
  DEFAULT_GAP,
  isScrollContainer,
  locate,
  ModifierLayer,
  toGuidePair,
  type Alignment,
  type GuidePair,
  type Layer,
  type Observer,
} from '../../renderer/layout/index.js';
import {
  along,
  equal,
  show,
  UNSPECIFIED,
  type Axis,
  type Check,
  type Proposal,
} from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import { FixedBoxLayer } from '../frames/frame-layers.js';
import { HostAreaLayer } from '../safe-area/safe-area-layers.js';

type Length = (containerLength: number, axis: Axis) => number;

export interface ContainerRelativeFrameOptions {
  /**
   * How many equal columns or rows the container is divided into.
   * @default 1
   */
  count?: number;
  /**
   * How many of them the frame covers.
   * @default 1
   */
  span?: number;
  /**
   * The gap between them.
   * @default 8
   */
  spacing?: number;
  /**
   * Works the length out, in place of `count`, `span` and `spacing`.
   * @example (length) => length / 2
   */
  length?: Length;
  /**
   * Where the view lies in the frame.
   * @default 'center'
   */
  alignment?: Alignment;
}

/** Whether a layer is only offered back what it asked for, as in a row that is proposed no height. */
function decidesOwnLength(layer: Layer, axis: Axis): boolean {
  const { parent } = layer;
  const proposal = locate(layer)?.proposal;
  if (!proposal || along(axis, proposal) === undefined) return true;
  if (parent instanceof ModifierLayer && parent.followsIdealSize) return true;
  if (!parent || (parent instanceof ModifierLayer && parent.imposesLength(layer, axis)))
    return false;
  return decidesOwnLength(parent, axis);
}

/** A container whose own content decides its length has none to give, and is passed over. */
function containerLength(layer: Layer, axis: Axis): number | undefined {
  for (let outer = layer.parent; outer; outer = outer.parent) {
    if (outer instanceof HostAreaLayer) return along(axis, outer.safeSize);
    if (!isScrollContainer(outer)) continue;
    const placement = locate(outer);
    const offered = placement && along(axis, placement.proposal);
    if (!placement || offered === undefined || decidesOwnLength(outer, axis)) continue;
    // Across its axis a scroll view is as wide as its content, so it is the offer that counts.
    const insets = along(axis, placement.size) - along(axis, outer.viewport().size);
    return Math.max(0, offered - insets);
  }
  return along(axis, layer.node.tree.proposal);
}

interface Share {
  axes: Axis | 'both';
  length: Length;
  alignment: GuidePair;
}

class ContainerRelativeLayer extends FixedBoxLayer<Share> implements Observer {
  override readonly observer = this;
  readonly decidesSize = true;
  protected sides = UNSPECIFIED;

  adjust(): boolean {
    const sides = { width: this.lengthOn('horizontal'), height: this.lengthOn('vertical') };
    if (equal(sides, this.sides)) return false;
    this.sides = sides;
    this.invalidate();
    return true;
  }

  /** A new function is asked when the layer next adjusts, and mostly gives the old length. */
  override update(link: typeof this.link): void {
    const isSame = equal(link.props.alignment, this.props.alignment);
    if (
      !isSame ||
      link.props.axes !== this.props.axes ||
      !link.environment.equals(this.environment)
    )
      this.invalidate();
    this.relink(link);
    this.node.tree.isDirty = true;
  }

  followsContainer(axis: Axis): boolean {
    return this.props.axes === axis || this.props.axes === 'both';
  }

  private lengthOn(axis: Axis): Proposal['width'] {
    const { length } = this.props;
    const whole = this.followsContainer(axis) ? containerLength(this, axis) : undefined;
    if (whole === undefined || whole === Infinity) return undefined;
    return this.check.length('the length', length(whole, axis));
  }
}

function toLength(options: ContainerRelativeFrameOptions, check: Check): Length {
  if (options.length !== undefined) {
    if ((options.count ?? options.span ?? options.spacing) === undefined) {
      return check.callback('length', options.length);
    }
    throw check.error('length is given with count, span or spacing', 'Pass one or the other.');
  }
  const positive = (name: 'count' | 'span') => {
    const value = check.number(name, options[name]) ?? 1;
    if (value > 0) return value;
    check.warn(name, `${name} is ${show(value)}, so 1 is used`, 'Pass a number above 0.');
    return 1;
  };
  const [count, span] = [positive('count'), positive('span')];
  const spacing = check.number('spacing', options.spacing) ?? DEFAULT_GAP;
  return (whole) => Math.max(0, ((whole + spacing) * span) / count - spacing);
}

/**
 * Puts the view in a box that is sized by the nearest ScrollView, or else by the Host's safe area.
 * @example containerRelativeFrame('horizontal', { count: 3, spacing: 12 })
 * @example containerRelativeFrame('vertical', { length: (height) => height / 2 })
 */
export const containerRelativeFrame = defineModifier(
  'containerRelativeFrame',
  (chain, axes: Axis | 'both', options: ContainerRelativeFrameOptions = {}) => {
    const { check } = chain;
    check.options(options, ['count', 'span', 'spacing', 'length', 'alignment']);
    chain.wrap(ContainerRelativeLayer, {
      axes: check.oneOf('axes', axes, ['horizontal', 'vertical', 'both'] as const),
      length: toLength(options, check),
      alignment: toGuidePair(options.alignment, check),
    });
  },
);
