import type { ReactElement } from 'react';
import {
  LayeredLayer,
  StackLayer,
  toGuide,
  toGuidePair,
  type Alignment,
  type HorizontalAlignment,
  type StackOptions,
  type VerticalAlignment,
} from '../../renderer/layout/index.js';
import { otherAxis, type Axis, type Check } from '../../renderer/values/index.js';
import type { ContainerProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';

export interface StackSettings<Guide> {
  /**
   * The guide that the children are lined up on.
   * @default 'center'
   */
  alignment?: Guide;
  /**
   * The gap between neighbours. It may be negative.
   * @default 8; 0 beside a Spacer; above and below text, a gap that suits its font
   */
  spacing?: number;
}

export interface VStackProps extends ContainerProps, StackSettings<HorizontalAlignment> {}
export interface HStackProps extends ContainerProps, StackSettings<VerticalAlignment> {}

export interface ZStackProps extends ContainerProps {
  /**
   * The guides that the children are lined up on.
   * @default 'center'
   */
  alignment?: Alignment;
}

export const stackOptions = (
  axis: Axis,
  { alignment = 'center', spacing }: StackSettings<unknown>,
  check: Check,
): StackOptions => ({
  axis,
  guide: toGuide(otherAxis(axis), alignment, check),
  spacing: check.number('spacing', spacing),
});

/**
 * Lays views out from top to bottom. The least flexible are sized first.
 * @example <VStack alignment="leading" spacing={4}><Text>Title</Text><Text>Detail</Text></VStack>
 */
export function VStack(props: VStackProps): ReactElement {
  const view = useView('VStack', props.modifiers);
  return view.render(StackLayer, stackOptions('vertical', props, view.check), props.children);
}

/**
 * Lays views out from the leading edge to the trailing one. The least flexible are sized first.
 * @example <HStack alignment="firstTextBaseline"><Text>Total</Text><Spacer /><Text>12</Text></HStack>
 */
export function HStack(props: HStackProps): ReactElement {
  const view = useView('HStack', props.modifiers);
  return view.render(StackLayer, stackOptions('horizontal', props, view.check), props.children);
}

/**
 * Lays views over each other, the first at the back.
 * @example <ZStack alignment="bottom"><Color color="mint" /><Text>Caption</Text></ZStack>
 */
export function ZStack({ alignment, modifiers, children }: ZStackProps): ReactElement {
  const view = useView('ZStack', modifiers);
  return view.render(LayeredLayer, toGuidePair(alignment, view.check), children);
}
