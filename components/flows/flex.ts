import type { ReactElement } from 'react';
import { ALIGNMENTS, DEFAULT_GAP } from '../../renderer/layout/index.js';
import { otherAxis } from '../../renderer/values/index.js';
import { defineModifier, type ContainerProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { flexKey, FlexLayer, JUSTIFICATIONS } from './flex-layer.js';

const DIRECTIONS = { row: 'horizontal', column: 'vertical' } as const;

const GUIDES = {
  stretch: ALIGNMENTS.topLeading,
  start: ALIGNMENTS.topLeading,
  center: ALIGNMENTS.center,
  end: ALIGNMENTS.bottomTrailing,
  baseline: ALIGNMENTS.leadingFirstTextBaseline,
};

export interface FlexProps extends ContainerProps {
  /** @default 'row' */
  direction?: 'row' | 'column';
  /**
   * Starts a new line where the children would otherwise have to shrink.
   * @default false
   */
  wrap?: boolean;
  /**
   * The gap between neighbours, and between lines.
   * @default 8
   */
  gap?: number;
  /**
   * Where a line's spare room goes.
   * @default 'start'
   */
  justify?: 'start' | 'center' | 'end' | 'spaceBetween' | 'spaceAround' | 'spaceEvenly';
  /**
   * Where children lie across their line. `'stretch'` proposes them its whole thickness.
   * @default 'stretch'
   */
  align?: 'stretch' | 'start' | 'center' | 'end' | 'baseline';
}

/**
 * Lays views out by the rules of flexbox. It takes the proposal along its direction.
 * @example <Flex gap={4}><Text>Name</Text><Color color="mint" modifiers={[flex({ grow: 1 })]} /></Flex>
 */
export function Flex(props: FlexProps): ReactElement {
  const { direction = 'row', justify = 'start', align = 'stretch' } = props;
  const view = useView('Flex', props.modifiers);
  const { check } = view;
  const axis = check.lookUp('direction', direction, DIRECTIONS);
  const gap = check.length('gap', props.gap) ?? DEFAULT_GAP;
  const options = {
    axis,
    gap,
    lineGap: gap,
    guide: check.lookUp('align', align, GUIDES)[otherAxis(axis)],
    justify: check.lookUp('justify', justify, JUSTIFICATIONS),
    wraps: Boolean(props.wrap),
    stretches: align === 'stretch',
  };
  return view.render(FlexLayer, options, props.children);
}

export interface FlexOptions {
  /**
   * Its share of the line's spare room.
   * @default 0
   */
  grow?: number;
  /**
   * Its share, weighted by its basis, of what the line lacks. It stops at its minimum size.
   * @default 1
   */
  shrink?: number;
  /**
   * Its length before it grows or shrinks.
   * @default its ideal length
   */
  basis?: number;
}

/**
 * Says how a child of a Flex grows and shrinks. The child is proposed the resulting length.
 * @example <Color color="teal" modifiers={[flex({ grow: 2, basis: 0 })]} />
 */
export const flex = defineModifier('flex', (chain, options: FlexOptions) => {
  const { check } = chain;
  const { grow, shrink, basis } = check.options(options, ['grow', 'shrink', 'basis']);
  chain.carry(flexKey, {
    grow: check.length('grow', grow) ?? flexKey.defaultValue.grow,
    shrink: check.length('shrink', shrink) ?? flexKey.defaultValue.shrink,
    basis: check.length('basis', basis),
  });
});
