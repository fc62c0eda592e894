import { createElement, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { clamp, EnvironmentKey } from '../../renderer/values/index.js';
import { labelsHiddenKey } from '../core/control-keys.js';
import { defineView } from '../core/define-view.js';
import { element } from '../core/element.js';
import { defineModifier } from '../core/modifier.js';
import { ScopeContext } from '../core/scope.js';
import { checkStyleChoice } from '../core/style-choice.js';
import { textOf } from '../core/text-of.js';
import { HStack, VStack } from '../stacks/stacks.js';
import { asView } from '../text/text.js';
import { useControl, type LabeledProps } from './control.js';
import { GAUGE_LOOKS, LinearCapacity, type GaugeStyleProps } from './gauge-looks.js';
import { checkRange, checkValue, type ValueRange } from './range.js';

export interface GaugeProps extends LabeledProps {
  value: number;
  /** @default [0, 1] */
  range?: ValueRange;
  /** The value in words or figures: a string or a view. It is also what is read out. */
  currentValueLabel?: ReactNode;
  minimumValueLabel?: ReactNode;
  maximumValueLabel?: ReactNode;
}

/** A built-in look, or a component that draws the gauge. */
export type GaugeStyle = keyof typeof GAUGE_LOOKS | ComponentType<GaugeStyleProps>;

const styleKey = new EnvironmentKey<ComponentType<GaugeStyleProps>>(LinearCapacity);

/**
 * Sets the look of the Gauges inside. A capacity style fills up to the value, and the others mark it with
 * a dot. The default is `'linearCapacity'`.
 * @example <Gauge value={0.7} label="Fuel" modifiers={[gaugeStyle('accessoryCircular')]} />
 */
export const gaugeStyle = defineModifier('gaugeStyle', (chain, style: GaugeStyle) => {
  checkStyleChoice(style, Object.keys(GAUGE_LOOKS), chain.check);
  chain.inherit(styleKey, typeof style === 'string' ? GAUGE_LOOKS[style] : style);
});

const UNIT: ValueRange = [0, 1];

function asOne(label: ReactNode): ReactElement | undefined {
  const view = asView(label);
  return view ? <HStack>{view}</HStack> : undefined;
}

/**
 * Shows a value within a range, as a level or a temperature. It takes no input.
 * @example <Gauge label="Water" value={17} range={[0, 30]} currentValueLabel="17 °C" />
 */
export const Gauge = defineView('Gauge', function Gauge(props: GaugeProps): ReactElement {
  const { check, environment, scope, labelledBy } = useControl('Gauge', props);
  const [min, max] = checkRange(props.range ?? UNIT, UNIT, check);
  const value = clamp(checkValue(props.value, check) ?? min, min, max);
  const attributes = {
    role: 'meter',
    // Some styles do not show the label.
    'aria-label': textOf(props.label) || undefined,
    'aria-labelledby': props.label ? undefined : labelledBy,
    'aria-valuemin': String(min),
    'aria-valuemax': String(max),
    'aria-valuenow': String(value),
    'aria-valuetext': textOf(props.currentValueLabel) || undefined,
  };
  return (
    <ScopeContext value={scope}>
      <VStack modifiers={[element({ attributes })]}>
        {createElement(environment.get(styleKey), {
          value: max > min ? (value - min) / (max - min) : 0,
          label: environment.get(labelsHiddenKey) ? undefined : asOne(props.label),
          currentValueLabel: asOne(props.currentValueLabel),
          minimumValueLabel: asOne(props.minimumValueLabel),
          maximumValueLabel: asOne(props.maximumValueLabel),
        })}
      </VStack>
    </ScopeContext>
  );
});
