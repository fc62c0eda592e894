import {
  Guide,
  HorizontalGuides,
  locate,
  transformTo,
  VerticalGuides,
  type Layer,
} from '../../renderer/layout/index.js';
import type { ViewNode } from '../../renderer/tree/index.js';
import {
  isRightToLeft,
  type Axis,
  type Proposal,
  type Size,
  type Transform,
} from '../../renderer/values/index.js';

export interface GuideReport {
  readonly name: string;
  readonly axis: Axis;
  readonly value: number;
  /** From the top or the left, whatever the layout direction. */
  readonly offset: number;
}

export interface LayerReport {
  readonly name: string;
  readonly proposal: Proposal;
  readonly size: Size;
  /** To the Host's coordinates. */
  readonly transform: Transform;
  /** The guides that have an explicit value. */
  readonly guides: readonly GuideReport[];
}

export interface ViewReport {
  /** The names of the views around this one, outermost first. */
  readonly path: readonly string[];
  /** The view, then its modifiers, in the order in which they are written. */
  readonly layers: readonly LayerReport[];
}

const NAMED_GUIDES = [...Object.entries(HorizontalGuides), ...Object.entries(VerticalGuides)];

/** Custom guides have no register, so they are found in the props of the layers that use them. */
function guidesAround(innermost: Layer): Map<Guide, string> {
  const names = new Map<Guide, string>(NAMED_GUIDES.map(([name, guide]) => [guide, name]));
  for (let layer: Layer | undefined = innermost; layer; layer = layer.parent) {
    for (const value of Object.values(layer.props ?? {})) {
      if (value instanceof Guide && !names.has(value as Guide)) names.set(value as Guide, 'custom');
    }
  }
  return names;
}

function reportLayer(layer: Layer, names: ReadonlyMap<Guide, string>): LayerReport | undefined {
  const placement = locate(layer);
  if (!placement) return undefined;
  const { proposal, size } = placement;
  const guides = [...names].flatMap(([guide, name]) => {
    const value = layer.explicitGuide(proposal, guide);
    if (value === undefined) return [];
    const isMirrored = guide.axis === 'horizontal' && isRightToLeft(layer.environment);
    return [{ name, axis: guide.axis, value, offset: isMirrored ? size.width - value : value }];
  });
  return { name: layer.link.name, proposal, size, transform: transformTo(layer), guides };
}

export function reportView(node: ViewNode): ViewReport {
  const names = guidesAround(node.base);
  const layers = [];
  for (let layer: Layer | undefined = node.base; layer; layer = layer.outer) {
    layers.push(reportLayer(layer, names));
  }
  const path = [];
  for (let outer = node.parent; outer?.parent; outer = outer.parent) {
    path.unshift(outer.base.link.name);
  }
  return { path, layers: layers.filter((layer) => layer !== undefined) };
}
