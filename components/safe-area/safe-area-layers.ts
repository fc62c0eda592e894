import {
  extendsIntoSafeArea,
  extensionOn,
  guideOf,
  guideOfBox,
  InsetLayer,
  insetProposal,
  ModifierLayer,
  NO_BAND,
  outsetSize,
  widen,
  type Guide,
  type Layer,
  type Observer,
  type Placement,
  type SafeAreaRules,
  type UnsafeRegion,
} from '../../renderer/layout/index.js';
import {
  across,
  along,
  axisThrough,
  byEdge,
  equal,
  NO_INSETS,
  oriented,
  type Axis,
  type Edge,
  type EdgeInsets,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { barEdgesIn } from './yielding-bar.js';

/** Makes its edges unsafe. A plain view is kept clear of them; a scroll view runs under them. */
abstract class ReservingLayer<Props> extends InsetLayer<Props> implements SafeAreaRules {
  protected abstract reserved(proposal: Proposal): EdgeInsets;

  get extendsIntoSafeArea(): boolean {
    return extendsIntoSafeArea(this.inner);
  }

  protected insets(proposal: Proposal): EdgeInsets {
    return this.extendsIntoSafeArea ? NO_INSETS : this.reserved(proposal);
  }

  unsafeRegionFor(child: Layer, region: UnsafeRegion, proposal: Proposal): UnsafeRegion {
    if (child !== this.inner) return region;
    const reserved = this.reserved(proposal);
    return byEdge((edge) => widen(region[edge], reserved[edge]));
  }
}

export class SafeAreaPaddingLayer extends ReservingLayer<EdgeInsets> {
  protected reserved(): EdgeInsets {
    return this.props;
  }
}

/** The outermost safe area. Its size is left out on a side that the content decides. */
export class HostAreaLayer extends ReservingLayer<{ size: Proposal; insets: EdgeInsets }> {
  get safeSize(): Proposal {
    return insetProposal(this.props.size, this.props.insets);
  }

  protected reserved(): EdgeInsets {
    return this.props.insets;
  }

  protected override measure(proposal: Proposal): Size {
    const content = super.measure(proposal);
    const { width = content.width, height = content.height } = this.props.size;
    return { width, height };
  }
}

export interface Bar {
  readonly edge: Edge;
  readonly guide: Guide;
  readonly spacing: number;
}

/** Shows a bar along one edge, and makes that edge unsafe for the view. */
export class SafeAreaInsetLayer<Props extends Bar = Bar>
  extends ReservingLayer<Props>
  implements Observer
{
  override readonly observer = this;
  /** Around a scroll view this layer runs under other bars too, and its own must stay clear. */
  private overlap = NO_INSETS;

  protected get bar(): Layer | undefined {
    const content = this.node.slot(this.link.slot);
    return content?.children.length ? content : undefined;
  }

  private get barAxis(): Axis {
    return axisThrough(this.props.edge);
  }

  override get children(): readonly Layer[] {
    return this.inReadingOrder(this.inner, this.bar);
  }

  protected override zIndexOf(layer?: Layer): number {
    return layer === this.bar && this.isBarFirst ? 1 : 0;
  }

  protected reserved(proposal: Proposal): EdgeInsets {
    const { bar } = this;
    if (!bar) return NO_INSETS;
    const length = along(this.barAxis, bar.size(this.barProposal(proposal)));
    return { ...NO_INSETS, [this.props.edge]: Math.max(0, length + this.props.spacing) };
  }

  protected override arrange(proposal: Proposal): readonly Placement[] {
    const { bar } = this;
    return this.inReadingOrder(this.placeInner(proposal), bar && this.placeBar(bar, proposal));
  }

  adjust(): boolean {
    const overlap = this.bar && this.extendsIntoSafeArea ? barEdgesIn(this) : NO_INSETS;
    if (equal(overlap, this.overlap)) return false;
    this.overlap = overlap;
    this.invalidate();
    return true;
  }

  private get isBarFirst(): boolean {
    return this.props.edge === 'top' || this.props.edge === 'leading';
  }

  private inReadingOrder<T>(inner: T, bar: T | undefined): T[] {
    if (bar === undefined) return [inner];
    return this.isBarFirst ? [bar, inner] : [inner, bar];
  }

  private barProposal(proposal: Proposal): Proposal {
    const room = insetProposal(proposal, this.overlap);
    return oriented(this.barAxis, undefined, across(this.barAxis, room));
  }

  private placeBar(bar: Layer, proposal: Proposal): Placement {
    const { barAxis, overlap } = this;
    const { guide } = this.props;
    const size = this.size(proposal);
    const room = {
      width: size.width - overlap.leading - overlap.trailing,
      height: size.height - overlap.top - overlap.bottom,
    };
    const offer = this.barProposal(proposal);
    const offset = oriented(
      barAxis,
      this.isBarFirst ? 0 : along(barAxis, room) - along(barAxis, bar.size(offer)),
      guideOfBox(room, guide, this.check) - guideOf(bar, offer, guide),
    );
    const [x, y] = [overlap.leading + offset.width, overlap.top + offset.height];
    return this.placeIn(size, bar, offer, x, y);
  }
}

/** Keeps its own frame, and offers the view that frame grown through the unsafe region. */
export class IgnoresSafeAreaLayer
  extends ModifierLayer<readonly Edge[]>
  implements Observer, SafeAreaRules
{
  override readonly observer = this;
  readonly extendsIntoSafeArea = false;
  private extension: EdgeInsets | undefined = undefined;

  unsafeRegionFor(_: Layer, region: UnsafeRegion): UnsafeRegion {
    return byEdge((edge) => (this.props.includes(edge) ? NO_BAND : region[edge]));
  }

  adjust(): boolean {
    const extension = extensionOn(this, this.props);
    if (equal(extension, this.extension)) return false;
    this.extension = extension;
    this.invalidate();
    return true;
  }

  protected override arrange(proposal: Proposal): readonly Placement[] {
    const { inner, extension } = this;
    if (!extension) return super.arrange(proposal);
    const size = this.size(proposal);
    const grown = outsetSize(size, extension);
    const { width, height } = inner.size(grown);
    const x = (grown.width - width) / 2 - extension.leading;
    const y = (grown.height - height) / 2 - extension.top;
    return [this.placeIn(size, inner, grown, x, y)];
  }
}
