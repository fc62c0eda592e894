import {
  at,
  Check,
  checkProposal,
  layoutDirectionKey,
  show,
  ZERO_SIZE,
  type Axis,
  type Proposal,
  type Rect,
  type Size,
  received,
} from '../../renderer/values/index.js';
import { arrangement, borrow, type Arrangement } from './arrangement.js';
import { CustomLayer } from './custom-layer.js';
import type { Layout, LayoutSubview } from './layout-protocol.js';
import { Subview } from './subview.js';

type Describe = (check: Check) => Arrangement;

/** Kept beside the layouts, so that a user's copy of one with a method replaced is the user's. */
const builtIn = new WeakMap<object, Describe>();

/** A layout that users' own can call on any of their subviews. It needs no cache. */
export interface BuiltInLayout extends Layout {
  sizeThatFits(proposal: Partial<Proposal>, subviews: readonly LayoutSubview[]): Size;
  placeSubviews(
    bounds: Rect,
    proposal: Partial<Proposal>,
    subviews: readonly LayoutSubview[],
  ): void;
}

/** Makes a layout value of a container. `name` is the function that users call for it. */
export function builtInLayout(
  name: string,
  stackOrientation: Axis | undefined,
  describe: Describe,
): BuiltInLayout {
  const describeWithin: Describe = (check) => describe(check.within(name));
  const lend = (subviews: readonly LayoutSubview[]) => {
    if (!Array.isArray(subviews) || !subviews.every((each) => each instanceof Subview)) {
      const remedy = 'Pass the subviews that your layout was given, or some of them.';
      throw new Check(`${name}()`).error('subviews is not a list of subviews', remedy);
    }
    const host = subviews[0]?.host;
    if (!host) return undefined;
    const layers = subviews.map(({ layer }) => layer);
    // The host mirrors whatever is placed in it.
    const environment = host.environment.with(layoutDirectionKey, 'leftToRight');
    return borrow(describeWithin(host.check), host, layers, environment);
  };
  const layout: BuiltInLayout = {
    stackOrientation,
    sizeThatFits(proposal, subviews) {
      const layer = lend(subviews);
      return { ...(layer?.size(checkProposal(proposal, layer.check)) ?? ZERO_SIZE) };
    },
    placeSubviews(bounds, proposal, subviews) {
      const layer = lend(subviews);
      layer?.placements(checkProposal(proposal, layer.check)).forEach((each, i) => {
        const position = { x: bounds.x + each.x, y: bounds.y + each.y };
        at(subviews, i).place(position, { proposal: each.proposal });
      });
    },
  };
  builtIn.set(layout, describeWithin);
  return layout;
}

/** The container that runs a layout: for a built-in one, the very layer of its view. */
export function toArrangement(layout: Layout, check: Check): Arrangement {
  const given: unknown = layout;
  if (typeof given !== 'object' || given === null) {
    const remedy = 'Pass { sizeThatFits, placeSubviews }, or call one such as hStackLayout().';
    throw check.error(`the layout is ${show(given)}`, remedy);
  }
  const describe = builtIn.get(received(layout));
  if (describe) return describe(check);
  const { sizeThatFits, placeSubviews, makeCache, stackOrientation } = given as Record<
    string,
    unknown
  >;
  check.callback('sizeThatFits', sizeThatFits);
  check.callback('placeSubviews', placeSubviews);
  if (makeCache !== undefined) check.callback('makeCache', makeCache);
  check.oneOf('stackOrientation', stackOrientation ?? 'vertical', ['horizontal', 'vertical']);
  return arrangement(CustomLayer, layout);
}
