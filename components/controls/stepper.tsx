import type { ReactElement } from 'react';
import { clamp } from '../../renderer/values/index.js';
import { repeatable } from '../buttons/button.js';
import { defineView } from '../core/define-view.js';
import { element, useElementHandle } from '../core/element.js';
import { stringsIn } from '../core/strings.js';
import { disabled } from '../events/disabled.js';
import { frame } from '../frames/frame.js';
import type { IconData } from '../images/icon-path.js';
import { Icon } from '../images/icon.js';
import { LabeledRow } from '../labels/labeled-row.js';
import { Color } from '../shapes/color.js';
import { Capsule } from '../shapes/shapes.js';
import { HStack } from '../stacks/stacks.js';
import { background } from '../styling/background.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { font } from '../text/font.js';
import { onKeys } from '../core/key-table.js';
import { focusable, useControl, type LabeledProps } from './control.js';
import { useFormControl, type NamedProps } from './form-value.js';
import { checkRange, checkStep, checkValue, stepFrom, type ValueRange } from './range.js';

export interface StepperProps extends LabeledProps, NamedProps {
  value: number;
  onChange?: (value: number) => void;
  /** @default [-Infinity, Infinity] */
  range?: ValueRange;
  /** @default 1 */
  step?: number;
}

const ENDLESS: ValueRange = [-Infinity, Infinity];
const STEPS_IN_PAGE = 10;
const MINUS: IconData = [['path', { d: 'M4 12H20' }]];
const PLUS: IconData = [['path', { d: 'M4 12H20M12 4V20' }]];

const ifFinite = (bound: number) => (Number.isFinite(bound) ? bound : undefined);

/**
 * Raises and lowers a number in steps, and goes on while a button is held. It does not show the
 * number: put that in the label.
 * @example <Stepper label={`Guests: ${guests}`} value={guests} onChange={setGuests} range={[1, 8]} />
 */
export const Stepper = defineView('Stepper', function Stepper(props: StepperProps): ReactElement {
  const { range = ENDLESS, onChange, label } = props;
  const control = useControl('Stepper', props);
  const strings = stringsIn(control.environment);
  const { check, scale } = control;
  const handle = useElementHandle();
  const [min, max] = checkRange(range, ENDLESS, check);
  const step = checkStep(props.step, check) ?? 1;
  const value = checkValue(props.value, check) ?? clamp(0, min, max);
  if (onChange !== undefined) check.callback('onChange', onChange);

  const stepBy = (steps: number) => {
    const next = clamp(Number.isFinite(steps) ? stepFrom(value, steps, step) : steps, min, max);
    if (next !== value) onChange?.(next);
  };
  const button = (name: string, icon: IconData, steps: number, isAtEnd: boolean) => {
    const press = () => {
      // The arrow keys go on from a press.
      handle.focus();
      stepBy(steps);
    };
    return (
      <Icon
        icon={icon}
        modifiers={[
          frame({ width: 46.5 * scale, height: 32 * scale }),
          repeatable(press, { attributes: { 'aria-label': name, tabindex: '-1' } }),
          disabled(isAtEnd),
        ]}
      />
    );
  };
  const keys = {
    ArrowDown: -1,
    ArrowUp: 1,
    PageDown: -STEPS_IN_PAGE,
    PageUp: STEPS_IN_PAGE,
    Home: Number.isFinite(min) ? -Infinity : undefined,
    End: Number.isFinite(max) ? Infinity : undefined,
  };
  const attributes = {
    role: 'spinbutton',
    'aria-valuemin': ifFinite(min)?.toString(),
    'aria-valuemax': ifFinite(max)?.toString(),
    'aria-valuenow': String(value),
    ...focusable(control),
  };
  return (
    <LabeledRow owner={control} label={label} isSmallControl>
      <HStack
        spacing={0}
        modifiers={[
          font('subheadline'),
          foregroundStyle('primary'),
          background('tertiaryFill', { in: <Capsule /> }),
          element({ attributes, handle, on: { keydown: onKeys(control, keys, stepBy) } }),
          useFormControl(control, props, String(value)),
        ]}
      >
        {button(strings.decrement, MINUS, -1, value <= min)}
        <Color color="separator" modifiers={[frame({ width: 1, height: 18 * scale })]} />
        {button(strings.increment, PLUS, 1, value >= max)}
      </HStack>
    </LabeledRow>
  );
});
