import type { ReactElement } from 'react';
import { ORIGIN, rectAt, type Proposal, type Size } from '../../renderer/values/geometry.js';
import { Path } from '../../renderer/values/path.js';
import type { RoundedCornerStyle } from '../../renderer/values/rounded-corners.js';
import type { ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { ShapeLayer } from './shape-layer.js';

export type ShapeProps = ViewProps;

export interface CapsuleProps extends ViewProps {
  /** @default 'continuous' */
  style?: RoundedCornerStyle;
}

export interface RoundedRectangleProps extends CapsuleProps {
  /** At most half of the shorter side is used. */
  cornerRadius: number;
}

const CORNER_STYLES = ['continuous', 'circular'] as const;

class RectangleLayer extends ShapeLayer {
  protected outline() {
    return 'rectangle' as const;
  }
}

class EllipseLayer extends ShapeLayer {
  protected outline() {
    return 'ellipse' as const;
  }
}

class CircleLayer extends EllipseLayer {
  protected override measure(proposal: Proposal): Size {
    const { width, height } = super.measure(proposal);
    const side = Math.min(width, height);
    return { width: side, height: side };
  }
}

class RoundedLayer extends ShapeLayer<{ cornerRadius: number; style: RoundedCornerStyle }> {
  protected outline(size: Size) {
    return new Path().addRoundedRect(rectAt(ORIGIN, size), this.props);
  }
}

/**
 * A rectangle that fills what it is proposed, in the foreground style.
 * @example <Rectangle modifiers={[foregroundStyle('blue'), frame({ height: 2 })]} />
 */
export function Rectangle({ modifiers }: ShapeProps): ReactElement {
  return useView('Rectangle', modifiers).render(RectangleLayer, undefined);
}

/**
 * An ellipse that fills what it is proposed.
 * @example <Ellipse modifiers={[frame({ width: 80, height: 40 })]} />
 */
export function Ellipse({ modifiers }: ShapeProps): ReactElement {
  return useView('Ellipse', modifiers).render(EllipseLayer, undefined);
}

/**
 * A circle as wide as the shorter side that it is proposed.
 * @example <Circle modifiers={[frame({ width: 32, height: 32 })]} />
 */
export function Circle({ modifiers }: ShapeProps): ReactElement {
  return useView('Circle', modifiers).render(CircleLayer, undefined);
}

/**
 * A rectangle with rounded corners.
 * @example <RoundedRectangle cornerRadius={12} />
 */
export function RoundedRectangle(props: RoundedRectangleProps): ReactElement {
  const view = useView('RoundedRectangle', props.modifiers);
  return view.render(RoundedLayer, {
    cornerRadius: view.check.limit('cornerRadius', props.cornerRadius) ?? 0,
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
  return view.render(RoundedLayer, { cornerRadius: Infinity, style: checked });
}
