import { createElement, type ComponentType, type ReactElement } from 'react';
import { fading, Timeline, wrap } from '../../renderer/display/index.js';
import { PaintingLayer } from '../../renderer/layout/index.js';
import { EnvironmentKey, type Proposal, type Size } from '../../renderer/values/index.js';
import { defineModifier, modifier } from '../core/modifier.js';
import { checkStyleChoice } from '../core/style-choice.js';
import { frame } from '../frames/frame.js';
import { padding } from '../frames/padding.js';
import { VStack, ZStack } from '../stacks/stacks.js';
import { progressLookKey, type ProgressLookProps } from './looks.js';
import { BarLook, SpinnerLook, spinnerSide } from './progress-view.js';
import { Ring } from './ring.js';

/** What a custom progress view style is given. */
export interface ProgressViewStyleProps {
  /** From 0 to 1. It is `undefined` for a task of unknown length. */
  fractionCompleted: number | undefined;
  /** The label as one view, if there is one to show. */
  label: ReactElement | undefined;
}

/** A built-in look, or a component that draws the progress view. */
export type ProgressViewStyle =
  'automatic' | 'linear' | 'circular' | ComponentType<ProgressViewStyleProps>;

const customKey = new EnvironmentKey<ComponentType<ProgressViewStyleProps> | null>(null);

/** With no share to show, all of the bar glows and fades. Nothing moves, so it suits reduced motion. */
class GlowLayer extends PaintingLayer<undefined> {
  protected override paint(proposal: Proposal, size: Size) {
    const { animator } = this.node.tree;
    const glow = new Timeline((time) => 0.6 + 0.4 * Math.cos(time * Math.PI), animator.now, {
      end: Infinity,
      loop: { from: 0, period: 2 },
    });
    return wrap(size, super.paint(proposal, size), fading(animator.play(this, glow)));
  }
}

const glowing = modifier('glow', (chain) => chain.wrap(GlowLayer, undefined));

function Linear(props: ProgressLookProps): ReactElement {
  if (props.share !== undefined) return <BarLook {...props} />;
  const role = modifier('progress', (chain) =>
    [props.role, glowing].forEach((each) => chain.apply(each)),
  );
  return <BarLook {...props} share={1} role={role} />;
}

function Circular(props: ProgressLookProps): ReactElement {
  const { share, title, role, control } = props;
  if (share === undefined) return <SpinnerLook {...props} />;
  const side = spinnerSide(control);
  const lineWidth = side / 7;
  return (
    <VStack spacing={8}>
      <ZStack modifiers={[padding(lineWidth / 2), frame({ width: side, height: side }), role]}>
        <Ring share={share} lineWidth={lineWidth} />
      </ZStack>
      {title}
    </VStack>
  );
}

function Custom({ share, title, role, control }: ProgressLookProps): ReactElement {
  const Style = control.environment.get(customKey);
  return (
    <VStack modifiers={[role]}>
      {Style && createElement(Style, { fractionCompleted: share, label: title })}
    </VStack>
  );
}

const LOOKS = { automatic: null, linear: Linear, circular: Circular };

/**
 * Sets the look of the ProgressViews inside. By default, one with a value is a bar, and one without a spinner.
 * @example <ProgressView value={0.4} modifiers={[progressViewStyle('circular')]} />
 */
export const progressViewStyle = defineModifier(
  'progressViewStyle',
  (chain, style: ProgressViewStyle) => {
    checkStyleChoice(style, Object.keys(LOOKS), chain.check);
    const isNamed = typeof style === 'string';
    chain.inherit(progressLookKey, isNamed ? LOOKS[style] : Custom);
    chain.inherit(customKey, isNamed ? null : style);
  },
);
