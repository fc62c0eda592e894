import type { ScrollPhase } from '../../renderer/display/index.js';
import type { Notice, Observer } from '../../renderer/layout/index.js';
import { clamp, equal } from '../../renderer/values/index.js';
import type { Chain } from '../core/chain.js';
import { defineModifier } from '../core/modifier.js';
import { ReportingLayer } from '../preferences/preference.js';
import { findScroller } from './find-scrollers.js';
import type { ScrollGeometry } from './scroll-geometry.js';
import type { ScrollLayer } from './scroll-layer.js';

interface Watch {
  readonly read: (scroller: ScrollLayer) => unknown;
  readonly handler: (value: unknown, previous: unknown) => void;
  /** What counts as known at first. Without it, the first value is reported. */
  readonly initial?: { value: unknown };
}

class ScrollWatchLayer extends ReportingLayer<Watch> implements Observer {
  override readonly observer = this;
  private last = this.props.initial;

  observe(): Notice | undefined {
    const scroller = findScroller(this.inner);
    if (!scroller) return undefined;
    const { last } = this;
    const value = this.props.read(scroller);
    if (last && equal(value, last.value)) return undefined;
    this.last = { value };
    const deliver = () => this.props.handler(value, last ? last.value : value);
    return { layer: this, subject: `the value of ${this.link.name}()`, deliver };
  }
}

/**
 * Watches the first scroll view inside. `transform` picks what matters, and the handler is called
 * with it at first and whenever it differs by structure. Pick little, and React renders seldom.
 * @example onScrollGeometryChange((geometry) => geometry.contentOffset.y > 0, setIsScrolled)
 */
export const onScrollGeometryChange = defineModifier(
  'onScrollGeometryChange',
  <Value>(
    chain: Chain,
    transform: (geometry: ScrollGeometry) => Value,
    handler: (value: Value, previous: Value) => void,
  ) => {
    chain.check.callback('the transform', transform);
    chain.wrap(ScrollWatchLayer, {
      read: (scroller) => transform(scroller.geometry),
      handler: chain.check.callback('the handler', handler) as Watch['handler'],
    });
  },
);

/**
 * Calls a handler when the first scroll view inside starts to move, is let go, or comes to rest.
 * @example onScrollPhaseChange((phase) => phase === 'idle' && save())
 */
export const onScrollPhaseChange = defineModifier(
  'onScrollPhaseChange',
  (chain, handler: (phase: ScrollPhase, previous: ScrollPhase) => void) => {
    chain.wrap(ScrollWatchLayer, {
      read: (scroller) => scroller.phase,
      handler: chain.check.callback('the handler', handler) as Watch['handler'],
      initial: { value: 'idle' },
    });
  },
);

/** Tells how far down the first scroll view inside is, up to a limit, once that is not 0. */
export const scrolledUpTo = defineModifier(
  'onScrollGeometryChange',
  (chain, limit: number, handler: (offset: number) => void) => {
    chain.wrap(ScrollWatchLayer, {
      read: (scroller) => clamp(scroller.geometry.contentOffset.y, 0, limit),
      handler: (offset) => handler(offset as number),
      initial: { value: 0 },
    });
  },
);
