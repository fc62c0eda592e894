import { isValidElement, type ReactElement } from 'react';
import { roundedBox } from '../../renderer/display/index.js';
import {
  Check,
  Checks,
  insetRect,
  Path,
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

interface Corners {
  readonly radii: CornerRadii;
  readonly style: RoundedCornerStyle;
}

class RoundedLayer extends ShapeLayer<Corners> {
  protected pathIn(rect: Rect, inset: number): Path {
    const [a, b, c, d] = this.tween('radii', this.props.radii);

    // A sharp corner stays sharp when the shape grows.
    const less = (radius: number) => (radius > 0 ? radius - inset : 0);
    return roundedBox(
      insetRect(rect, inset),
      [less(a), less(b), less(c), less(d)],
      this.props.style,
    );
  }
}

const cornerStyleOf = ({ style }: CapsuleProps, check: Check) =>
  check.oneOf('style', style ?? 'continuous', CORNER_STYLES);

function evenCorners(given: number, props: CapsuleProps, check: Check): Corners {
  const radius = check.limit('cornerRadius', given) ?? 0;
  return { radii: [radius, radius, radius, radius], style: cornerStyleOf(props, check) };
}

function unevenCorners(props: UnevenRoundedRectangleProps, check: Check): Corners {
  const radius = (name: keyof typeof props & `${string}Radius`) =>
    check.limit(name, props[name]) ?? 0;
  return {
    radii: [
      radius('topLeadingRadius'),
      radius('topTrailingRadius'),
      radius('bottomTrailingRadius'),
      radius('bottomLeadingRadius'),
    ],
    style: cornerStyleOf(props, check),
  };
}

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
  return view.render(RoundedLayer, evenCorners(props.cornerRadius, props, view.check));
}

/**
 * A rectangle with a radius for each corner. Leading and trailing swap from right to left.
 * @example <UnevenRoundedRectangle topLeadingRadius={16} topTrailingRadius={16} />
 */
export function UnevenRoundedRectangle(props: UnevenRoundedRectangleProps): ReactElement {
  const view = useView('UnevenRoundedRectangle', props.modifiers);
  return view.render(RoundedLayer, unevenCorners(props, view.check));
}

/**
 * A rectangle whose shorter sides are fully rounded.
 * @example <Text modifiers={[padding(8), background('yellow', { in: <Capsule /> })]}>New</Text>
 */
export function Capsule(props: CapsuleProps): ReactElement {
  const view = useView('Capsule', props.modifiers);
  return view.render(RoundedLayer, evenCorners(Infinity, props, view.check));
}

/** What a built-in shape fills, when nothing modifies it. */
export type PlainShape = 'rectangle' | 'ellipse' | 'circle' | Corners;

/** Reads a built-in shape from its element, so that it can be painted without being rendered. */
export function plainShapeOf(element: ReactElement, checks: Checks): PlainShape | undefined {
  const { type, props } = element as ReactElement<RoundedRectangleProps>;
  if (!isValidElement(element) || props.modifiers) return undefined;
  if (type === Capsule) return evenCorners(Infinity, props, checks.forView('Capsule'));
  if (type === RoundedRectangle)
    return evenCorners(props.cornerRadius, props, checks.forView('RoundedRectangle'));
  if (type === UnevenRoundedRectangle)
    return unevenCorners(props, checks.forView('UnevenRoundedRectangle'));
  if (type === Rectangle) return 'rectangle';
  return type === Ellipse ? 'ellipse' : type === Circle ? 'circle' : undefined;
}
