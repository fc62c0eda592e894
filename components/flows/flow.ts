import type { ReactElement } from 'react';
import { toGuidePair, type Alignment } from '../../renderer/layout/index.js';
import { otherAxis, type Axis, type Check } from '../../renderer/values/index.js';
import { SPACINGS, toGaps, type Spacings } from '../core/layout-arguments.js';
import type { ContainerProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { arrangement } from '../custom-layouts/arrangement.js';
import { builtInLayout, type BuiltInLayout } from '../custom-layouts/built-in-layout.js';
import { FlowLayer, type FlowOptions } from './flow-layer.js';

interface FlowSettings extends Spacings {
  /**
   * Along the flow, where each line lies. Across it, the guide that a line's children share.
   * @default 'leading' in an HFlow, 'top' in a VFlow
   */
  alignment?: Alignment;
  /**
   * Widens the gaps so that every line but the last fills the room.
   * @default false
   */
  justified?: boolean;
}

export interface HFlowProps extends ContainerProps, FlowSettings {}
export interface VFlowProps extends ContainerProps, FlowSettings {}

function flowOptions(axis: Axis, settings: FlowSettings, check: Check): FlowOptions {
  const start = axis === 'horizontal' ? 'leading' : 'top';
  const guides = toGuidePair(settings.alignment ?? start, check);
  const gaps = toGaps(settings, check);
  return {
    axis,
    guide: guides[otherAxis(axis)],
    lineGuide: guides[axis],
    gap: gaps[axis],
    lineGap: gaps[otherAxis(axis)],
    isJustified: Boolean(settings.justified),
  };
}

/**
 * Sets views side by side at their ideal size, and starts a new row when the width runs out.
 * @example <HFlow alignment="leadingFirstTextBaseline" justified>{tags}</HFlow>
 */
export function HFlow(props: HFlowProps): ReactElement {
  const view = useView('HFlow', props.modifiers);
  return view.render(FlowLayer, flowOptions('horizontal', props, view.check), props.children);
}

/**
 * Sets views below each other at their ideal size, and starts a new column when the height runs out.
 * @example <VFlow alignment="topLeading" modifiers={[frame({ height: 120 })]}>{names}</VFlow>
 */
export function VFlow(props: VFlowProps): ReactElement {
  const view = useView('VFlow', props.modifiers);
  return view.render(FlowLayer, flowOptions('vertical', props, view.check), props.children);
}

const flowLayout = (name: string, axis: Axis, options: FlowSettings) =>
  builtInLayout(name, axis, (check) => {
    const settings = check.options(options, ['alignment', 'justified', ...SPACINGS]);
    return arrangement(FlowLayer, flowOptions(axis, settings, check));
  });

/**
 * An HFlow as a layout.
 * @example <Layout layout={hFlowLayout({ justified: true })}>…</Layout>
 */
export const hFlowLayout = (options: FlowSettings = {}): BuiltInLayout =>
  flowLayout('hFlowLayout', 'horizontal', options);

/**
 * A VFlow as a layout.
 * @example <Layout layout={vFlowLayout({ verticalSpacing: 4 })}>…</Layout>
 */
export const vFlowLayout = (options: FlowSettings = {}): BuiltInLayout =>
  flowLayout('vFlowLayout', 'vertical', options);
