import { show, type Check } from '../values/index.js';
import type { Layer } from './layer.js';
import { findAncestor } from './locate.js';
import { ListeningLayer } from './modifier-layer.js';
import { isScrollContainer } from './scroll-container.js';

/**
 * Where a frame is measured from: the top left corner of the view itself (`'local'`), of the Host
 * (`'global'`), of the nearest ScrollView, or of the nearest view with that `coordinateSpace`.
 */
export type CoordinateSpace = 'local' | 'global' | 'scrollView' | { readonly named: string };

export class CoordinateSpaceLayer extends ListeningLayer<string> {
  override get label(): string {
    return this.props;
  }

  protected override didChange(): void {
    this.node.tree.isDirty = true;
  }
}

export function checkSpace(space: CoordinateSpace, check: Check): CoordinateSpace {
  const given: unknown = space;
  if (given === 'local' || given === 'global' || given === 'scrollView') return space;
  if (typeof (given as { named?: unknown } | null | undefined)?.named === 'string') return space;
  throw check.error(
    `the coordinate space is ${show(space)}`,
    `Use 'local', 'global', 'scrollView' or { named: 'name' }.`,
  );
}

/** The layer whose coordinates a space stands for, as seen from a layer inside it. */
export function findSpace(layer: Layer, space: CoordinateSpace): Layer | undefined {
  if (space === 'local') return layer;
  if (space === 'global') return layer.node.tree.rootLayer;
  if (space === 'scrollView') return findAncestor(layer, isScrollContainer);
  return findAncestor(
    layer,
    (each) => each instanceof CoordinateSpaceLayer && each.props === space.named,
  );
}

export function missingSpaceError(space: CoordinateSpace, check: Check): Error {
  if (typeof space === 'string') {
    const problem = `the coordinate space is ${show(space)}, but no <ScrollView> is around the view`;
    return check.error(problem, `Put the view inside one, or use 'global'.`);
  }
  const name = show(space.named);
  return check.error(
    `no coordinate space named ${name} is around the view`,
    `Give a view that holds this one the modifier coordinateSpace(${name}).`,
  );
}
