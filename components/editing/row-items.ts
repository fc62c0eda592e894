import { Animation } from '../../renderer/animation/index.js';
import { Layer, type LayerOwner } from '../../renderer/layout/index.js';
import { isReachable, requestFocus } from '../../renderer/paint/index.js';
import { type Identity } from '../core/identity.js';
import { RangeLayer, RowLayer, SectionLayer } from '../groups/group-layers.js';
import { ListLayer } from '../lists/list-layer.js';
import { focusedElement } from '../presentation/focus.js';
import { IdLayer } from '../scrolling/scroll-to.js';

export const ROW_MOTION = Animation.smooth({ duration: 0.3 });

/** The item of a ForEach that a layer is shown for. It looks no further than a Section or a List. */
export function itemOf(layer: Layer): RowLayer | undefined {
  for (let node = layer.node.parent; node; node = node.parent) {
    const { base } = node;
    if (base instanceof RowLayer) return base;
    if (base instanceof SectionLayer || base instanceof ListLayer) break;
  }
  return undefined;
}

function ownId(layer: Layer | undefined): Identity | undefined {
  return layer instanceof IdLayer ? layer.props : layer && ownId(layer.wrapped);
}

/** A row goes by its modifier `id`, or else by its item. */
export const idOfRow = (layer: Layer): Identity | undefined =>
  ownId(layer.node.outermost) ?? itemOf(layer)?.props.id;

/** The ids of all the rows in a list, built or not, in order. */
export function idsIn(node: LayerOwner): Identity[] {
  const { base } = node;
  if (
    base instanceof RangeLayer &&
    !base.holdsSections &&
    !node.subviews.some((row) => ownId(row) !== undefined)
  ) {
    return Array.from({ length: base.props.count }, (_, index) => base.props.idAt(index));
  }
  return node
    .members()
    .flatMap((member) => (member.base.isStructure ? idsIn(member) : (idOfRow(member.base) ?? [])));
}

const ROW = '[role="listitem"], [role="row"]';

/** If an action takes its row away with the focus in it, the next row gets that. */
export function keepFocusNear(element: Element | undefined): void {
  const row = element?.closest(ROW);
  const neighbour = row?.nextElementSibling ?? row?.previousElementSibling;
  const page = row?.ownerDocument;
  if (!row || !neighbour || !row.contains(focusedElement(page) ?? null)) return;
  const stop = neighbour.matches('[tabindex]')
    ? neighbour
    : neighbour.querySelector('button:not([tabindex="-1"]), a');
  const isLost = () => !isReachable(row) && !isReachable(focusedElement(page) ?? row);
  requestFocus(() => (isLost() ? ((stop ?? undefined) as HTMLElement | undefined) : undefined));
}
