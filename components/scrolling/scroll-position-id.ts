import {
  Layer,
  toUnitPoint,
  type Notice,
  type Observer,
  type UnitPoint,
} from '../../renderer/layout/index.js';
import { nodeOf, ViewNode } from '../../renderer/tree/index.js';
import { equal, ORIGIN, type Point } from '../../renderer/values/index.js';
import type { Chain } from '../core/chain.js';
import { checkIdentity, type Identity } from '../core/identity.js';
import type { InferredFrom } from '../core/inferred-from.js';
import { defineModifier, type Modifier } from '../core/modifier.js';
import { optionalHandler } from '../events/gesture.js';
import { hasScrollReaderKey, RowLayer, SectionLayer } from '../groups/group-layers.js';
import { ReportingLayer } from '../preferences/preference.js';
import { yieldedRoom } from '../safe-area/yielding-bar.js';
import { restingFrameIn } from './clearance.js';
import { findScroller } from './find-scrollers.js';
import { ScrollLayer } from './scroll-layer.js';
import { IdLayer, scrollToId, searchSections } from './scroll-to.js';

export interface ScrollPositionOptions<Id extends Identity> {
  /** The id of a row of a ForEach, or of a view with the modifier `id`. A new one is scrolled to. */
  value: Id | null | undefined;
  /** Called when scrolling has brought another row to the anchor. */
  onChange?: (value: Id) => void;
  /**
   * The point of the scroll view that the row is at.
   * @default 'topLeading'
   */
  anchor?: UnitPoint;
}

type Props = Omit<ScrollPositionOptions<Identity>, 'anchor'> & { anchor: Point };

/** The outermost views with an id, in order. */
function* namedIn(node: ViewNode): Generator<{ id: Identity; layer: Layer }> {
  for (const inner of node.members()) {
    const { base } = inner;
    let named: Layer | undefined = inner.outermost;
    while (named && !(named instanceof IdLayer)) named = named.wrapped;
    const [first] = base instanceof RowLayer ? inner.subviews : [];
    if (named instanceof IdLayer) yield { id: named.props, layer: named };
    else if (
      base instanceof RowLayer &&
      first &&
      !(inner.members()[0]?.base instanceof SectionLayer)
    )
      yield { id: base.props.id, layer: first };
    else yield* namedIn(inner);
  }
}

class PositionLayer extends ReportingLayer<Props> implements Observer {
  override readonly observer = this;
  /** The id that was last asked for, and the one that the app was last told of. */
  private asked: Identity | null | undefined = undefined;
  private told: Identity | undefined = undefined;
  /** Ids that were told, and may yet come back late as a value. */
  private readonly echoes = new Set<Identity>();
  private offset: Point = ORIGIN;
  private isOwnMove = false;
  /** Whether the row that was asked for has yet to load. */
  private isWaiting = false;
  private isSearching = false;

  adjust(): boolean {
    const { value, anchor } = this.props;
    if (value === this.asked && !this.isWaiting) return false;
    this.isSearching ||= value !== this.asked;
    this.asked = value;
    this.isWaiting = false;
    if (value === null || value === undefined || this.echoes.delete(value)) return false;
    this.echoes.clear();
    this.told = value;
    this.isOwnMove = scrollToId(this, value, anchor);
    this.isWaiting = !this.isOwnMove;
    this.isSearching &&= this.isWaiting && searchSections(nodeOf(this));
    return this.isOwnMove;
  }

  observe(): Notice | undefined {
    const scroller = findScroller(this.inner);
    if (!scroller || this.isOwnMove || equal(scroller.position.offset, this.offset))
      return undefined;
    const id = this.idAtAnchor(scroller);
    if (id === undefined || id === this.told) return undefined;
    this.isWaiting = false;
    this.echoes.add((this.told = id));
    return {
      layer: this,
      subject: 'the value of scrollPosition()',
      deliver: () => this.props.onChange?.(id),
    };
  }

  settle(): void {
    const scroller = findScroller(this.inner);
    this.offset = scroller?.position.offset ?? ORIGIN;
    this.isOwnMove &&= scroller?.phase === 'animating';
    if (this.asked === this.told) this.echoes.clear();
  }

  /** The view whose own anchor is nearest to that of the scroll view. */
  private idAtAnchor(scroller: ScrollLayer): Identity | undefined {
    const [axis, side] = scroller.scrolls('vertical')
      ? (['y', 'height'] as const)
      : (['x', 'width'] as const);
    const { contentOffset, containerSize } = scroller.geometry;
    const share = this.props.anchor[axis];
    const gained = axis === 'y' ? Math.min(contentOffset.y, yieldedRoom(scroller)) : 0;
    const line = contentOffset[axis] - gained + share * (containerSize[side] + gained);
    let nearest: { id: Identity; distance: number } | undefined;
    for (const { id, layer } of namedIn(nodeOf(scroller))) {
      const frame = restingFrameIn(layer, scroller.inner);
      if (!frame) continue;
      const rect = scroller.fromLeadingEdge(frame);
      const past = rect[axis] + share * rect[side] - line;
      if (!nearest || Math.abs(past) < nearest.distance) nearest = { id, distance: Math.abs(past) };
      if (past >= 0) break;
    }
    return nearest?.id;
  }
}

interface ScrollPositionModifier {
  <Id extends Identity>(
    options: InferredFrom<{ value: Id | null | undefined }, ScrollPositionOptions<Id>>,
  ): Modifier;
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- In one union, both would tell the type.
  <Id extends Identity>(options: ScrollPositionOptions<Id>): Modifier;
}

/**
 * Keeps a value in step with the row that the first scroll view inside is at.
 * @example <ScrollView modifiers={[scrollPosition({ value: chapter, onChange: setChapter })]}>…</ScrollView>
 */
export const scrollPosition: ScrollPositionModifier = defineModifier(
  'scrollPosition',
  <Id extends Identity>(chain: Chain, options: ScrollPositionOptions<Id>) => {
    const { check } = chain;
    const {
      value,
      onChange,
      anchor = 'topLeading',
    } = check.options(options, ['value', 'onChange', 'anchor']);
    if (value !== null && value !== undefined) checkIdentity(value, check);
    const handler = optionalHandler('onChange', onChange, check) as Props['onChange'];
    chain.wrap(PositionLayer, {
      value,
      onChange: handler,
      anchor: toUnitPoint('anchor', anchor, check),
    });
    chain.inherit(hasScrollReaderKey, true);
  },
);
