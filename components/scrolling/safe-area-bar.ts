import type { ReactNode } from 'react';
import { leastGroup, type Child } from '../../renderer/display/index.js';
import {
  findAncestor,
  locate,
  outsetFrame,
  present,
  safeAreaOf,
  type Layer,
} from '../../renderer/layout/index.js';
import {
  clamp,
  colorOf,
  contrastKey,
  equal,
  hasSafeAreaKey,
  reduceTransparencyKey,
  resolveStyle,
  type Edge,
  type Proposal,
  type Rect,
  type Rgba,
  type ShapeStyle,
  type Size,
} from '../../renderer/values/index.js';
import { pageColorKey } from '../core/bars.js';
import { defineModifier } from '../core/modifier.js';
import { SafeAreaInsetLayer, type Bar } from '../safe-area/safe-area-layers.js';
import { toBar, type SafeAreaInsetOptions } from '../safe-area/safe-area.js';
import { yieldedRoom } from '../safe-area/yielding-bar.js';
import { backgroundColorOf } from '../styling/background.js';
import { BarBackdrop, extended, innerSideOf, isAcross, OVERHANG } from './bar-backdrop.js';
import { findScroller } from './find-scrollers.js';
import { edgeEffectHiddenKey, edgeEffectStyleKey } from './scroll-edge-effect.js';
import type { ScrollLayer } from './scroll-layer.js';

interface BarLook {
  /** Takes the place of the edge effect. */
  readonly background?: ShapeStyle | undefined;
  /** How much of the bar has slid away. */
  readonly collapsed?: number;
}

/** What lies behind a bar now. */
interface Shown {
  /** The bar, and the unsafe region beyond it. */
  readonly area: Rect;
  /** From 0 to 1, as content comes under the bar. */
  readonly strength: number;
  /** The colour that content fades to, for a soft edge. */
  readonly effect: Rgba | 'hard' | undefined;
}

/** The colour behind a scroll view's content. */
function groundOf(scroller: Layer): Rgba {
  for (let layer = scroller.parent; layer; layer = layer.parent) {
    const color = backgroundColorOf(layer);
    if (color && color.alpha > 0.5) return color;
  }
  const { environment } = scroller;
  const page = environment.get(pageColorKey);
  return colorOf(resolveStyle(page === 'clear' ? 'materialBackground' : page, environment));
}

function effectOn(scroller: Layer, edge: Edge): Shown['effect'] {
  const { environment } = scroller;
  if (environment.get(edgeEffectHiddenKey)[edge]) return undefined;
  const style = environment.get(edgeEffectStyleKey)[edge] ?? 'automatic';
  const needsOpaque =
    environment.get(contrastKey) === 'increased' || environment.get(reduceTransparencyKey);
  return style === 'hard' || (style === 'automatic' && needsOpaque) ? 'hard' : groundOf(scroller);
}

function strengthAt(scroller: ScrollLayer, edge: Edge): number {
  const { contentInsets, edgeDistances } = scroller.geometry;
  if (contentInsets[edge] === 0) return 0;
  // Content first takes the room that a large title gives up.
  const under = edgeDistances[edge] - (edge === 'top' ? yieldedRoom(scroller) : 0);
  return clamp(under / OVERHANG, 0, 1);
}

/** A safe area inset that keeps its bar readable over the content which scrolls under it. */
class SafeAreaBarLayer extends SafeAreaInsetLayer<Bar & BarLook> {
  private readonly backdrop = new BarBackdrop(this);
  private shown: Shown | undefined = undefined;

  observe(): undefined {
    const shown = this.findShown();
    if (equal(shown, this.shown)) return;
    this.shown = shown;
    this.repaint();
  }

  protected override paint(proposal: Proposal, size: Size) {
    const children = this.placements(proposal).flatMap((placement) => {
      const z = this.zIndexOf(placement.layer);
      const behind = placement.layer === this.inner ? [] : this.paintBackdrop();
      return [...behind.map((each) => ({ ...each, z })), present(this, placement, z) ?? []].flat();
    });
    return leastGroup(size, children);
  }

  private paintBackdrop(): Child[] {
    if (!this.shown) return [];
    const { backdrop } = this;
    const { area, strength, effect } = this.shown;
    const { background, edge } = this.props;
    const side = innerSideOf(edge, this.environment);
    if (background !== undefined)
      return [backdrop.filled(area, background), backdrop.hairline(area, side, strength)];
    if (effect === 'hard')
      return [backdrop.frosted(area, strength), backdrop.hairline(area, side, strength)];
    return effect ? [backdrop.fade(area, side, effect, strength), backdrop.cover(area)] : [];
  }

  private findShown(): Shown | undefined {
    const { edge, background } = this.props;
    const area = this.findArea();
    const scroller = area && findScroller(this.inner);
    const strength = scroller ? strengthAt(scroller, edge) : 0;
    if (!area || (strength === 0 && background === undefined)) return undefined;
    const effect = scroller && this.isNearestTo(scroller) ? effectOn(scroller, edge) : undefined;
    return { area, strength, effect };
  }

  /** Of several bars on one edge, that next to the content shows the effect for all. */
  private isNearestTo(scroller: Layer): boolean {
    const isBar = (layer: Layer) =>
      layer instanceof SafeAreaBarLayer &&
      layer.props.edge === this.props.edge &&
      layer.findArea() !== undefined;
    return findAncestor(scroller, isBar) === this;
  }

  private findArea(): Rect | undefined {
    const { environment, props } = this;
    const [own, bar] = [locate(this), this.bar && locate(this.bar)];
    if (!own || !bar || bar.size.width * bar.size.height === 0) return undefined;
    const whole = outsetFrame(own.size, safeAreaOf(this).extension, environment);
    const side = innerSideOf(props.edge, environment);
    const [start, length] = isAcross(side) ? (['y', 'height'] as const) : (['x', 'width'] as const);
    const rest =
      side === 'top' || side === 'left'
        ? bar[start] - whole[start]
        : whole[start] + whole[length] - bar[start] - bar.size[length];
    return extended(whole, side, -rest - (props.collapsed ?? 0));
  }
}

/** `safeAreaBar`, for the bars of a page. */
export const pageBar = defineModifier(
  'safeAreaBar',
  (chain, bar: ReactNode, options: SafeAreaInsetOptions, look: BarLook) => {
    chain.wrapWithContent(SafeAreaBarLayer, { ...toBar(options, chain.check), ...look }, bar);
    chain.inherit(hasSafeAreaKey, true);
  },
);

/**
 * Shows a bar of your own as `safeAreaInset` does. Content that scrolls under it fades away, as it does
 * under a page's bars, so the bar needs no background.
 * @example <List modifiers={[safeAreaBar(<Filters />, { edge: 'top' })]}>…</List>
 */
export const safeAreaBar = defineModifier(
  'safeAreaBar',
  (chain, bar: ReactNode, options: SafeAreaInsetOptions) => chain.apply(pageBar(bar, options, {})),
);
