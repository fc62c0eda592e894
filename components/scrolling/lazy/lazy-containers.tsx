import type { ReactElement } from 'react';
import {
  DEFAULT_GAP,
  toGuide,
  toGuidePair,
  type Alignment,
  type HorizontalAlignment,
  type VerticalAlignment,
} from '../../../renderer/layout/index.js';
import {
  Environment,
  otherAxis,
  show,
  type Axis,
  type Check,
} from '../../../renderer/values/index.js';
import type { ContainerProps } from '../../core/modifier.js';
import { scopeOf, type Scope } from '../../core/scope.js';
import { useView } from '../../core/use-view.js';
import { LazyLayer } from './lazy-layer.js';
import type { TrackRequest } from './tracks.js';

/** The parts of sections that stay at the edge of the scroll view while their section passes. */
export type PinnedViews = readonly ('sectionHeaders' | 'sectionFooters')[];

interface LazyProps<Guide> extends ContainerProps {
  /** @default 'center' */
  alignment?: Guide;
  /**
   * The gap between rows, or between the columns of a horizontal container.
   * @default as in other stacks
   */
  spacing?: number;
  /** @default [] */
  pinnedViews?: PinnedViews;
}

/** A column of a LazyVGrid, or a row of a LazyHGrid. */
export interface GridItem {
  /**
   * A length; a share of the room; or as many tracks of at least `minimum` as fit in that share.
   * @default 'flexible'
   */
  size?: number | 'flexible' | 'adaptive';
  /** @default 10 */
  minimum?: number;
  /** @default Infinity */
  maximum?: number;
  /**
   * The gap after this track.
   * @default 8
   */
  spacing?: number;
  /** @default the grid's */
  alignment?: Alignment;
}

export type LazyVStackProps = LazyProps<HorizontalAlignment>;
export type LazyHStackProps = LazyProps<VerticalAlignment>;

export interface LazyVGridProps extends LazyVStackProps {
  columns: readonly GridItem[];
}

export interface LazyHGridProps extends LazyHStackProps {
  rows: readonly GridItem[];
}

function toTrack(item: GridItem, check: Check): TrackRequest {
  check.options(item, ['size', 'minimum', 'maximum', 'spacing', 'alignment']);
  const { size = 'flexible', alignment } = item;
  const minimum = check.length('minimum', item.minimum) ?? 10;
  const maximum = check.limit('maximum', item.maximum) ?? Infinity;
  if (item.minimum !== undefined && minimum > maximum) {
    const problem = `minimum (${minimum}) is above maximum (${maximum}), so ${maximum} is used for both`;
    check.warn('minimum above', problem, 'Lower minimum or raise maximum.');
  }
  return {
    size:
      typeof size === 'number'
        ? (check.length('size', size) ?? 'flexible')
        : check.oneOf('size', size, ['flexible', 'adaptive'] as const),
    minimum: Math.min(minimum, maximum),
    maximum,
    spacing: check.number('spacing', item.spacing) ?? DEFAULT_GAP,
    alignment: alignment && toGuidePair(alignment, check),
  };
}

function toTracks(name: string, items: readonly GridItem[], check: Check): TrackRequest[] {
  const given: unknown = items;
  if (!Array.isArray(given)) {
    throw check.error(`${name} is ${show(items)}`, `Pass tracks, as in [{ size: 'flexible' }].`);
  }
  if (items.length === 0) check.warn(name, `${name} is empty, so one is used`, 'Pass one or more.');
  return (items.length > 0 ? items : [{}]).map((item) => toTrack(item, check));
}

const lazyScopes = new WeakMap<Environment, Scope>();

/** The scope in which a ForEach builds only the rows that its container asks for. */
export function lazyScopeOf(environment: Environment): Scope {
  const scope = lazyScopes.get(environment) ?? { ...scopeOf(environment), isLazy: true };
  lazyScopes.set(environment, scope);
  return scope;
}

function useLazyContainer(
  name: string,
  axis: Axis,
  { alignment = 'center', spacing, pinnedViews = [], modifiers, children }: LazyProps<unknown>,
  grid?: { name: string; items: readonly GridItem[] },
): ReactElement {
  const view = useView(name, modifiers);
  const { check } = view;
  const pins = [pinnedViews]
    .flat()
    .map((part) => check.oneOf('pinnedViews', part, ['sectionHeaders', 'sectionFooters']));
  const options = {
    axis,
    guide: toGuide(otherAxis(axis), alignment, check),
    spacing: check.number('spacing', spacing),
    tracks: grid && toTracks(grid.name, grid.items, check),
    pinned: { header: pins.includes('sectionHeaders'), footer: pins.includes('sectionFooters') },
  };
  return view.render(LazyLayer, options, children, lazyScopeOf);
}

/**
 * A column that takes the proposed width. A ForEach in it builds only the rows near the screen.
 * @example <LazyVStack alignment="leading"><ForEach data={words}>{(w) => <Text>{w}</Text>}</ForEach></LazyVStack>
 */
export function LazyVStack(props: LazyVStackProps): ReactElement {
  return useLazyContainer('LazyVStack', 'vertical', props);
}

/**
 * A row that takes the proposed height. A ForEach in it builds only the views near the screen.
 * @example <LazyHStack><ForEach data={albums}>{(album) => <Cover album={album} />}</ForEach></LazyHStack>
 */
export function LazyHStack(props: LazyHStackProps): ReactElement {
  return useLazyContainer('LazyHStack', 'horizontal', props);
}

/**
 * Deals views into columns, and grows downwards. A ForEach in it builds only those near the screen.
 * @example <LazyVGrid columns={[{ size: 'adaptive', minimum: 80 }]}>…</LazyVGrid>
 */
export function LazyVGrid(props: LazyVGridProps): ReactElement {
  return useLazyContainer('LazyVGrid', 'vertical', props, {
    name: 'columns',
    items: props.columns,
  });
}

/**
 * Deals views into rows, and grows sideways. A ForEach in it builds only those near the screen.
 * @example <LazyHGrid rows={[{ size: 44 }, { size: 44 }]}>…</LazyHGrid>
 */
export function LazyHGrid(props: LazyHGridProps): ReactElement {
  return useLazyContainer('LazyHGrid', 'horizontal', props, { name: 'rows', items: props.rows });
}
