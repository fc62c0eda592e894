import { createElement, useState, type ReactElement } from 'react';
import { clamp, show } from '../../renderer/values/index.js';
import { animation } from '../animation/animation.js';
import { pressable } from '../buttons/button.js';
import { tintKey } from '../core/control-keys.js';
import { compositingGroup } from '../effects/compositing.js';
import { dragGesture } from '../events/continuous-gestures.js';
import { gesture } from '../events/gesture.js';
import { frame } from '../frames/frame.js';
import { padding } from '../frames/padding.js';
import { Group } from '../groups/group.js';
import { LabeledRow } from '../labels/labeled-row.js';
import { fill } from '../shapes/shape-modifiers.js';
import { Capsule } from '../shapes/shapes.js';
import { overlay } from '../styling/background.js';
import { onFirstLine, useControl, type LabeledProps } from './control.js';
import { useFormControl, type NamedProps } from './form-value.js';
import { toggleLookKey } from './looks.js';
import { SLIDE, THUMB, Thumb } from './parts.js';

export interface ToggleProps extends LabeledProps, NamedProps {
  /** Whether it is on. */
  value: boolean;
  onChange?: (value: boolean) => void;
}

const TRACK = { width: 61, height: 28 };
const MARGIN = (TRACK.height - THUMB.height) / 2;
const TRAVEL = TRACK.width - THUMB.width - 2 * MARGIN;

/**
 * A switch, which a press, a drag or the space bar turns on and off. It is green unless it is tinted.
 * @example <Toggle label="Wi-Fi" value={isOn} onChange={setIsOn} />
 */
export function Toggle(props: ToggleProps): ReactElement {
  const { value, onChange, label, modifiers } = props;
  const control = useControl('Toggle', props);
  const { check, environment } = control;
  const [dragged, setDragged] = useState<number>();
  if (typeof value !== 'boolean')
    throw check.error(`value is ${show(value)}`, 'Pass true or false.');
  if (onChange !== undefined) check.callback('onChange', onChange);

  const inForm = useFormControl(control, props, value ? 'on' : undefined);
  const Look = environment.get(toggleLookKey);
  const onToggle = () => onChange?.(!value);
  if (Look)
    return createElement(Look, { label, value, onToggle, control, modifiers: [inForm, modifiers] });

  const positionAfter = (distance: number) => clamp(Number(value) + distance / TRAVEL, 0, 1);
  const drag = dragGesture({
    axis: 'horizontal',
    onChanged: ({ translation }) => setDragged(positionAfter(translation.x)),
    onEnded({ translation, isCancelled }) {
      setDragged(undefined);
      const endsOn = positionAfter(translation.x) >= 0.5;
      if (!isCancelled && endsOn !== value) onChange?.(endsOn);
    },
  });
  const position = dragged ?? Number(value);
  const looksOn = position >= 0.5;
  const attributes = {
    role: 'switch',
    'aria-checked': String(value),
    'aria-labelledby': control.labelledBy,
  };
  return (
    <LabeledRow label={label} labelId={control.labelId} modifiers={modifiers}>
      <Capsule
        modifiers={[
          fill(looksOn ? (environment.get(tintKey) ?? 'green') : 'fill'),
          overlay(
            <Group modifiers={[padding(MARGIN)]}>
              <Thumb position={position} />
            </Group>,
          ),
          frame(TRACK),
          !control.isEnabled && compositingGroup(),
          animation(SLIDE, [looksOn, dragged === undefined]),
          pressable(onToggle, { dimsOnPress: false, element: { attributes } }),
          gesture(drag),
          onFirstLine(control),
          inForm,
        ]}
      />
    </LabeledRow>
  );
}
