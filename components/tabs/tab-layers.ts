import { wrap } from '../../renderer/display/index.js';
import {
  ContainerLayer,
  PLAIN_SPACING,
  PaintingLayer,
  SizingLayer,
  place,
  type Layer,
  type Placement,
} from '../../renderer/layout/index.js';
import { ZERO_SIZE, largest, type Proposal, type Size } from '../../renderer/values/index.js';

/** A page that is `'passing'` is seen during a swipe, and takes no input. */
export type PageState = 'selected' | 'passing' | 'hidden';

/** Centres a tab's content in the proposal. While it is hidden, that is neither laid out nor painted. */
export class PageLayer extends SizingLayer<PageState> {
  override get activeChildren(): readonly Layer[] {
    return this.props === 'hidden' ? [] : this.children;
  }

  override declaresGuide(): boolean {
    return false;
  }

  protected override findSpacing() {
    return PLAIN_SPACING;
  }

  protected override measure(proposal: Proposal): Size {
    const content = this.props === 'hidden' ? ZERO_SIZE : super.measure(proposal);
    return { width: proposal.width ?? content.width, height: proposal.height ?? content.height };
  }

  protected override arrange(proposal: Proposal, size = ZERO_SIZE): readonly Placement[] {
    if (this.props === 'hidden') return [];
    const { width, height } = this.inner.size(proposal);
    return [place(this.inner, proposal, (size.width - width) / 2, (size.height - height) / 2)];
  }

  protected override paint(proposal: Proposal, size: Size) {
    const item = super.paint(proposal, size);
    return item && wrap(size, item, { isInert: this.props !== 'selected' });
  }
}

const isPage = (layer: Layer | undefined): boolean =>
  layer !== undefined && (layer instanceof PageLayer || isPage(layer.wrapped));

/** The pages of a TabView: in one place, or side by side. */
export class PagesLayer extends ContainerLayer<'stacked' | 'inRow'> {
  protected measure(proposal: Proposal): Size {
    const stray = this.children.find((layer) => !isPage(layer));
    if (stray) {
      const problem = `a child is a <${stray.node.base.link.name}>`;
      throw this.check.error(problem, 'Put it inside a <Tab value=…>.');
    }
    const { width, height } = this.pageSize(proposal);
    return { width: this.props === 'inRow' ? width * this.children.length : width, height };
  }

  protected override arrange(proposal: Proposal, size: Size): readonly Placement[] {
    const page = this.pageSize(proposal);
    const step = this.props === 'inRow' ? page.width : 0;
    return this.children.map((layer, index) => this.placeIn(size, layer, page, index * step, 0));
  }

  private pageSize(proposal: Proposal): Size {
    const sizes = this.children.map((layer) => layer.size(proposal));
    return {
      width: largest(
        sizes.map(({ width }) => width),
        0,
      ),
      height: largest(
        sizes.map(({ height }) => height),
        0,
      ),
    };
  }
}

/** Puts the bar before the pages in reading order, wherever it lies, so that Tab leads from a tab to its panel. */
export class BarFirstLayer extends PaintingLayer<undefined> {
  protected override paint(proposal: Proposal, size: Size) {
    const item = super.paint(proposal, size);
    const pagesComeFirst = this.inner.children.at(-1) !== this.inner.wrapped;
    if (!pagesComeFirst || item?.kind !== 'group') return item;
    const [pages, bar] = item.children;
    return pages && bar ? { ...item, children: [{ ...bar, z: pages.z + 1 }, pages] } : item;
  }
}
