import type { ReactElement, Ref } from 'react';
import { StackLayer, VerticalGuides } from '../../renderer/layout/index.js';
import type { ViewNode } from '../../renderer/tree/index.js';
import type { ViewProps } from '../core/modifier.js';
import { useView, withNodeRef } from '../core/use-view.js';

const ROW = { axis: 'horizontal', guide: VerticalGuides.center, spacing: 16 } as const;

/** An empty row that hands out its node: to find its place by, or for a portal to fill. */
export function Outlet({ ref, modifiers }: ViewProps & { ref: Ref<ViewNode> }): ReactElement {
  return withNodeRef(useView('Outlet', modifiers).render(StackLayer, ROW), ref);
}
