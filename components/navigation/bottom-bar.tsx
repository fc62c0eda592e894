import type { ReactElement, Ref } from 'react';
import type { Item } from '../../renderer/display/index.js';
import { ModifierLayer, place, type Placement } from '../../renderer/layout/index.js';
import { ViewNode } from '../../renderer/tree/index.js';
import type { Proposal, ShapeStyle, Size } from '../../renderer/values/index.js';
import { pageColorKey } from '../core/bars.js';
import { modifier } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { Outlet } from '../presentation/outlet.js';
import { hairline } from '../scrolling/bar-hairline.js';
import { background } from '../styling/background.js';
import { withOpacity } from '../styling/styles.js';

const LEAST_HEIGHT = 49;
const MARGIN = 16;

/** Spreads a row of views across the page. With none in it, it is flat. */
class BottomBarLayer extends ModifierLayer<undefined> {
  protected override innerProposal({ width }: Proposal): Proposal {
    return { width: width && Math.max(0, width - 2 * MARGIN), height: undefined };
  }

  protected override measure(proposal: Proposal): Size {
    const { width, height } = super.measure(proposal);
    return {
      width: proposal.width ?? width,
      height: this.node.subviews.length > 0 ? Math.max(LEAST_HEIGHT, height + 12) : 0,
    };
  }

  protected override placeInner(proposal: Proposal): Placement {
    const offer = this.innerProposal(proposal);
    const [room, own] = [this.size(proposal), this.inner.size(offer)];
    return place(this.inner, offer, (room.width - own.width) / 2, (room.height - own.height) / 2);
  }
}

/** A flat bar would still paint its background into the unsafe region under it. */
class UnlessEmptyLayer extends ModifierLayer<undefined> {
  protected override paint(proposal: Proposal, size: Size): Item | undefined {
    return this.node.subviews.length > 0 ? super.paint(proposal, size) : undefined;
  }
}

const asBar = modifier('bottomBar', (chain) => chain.wrap(BottomBarLayer, undefined));
const unlessEmpty = modifier('bottomBar', (chain) => chain.wrap(UnlessEmptyLayer, undefined));

export function BottomBar({
  ref,
  background: given,
}: {
  ref: Ref<ViewNode>;
  background: ShapeStyle | undefined;
}): ReactElement {
  const surface = useScope('<NavigationStack>').environment.get(pageColorKey);

  return (
    <Outlet
      ref={ref}
      modifiers={[
        asBar,
        background(given ?? withOpacity(surface, 1)),
        hairline('top', true),
        unlessEmpty,
      ]}
    />
  );
}
