import { createElement, useState, type ReactElement } from 'react';
import { clamp, show } from '../../renderer/values/index.js';
import { animation } from '../animation/animation.js';
import { pressable } from '../buttons/button.js';
import { tintOr } from '../core/control-keys.js';
import { defineView } from '../core/define-view.js';
import { ScopeContext } from '../core/scope.js';
import { compositingGroup } from '../effects/compositing.js';
import { dragGesture } from '../events/continuous-gestures.js';
import { gesture } from '../events/gesture.js';
import { LabeledRow } from '../labels/labeled-row.js';
import { useControl, type LabeledProps } from './control.js';
import { useFormControl, type NamedProps } from './form-value.js';
import { toggleLookKey } from './looks.js';
import { SLIDE } from './parts.js';
import { Switch, SWITCH_TRAVEL } from './switch.js';

export interface ToggleProps extends LabeledProps, NamedProps {
  /** Whether it is on. */
  value: boolean;
  onChange?: (value: boolean) => void;
}

/**
 * A switch, which a press, a drag or the space bar turns on and off. It is green unless it is tinted.
 * @example <Toggle label="Wi-Fi" value={isOn} onChange={setIsOn} />
 */
export const Toggle = defineView('Toggle', function Toggle(props: ToggleProps): ReactElement {
  const { value, onChange, label } = props;
  const control = useControl('Toggle', props);
  const { check, environment } = control;
  const [dragged, setDragged] = useState<number>();
  if (typeof value !== 'boolean')
    throw check.error(`value is ${show(value)}`, 'Pass true or false.');
  if (onChange !== undefined) check.callback('onChange', onChange);

  const inForm = useFormControl(control, props, value ? 'on' : undefined);
  const Look = environment.get(toggleLookKey);
  const onToggle = () => onChange?.(!value);
  if (Look) {
    const look = createElement(Look, { label, value, onToggle, control, modifiers: inForm });
    return <ScopeContext value={control.scope}>{look}</ScopeContext>;
  }

  const positionAfter = (distance: number) => clamp(Number(value) + distance / SWITCH_TRAVEL, 0, 1);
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
    <LabeledRow owner={control} label={label} isSmallControl>
      <Switch
        position={position}
        style={looksOn ? tintOr('green', environment) : 'fill'}
        modifiers={[
          !control.isEnabled && compositingGroup(),
          animation(SLIDE, [looksOn, dragged === undefined]),
          pressable(onToggle, { dimsOnPress: false, element: { attributes } }),
          gesture(drag),

          inForm,
        ]}
      />
    </LabeledRow>
  );
});
