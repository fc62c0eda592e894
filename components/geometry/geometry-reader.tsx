import { useState, type ReactElement, type ReactNode } from 'react';
import {
  ContainerLayer,
  GeometryWatch,
  PLAIN_SPACING,
  type GeometryProxy,
  type Observer,
} from '../../renderer/layout/index.js';
import { takeProposal, type Proposal, type Size } from '../../renderer/values/index.js';
import { Built } from '../core/built.js';
import type { ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';

export interface GeometryReaderProps extends ViewProps {
  /** Called once the size is known, and again when anything that it read has changed. */
  children: (proxy: GeometryProxy) => ReactNode;
}

class ReaderLayer extends ContainerLayer<(proxy: GeometryProxy) => void> implements Observer {
  override readonly observer = this;
  private readonly watch = new GeometryWatch(this);

  protected measure(proposal: Proposal): Size {
    return takeProposal(proposal);
  }

  protected override arrange(_: Proposal, size: Size) {
    return this.children.map((layer) => this.placeIn(size, layer, size, 0, 0));
  }

  // The content depends on the reader's place, so that place must not depend on the content.
  override declaresGuide(): boolean {
    return false;
  }

  protected override findSpacing() {
    return PLAIN_SPACING;
  }

  observe() {
    const proxy = this.watch.next();
    const subject = 'the geometry of a <GeometryReader>';
    return proxy && { layer: this, subject, deliver: () => this.link.props(proxy) };
  }
}

/**
 * Takes all that it is proposed, and builds its content from its size and place. The content starts
 * at its top leading corner.
 * @example
 * <GeometryReader>
 *   {({ size }) => <Color color="teal" modifiers={[frame({ width: size.width / 3 })]} />}
 * </GeometryReader>
 */
export function GeometryReader({ children, modifiers }: GeometryReaderProps): ReactElement {
  const view = useView('GeometryReader', modifiers);
  const [proxy, setProxy] = useState<GeometryProxy>();
  const build = view.check.callback('children', children);
  return view.render(ReaderLayer, setProxy, proxy && <Built build={build} from={proxy} />);
}
