import type { ReactElement } from 'react';
import {
  BoundedCache,
  insetRect,
  Path,
  roundedRectCommands,
  type CornerRadii,
  type Proposal,
  type Rect,
  type RoundedCornerStyle,
  type Size,
} from '../../renderer/values/index.js';
import type { ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { ShapeLayer } from './shape-layer.js';

export interface CapsuleProps extends ViewProps {
  /** @default 'continuous' */
  style?: RoundedCornerStyle;
}

export interface RoundedRectangleProps extends CapsuleProps {
  /** At most half of the shorter side is used. */
  cornerRadius: number;
}

export interface UnevenRoundedRectangleProps extends CapsuleProps {
  /** @default 0 */
  topLeadingRadius?: number;
  /** @default 0 */
  topTrailingRadius?: number;
  /** @default 0 */
  bottomLeadingRadius?: number;
  /** @default 0 */
  bottomTrailingRadius?: number;
}

const CORNER_STYLES = ['continuous', 'circular'] as const;

class RectangleLayer extends ShapeLayer {
  override readonly plainOutline = 'rectangle';

  protected pathIn(rect: Rect, inset: number): Path {
    return new Path().addRect(insetRect(rect, inset));
  }
}

class EllipseLayer extends ShapeLayer {
  override readonly plainOutline = 'ellipse';

  protected pathIn(rect: Rect, inset: number): Path {
    return new Path().addEllipse(insetRect(rect, inset));
  }
}

class CircleLayer extends EllipseLayer {
  protected override measure(proposal: Proposal): Size {
    const { width = proposal.height, height = proposal.width } = proposal;
    const size = super.measure({ width, height });
    const side = Math.min(size.width, size.height);
    return { width: side, height: side };
  }

  protected override pathIn({ width, height }: Rect, inset: number): Path {
    const side = Math.min(width, height);
    const square = { x: (width - side) / 2, y: (height - side) / 2, width: side, height: side };
    return super.pathIn(square, inset);
  }
}

/** The cards and capsules of a screen have few sizes. One path for each is measured and printed once. */
const roundedPaths = new BoundedCache(256, (key: string) =>
  Path.of(roundedRectCommands(...(JSON.parse(key) as Parameters<typeof roundedRectCommands>))),
);

class RoundedLayer extends ShapeLayer<{ radii: CornerRadii; style: RoundedCornerStyle }> {
  protected pathIn(rect: Rect, inset: number): Path {
    const [a, b, c, d] = this.tween('radii', this.props.radii);

    const box = insetRect(rect, inset);
    // The key is JSON, which holds no infinity.
    const most = Math.abs(box.width) + Math.abs(box.height);
    // A sharp corner stays sharp when the shape grows.
    const less = (radius: number) => (radius > 0 ? Math.min(radius - inset, most) : 0);
    const outline = [box, [less(a), less(b), less(c), less(d)], this.props.style] as const;
    return Number.isFinite(most)
      ? roundedPaths.get(JSON.stringify(outline))
      : Path.of(roundedRectCommands(...outline));
  }
}

const evenly = (radius: number): CornerRadii => [radius, radius, radius, radius];

/**
 * A rectangle that fills what it is proposed, in the foreground style.
 * @example <Rectangle modifiers={[foregroundStyle('blue'), frame({ height: 2 })]} />
 */
export function Rectangle({ modifiers }: ViewProps): ReactElement {
  return useView('Rectangle', modifiers).render(RectangleLayer, undefined);
}

/**
 * An ellipse that fills what it is proposed.
 * @example <Ellipse modifiers={[frame({ width: 80, height: 40 })]} />
 */
export function Ellipse({ modifiers }: ViewProps): ReactElement {
  return useView('Ellipse', modifiers).render(EllipseLayer, undefined);
}

/**
 * A circle as wide as the shorter side that it is proposed, or as the only one.
 * @example <Circle modifiers={[frame({ width: 32, height: 32 })]} />
 */
export function Circle({ modifiers }: ViewProps): ReactElement {
  return useView('Circle', modifiers).render(CircleLayer, undefined);
}

/**
 * A rectangle with rounded corners.
 * @example <RoundedRectangle cornerRadius={12} />
 */
export function RoundedRectangle(props: RoundedRectangleProps): ReactElement {
  const view = useView('RoundedRectangle', props.modifiers);
  return view.render(RoundedLayer, {
    radii: evenly(view.check.limit('cornerRadius', props.cornerRadius) ?? 0),
    style: view.check.oneOf('style', props.style ?? 'continuous', CORNER_STYLES),
  });
}

/**
 * A rectangle with a radius for each corner. Leading and trailing swap from right to left.
 * @example <UnevenRoundedRectangle topLeadingRadius={16} topTrailingRadius={16} />
 */
export function UnevenRoundedRectangle(props: UnevenRoundedRectangleProps): ReactElement {
  const view = useView('UnevenRoundedRectangle', props.modifiers);
  const radius = (name: keyof typeof props & `${string}Radius`) =>
    view.check.limit(name, props[name]) ?? 0;
  return view.render(RoundedLayer, {
    radii: [
      radius('topLeadingRadius'),
      radius('topTrailingRadius'),
      radius('bottomTrailingRadius'),
      radius('bottomLeadingRadius'),
    ],
    style: view.check.oneOf('style', props.style ?? 'continuous', CORNER_STYLES),
  });
}

/**
 * A rectangle whose shorter sides are fully rounded.
 * @example <Text modifiers={[padding(8), background('yellow', { in: <Capsule /> })]}>New</Text>
 */
export function Capsule({ style = 'continuous', modifiers }: CapsuleProps): ReactElement {
  const view = useView('Capsule', modifiers);
  const checked = view.check.oneOf('style', style, CORNER_STYLES);
  return view.render(RoundedLayer, { radii: evenly(Infinity), style: checked });
}
