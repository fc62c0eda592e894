import { child, group, roundedBox, shape, type Child } from '../../renderer/display/index.js';
import { PaintingLayer } from '../../renderer/layout/index.js';
import {
  colorOf,
  forcedColorsKey,
  insetRect,
  ORIGIN,
  rectAt,
  resolveColor,
  resolveStyle,
  type Environment,
  type Proposal,
  type Rect,
  type Size,
} from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import { FrostedStyle } from '../styling/material.js';

/** It is thicker than that of `glassEffect`, since a bar has to be read over whatever a page holds. */
const GLASS = /* @__PURE__ */ new FrostedStyle({ light: 0.82, dark: 0.82, radius: 8 });

const RIM = {
  lineWidth: 1,
  lineCap: 'butt',
  lineJoin: 'round',
  miterLimit: 10,
  dash: [],
  dashPhase: 0,
} as const;

const capsuleIn = (box: Rect) =>
  roundedBox(box, [Infinity, Infinity, Infinity, Infinity], 'circular');

/** Those of the two items of one capsule. */
export const newCapsuleKeys = () => ({ pane: {}, rim: {} });

export function glassCapsule(
  keys: ReturnType<typeof newCapsuleKeys>,
  { x, y, width, height }: Rect,
  environment: Environment,
): Child[] {
  const size = { width, height };
  const box = rectAt(ORIGIN, size);
  const line = resolveColor(environment.get(forcedColorsKey) ? 'separator' : 'fill', environment);
  const pane = shape(keys.pane, size, capsuleIn(box), colorOf(resolveStyle(GLASS, environment)));
  const rim = shape(keys.rim, size, capsuleIn(insetRect(box, 0.5)), line, { stroke: RIM });
  return [child(pane, x, y), child(rim, x, y)];
}

export class GlassCapsuleLayer extends PaintingLayer<undefined> {
  private readonly keys = newCapsuleKeys();

  protected override paint(proposal: Proposal, size: Size) {
    const view = super.paint(proposal, size);
    const glass = glassCapsule(this.keys, rectAt(ORIGIN, size), this.environment);
    return view && group(size, [...glass, child(view)]);
  }
}

/** Puts a view of a bar on a capsule of its own. */
export const onGlassCapsule = defineModifier('toolbar', (chain) =>
  chain.wrap(GlassCapsuleLayer, undefined),
);
