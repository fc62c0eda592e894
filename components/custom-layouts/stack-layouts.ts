import {
  LayeredLayer,
  StackLayer,
  toGuidePair,
  type HorizontalAlignment,
  type VerticalAlignment,
} from '../../renderer/layout/index.js';
import type { Axis } from '../../renderer/values/index.js';
import { stackOptions, type StackSettings, type ZStackProps } from '../stacks/stacks.js';
import { arrangement } from './arrangement.js';
import { builtInLayout, type BuiltInLayout } from './built-in-layout.js';

const stackLayout = (name: string, axis: Axis, options: StackSettings<unknown>) =>
  builtInLayout(name, axis, (check) => {
    const settings = check.options(options, ['alignment', 'spacing']);
    return arrangement(StackLayer, stackOptions(axis, settings, check));
  });

/**
 * An HStack as a layout.
 * @example <Layout layout={hStackLayout({ alignment: 'top', spacing: 4 })}>…</Layout>
 */
export const hStackLayout = (options: StackSettings<VerticalAlignment> = {}): BuiltInLayout =>
  stackLayout('hStackLayout', 'horizontal', options);

/**
 * A VStack as a layout.
 * @example <Layout layout={vStackLayout({ alignment: 'leading' })}>…</Layout>
 */
export const vStackLayout = (options: StackSettings<HorizontalAlignment> = {}): BuiltInLayout =>
  stackLayout('vStackLayout', 'vertical', options);

/**
 * A ZStack as a layout.
 * @example <Layout layout={zStackLayout({ alignment: 'bottom' })}>…</Layout>
 */
export const zStackLayout = (options: Pick<ZStackProps, 'alignment'> = {}): BuiltInLayout =>
  builtInLayout('zStackLayout', undefined, (check) =>
    arrangement(LayeredLayer, toGuidePair(check.options(options, ['alignment']).alignment, check)),
  );
