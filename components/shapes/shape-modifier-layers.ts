import { child, group, paintedShape, Timeline, type Item } from '../../renderer/display/index.js';
import {
  LayoutValueKey,
  PaintingLayer,
  playedPaint,
  type Layer,
} from '../../renderer/layout/index.js';
import {
  Path,
  resolveForeground,
  resolveStyle,
  type Paint,
  type Proposal,
  type ShapeStyle,
  type Size,
  type Stroke,
} from '../../renderer/values/index.js';
import { evenOddKey, isShaped, type Shaped } from './shape-layer.js';

/** A modifier that stands directly on a shape, or on another of its kind. */
abstract class ShapeModifierLayer<Props> extends PaintingLayer<Props> implements Shaped {
  /** Whether it or one inside it has painted the shape, which those further out then paint over. */
  abstract readonly isPainted: boolean;

  abstract path(size: Size, inset: number): Path;
  abstract region(size: Size): Path;

  get plainOutline(): Shaped['plainOutline'] {
    return undefined;
  }

  protected get isOverPaint(): boolean {
    return this.inner instanceof ShapeModifierLayer && this.inner.isPainted;
  }

  protected get source(): Layer & Shaped {
    const { inner, node } = this;
    if (isShaped(inner)) return inner;
    throw isShaped(node.base)
      ? this.check.error(
          `it comes after ${inner.link.name}(), which gives no shape`,
          `Put it before ${inner.link.name}().`,
        )
      : this.check.error(
          'this view is not a shape',
          'Put it on a shape such as <Circle>, or use foregroundStyle(), border() or padding().',
        );
  }

  protected override measure(proposal: Proposal): Size {
    return this.source.size(proposal);
  }

  /** Without a style it is the shape's own foreground style, wherever in the chain that was set. */
  protected paintOf(style: ShapeStyle | undefined): Paint | Timeline<Paint> {
    const { environment } = this.node.base;
    const paint =
      style === undefined ? resolveForeground(environment) : resolveStyle(style, environment);
    return playedPaint(this, paint);
  }
}

/** Makes another shape of one that is not painted yet. */
abstract class ReshapingLayer<Props> extends ShapeModifierLayer<Props> {
  readonly isPainted = false;

  protected override get source(): Layer & Shaped {
    if (!this.isOverPaint) return super.source;
    const { name } = this.inner.link;
    throw this.check.error(`${name}() has painted the shape already`, `Put it before ${name}().`);
  }

  region(size: Size): Path {
    return this.path(size, 0);
  }

  protected override paint(_: Proposal, size: Size): Item {
    return paintedShape(this, size, this.region(size), this.paintOf(undefined));
  }
}

export class ShapeInsetLayer extends ReshapingLayer<number> {
  path(size: Size, inset: number): Path {
    return this.source.path(size, inset + this.tween('inset', this.props));
  }
}

export class TrimLayer extends ReshapingLayer<{ from: number; to: number }> {
  path(size: Size, inset: number): Path {
    return this.source.path(size, inset).trimmed(this.tween('trim', this.props));
  }
}

interface Coat {
  readonly style: ShapeStyle | undefined;
  readonly eoFill?: boolean;
  readonly stroke?: Stroke;
  /** Whether the stroke lies inside the outline, and not astride it. */
  readonly isBorder?: boolean;
}

/** A fill or a stroke. As in SwiftUI, a `stroke` with no style is a shape: the outline of its line. */
export class CoatLayer extends ShapeModifierLayer<Coat> {
  get isPainted(): boolean {
    const { style, stroke, isBorder = false } = this.props;
    return style !== undefined || !stroke || isBorder || this.isOverPaint;
  }

  /** One rule must serve all of the region, so only a lone fill can choose it. */
  override value<Value>(key: LayoutValueKey<Value>): Value {
    if (key !== evenOddKey) return super.value(key);
    return (this.props.eoFill === true && !this.isOverPaint) as Value;
  }

  override get plainOutline(): Shaped['plainOutline'] {
    return this.isPainted ? this.source.plainOutline : undefined;
  }

  path(size: Size, inset: number): Path {
    const path = this.source.path(size, inset);
    return this.isPainted ? path : path.strokedPath(this.shownStroke());
  }

  region(size: Size): Path {
    const stroke = this.shownStroke();
    const own = stroke ? this.centreLine(size, stroke).strokedPath(stroke) : this.path(size, 0);
    if (!this.isOverPaint) return own;
    // Twice, so that it is not cancelled where it overlaps an outline that runs the other way.
    return new Path().addPath(this.source.region(size)).addPath(own).addPath(own);
  }

  protected override paint(proposal: Proposal, size: Size): Item | undefined {
    const { style, eoFill } = this.props;
    const stroke = this.shownStroke();
    const paint = this.paintOf(style);
    const below = this.isOverPaint ? super.paint(proposal, size) : undefined;
    const outline = stroke
      ? this.centreLine(size, stroke)
      : (this.plainOutline ?? this.path(size, 0));
    if (stroke?.lineWidth === 0) return below;
    const own = paintedShape(this, size, outline, paint, { stroke, eoFill });
    return below ? group(size, [child(below), child(own)]) : own;
  }

  private centreLine(size: Size, { lineWidth }: Stroke): Path {
    return this.source.path(size, this.props.isBorder ? lineWidth / 2 : 0);
  }

  private shownStroke(): Stroke | undefined {
    const { stroke } = this.props;
    if (!stroke) return undefined;
    const lineWidth = Math.max(0, this.tween('lineWidth', stroke.lineWidth));
    const dash = this.tween('dash', stroke.dash).map((length) => Math.max(0, length));
    return { ...stroke, lineWidth, dash, dashPhase: this.tween('dashPhase', stroke.dashPhase) };
  }
}
