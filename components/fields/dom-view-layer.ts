import type { EmbeddedItem, Embedding } from '../../renderer/display/index.js';
import { Layer } from '../../renderer/layout/index.js';
import { allowFixedContent, px } from '../../renderer/paint/index.js';
import { isPrerendering } from '../../renderer/reconciler/index.js';
import {
  equal,
  finiteOrZero,
  ORIGIN,
  rectAt,
  takeProposal,
  ZERO_SIZE,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import type { Portal } from './portal.js';

export class DOMViewLayer
  extends Layer<{ portal: Portal; fitsContent: boolean }>
  implements Embedding
{
  private element: HTMLElement | undefined = undefined;
  private painted: { proposal: Proposal; size: Size } | undefined = undefined;
  /** The content's last size, which stands while it cannot be measured. */
  private lastContent = ZERO_SIZE;

  protected measure(proposal: Proposal): Size {
    if (!this.props.fitsContent) return takeProposal(proposal);
    // A server cannot measure HTML, so it keeps all of the width free.
    if (isPrerendering()) return { width: finiteOrZero(proposal.width ?? 0), height: 0 };
    this.constrain(proposal);
    const size = this.contentSize();
    if (this.painted) this.constrain(this.painted.proposal);
    return size ?? this.lastContent;
  }

  protected override paint(proposal: Proposal, size: Size): EmbeddedItem {
    this.painted = { proposal, size: this.size(proposal) };
    this.lastContent = this.props.fitsContent ? this.painted.size : ZERO_SIZE;
    const element = { key: this, tag: 'div', attributes: { role: 'group' } } as const;
    return { kind: 'embedded', key: this, size, bounds: rectAt(ORIGIN, size), element };
  }

  elementIn(document: Document): HTMLElement {
    return (this.element ??= document.createElement('div'));
  }

  didPaint(): void {
    const { element, painted } = this;
    const { portal } = this.props;
    const { tree } = this.node;
    if (!element || !painted) return;
    this.constrain(painted.proposal);
    allowFixedContent(element);
    portal.onCommit = () => this.followContent() && tree.requestFrame();
    portal.open(element, () => this.followContent() && tree.refresh());
  }

  /** Returns whether the content has outgrown the layout, or shrunk. */
  private followContent(): boolean {
    const size = this.props.fitsContent && this.contentSize();
    if (!size || equal(size, this.painted?.size)) return false;
    this.invalidate();
    return true;
  }

  private constrain({ width = Infinity }: Proposal): void {
    const { fitsContent } = this.props;
    if (!this.element) return;
    Object.assign(this.element.style, {
      display: 'flow-root',
      width: fitsContent ? 'max-content' : '100%',
      height: fitsContent ? '' : '100%',
      maxWidth: fitsContent && width < Infinity ? px(width) : '',
    });
  }

  /** The size before any transform. There is none while the element is hidden or out of the page. */
  private contentSize(): Size | undefined {
    const style = this.element?.ownerDocument.defaultView?.getComputedStyle(this.element);
    if (!style?.height.endsWith('px')) return undefined;
    return { width: parseFloat(style.width), height: parseFloat(style.height) };
  }
}
