import type { ReactElement, Ref } from 'react';
import { child, group, type Child } from '../../renderer/display/index.js';
import {
  isOnlySpacer,
  StackLayer,
  VerticalGuides,
  type Layer,
  type Placement,
} from '../../renderer/layout/index.js';
import type { ViewNode } from '../../renderer/tree/index.js';
import { at, rectAt, unionRect, type Proposal, type Size } from '../../renderer/values/index.js';
import type { ViewProps } from '../core/modifier.js';
import { useView, withNodeRef } from '../core/use-view.js';
import { glassCapsule, GlassCapsuleLayer, newCapsuleKeys } from './glass-capsule.js';
import { ToolbarButtonLayer } from './toolbar-button.js';

/** Between two capsules. */
export const GROUP_GAP = 8;

/** Whether a view is, or holds, a button that has no background of its own. */
function needsGlass(layer: Layer): boolean {
  if (layer instanceof ToolbarButtonLayer) return layer.props.isOnGlass;
  return !(layer instanceof GlassCapsuleLayer) && layer.activeChildren.some(needsGlass);
}

const isSpacer = (layer: Layer) => isOnlySpacer(layer.spacing.leading);

const spacing = (before: Layer, after: Layer) =>
  isSpacer(before) || isSpacer(after) || (needsGlass(before) && needsGlass(after)) ? 0 : GROUP_GAP;

const ROW = { axis: 'horizontal', guide: VerticalGuides.center, spacing } as const;

/** A row in which neighbouring buttons share one capsule of glass. */
class ToolbarRowLayer extends StackLayer {
  private readonly keys: ReturnType<typeof newCapsuleKeys>[] = [];

  protected override paint(proposal: Proposal, size: Size) {
    const views = super.paint(proposal, size);
    const capsules = this.groupsIn(proposal).flatMap((members, index): Child[] => {
      const frame = members.map((each) => rectAt(each, each.size)).reduce(unionRect);
      return glassCapsule((this.keys[index] ??= newCapsuleKeys()), frame, this.environment);
    });
    return views && capsules.length > 0 ? group(size, [...capsules, child(views)]) : views;
  }

  private groupsIn(proposal: Proposal): Placement[][] {
    const groups: Placement[][] = [[]];
    for (const placement of this.placements(proposal)) {
      const { layer } = placement;
      if (needsGlass(layer) && layer.display(placement.proposal))
        at(groups, groups.length - 1).push(placement);
      else groups.push([]);
    }
    return groups.filter((members) => members.length > 0);
  }
}

/** An empty place in a bar, for `toolbar()` to fill. */
export function ToolbarRow({ ref, modifiers }: ViewProps & { ref: Ref<ViewNode> }): ReactElement {
  return withNodeRef(useView('Outlet', modifiers).render(ToolbarRowLayer, ROW), ref);
}
