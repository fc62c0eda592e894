import type { ReactElement } from 'react';
import { otherAxis, type Axis, type Check } from '../../renderer/values/index.js';
import { SPACINGS, toCount, toGaps, type Spacings } from '../core/layout-arguments.js';
import type { ContainerProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { arrangement } from '../custom-layouts/arrangement.js';
import { builtInLayout, type BuiltInLayout } from '../custom-layouts/built-in-layout.js';
import { MasonryLayer, type MasonryOptions, type MasonryTracks } from './masonry-layer.js';

interface VMasonrySettings extends Spacings {
  /**
   * A count, or `{ minimum }` for as many columns of at least that width as fit.
   * @default 2
   */
  columns?: MasonryTracks;
}

interface HMasonrySettings extends Spacings {
  /**
   * A count, or `{ minimum }` for as many rows of at least that height as fit.
   * @default 2
   */
  rows?: MasonryTracks;
}

export interface VMasonryProps extends ContainerProps, VMasonrySettings {}
export interface HMasonryProps extends ContainerProps, HMasonrySettings {}

type Settings = VMasonrySettings & HMasonrySettings;

const TRACKS = { vertical: 'columns', horizontal: 'rows' } as const;

function toTracks(name: string, tracks: MasonryTracks, check: Check): MasonryTracks {
  if (typeof tracks !== 'object') return toCount(name, tracks, check);
  const minimum = check.length('minimum', check.options(tracks, ['minimum']).minimum);
  return minimum === undefined ? 1 : { minimum: Math.max(minimum, 1) };
}

function masonryOptions(axis: Axis, settings: Settings, check: Check): MasonryOptions {
  const gaps = toGaps(settings, check);
  const tracks = toTracks(TRACKS[axis], settings[TRACKS[axis]] ?? 2, check);
  return { axis, tracks, gap: gaps[axis], trackGap: gaps[otherAxis(axis)] };
}

/**
 * Divides its width into equal columns, and puts each view at the foot of the shortest.
 * @example <VMasonry columns={{ minimum: 120 }}>{cards}</VMasonry>
 */
export function VMasonry(props: VMasonryProps): ReactElement {
  const view = useView('VMasonry', props.modifiers);
  return view.render(MasonryLayer, masonryOptions('vertical', props, view.check), props.children);
}

/**
 * Divides its height into equal rows, and puts each view at the end of the shortest.
 * @example <HMasonry rows={3}>{photos}</HMasonry>
 */
export function HMasonry(props: HMasonryProps): ReactElement {
  const view = useView('HMasonry', props.modifiers);
  return view.render(MasonryLayer, masonryOptions('horizontal', props, view.check), props.children);
}

const masonryLayout = (name: string, axis: Axis, options: Settings) =>
  builtInLayout(name, undefined, (check) => {
    const settings = check.options(options, [TRACKS[axis], ...SPACINGS]);
    return arrangement(MasonryLayer, masonryOptions(axis, settings, check));
  });

/**
 * A VMasonry as a layout.
 * @example <Layout layout={vMasonryLayout({ columns: 3 })}>…</Layout>
 */
export const vMasonryLayout = (options: VMasonrySettings = {}): BuiltInLayout =>
  masonryLayout('vMasonryLayout', 'vertical', options);

/**
 * An HMasonry as a layout.
 * @example <Layout layout={hMasonryLayout({ rows: { minimum: 60 } })}>…</Layout>
 */
export const hMasonryLayout = (options: HMasonrySettings = {}): BuiltInLayout =>
  masonryLayout('hMasonryLayout', 'horizontal', options);
