import { useRef, type ReactElement } from 'react';
import type { DragValue } from '../../renderer/input/index.js';
import { locate } from '../../renderer/layout/index.js';
import { ViewNode } from '../../renderer/tree/index.js';
import { clamp, type Check } from '../../renderer/values/index.js';
import { defineView } from '../core/define-view.js';
import { element } from '../core/element.js';
import { dragGesture } from '../events/continuous-gestures.js';
import { gesture } from '../events/gesture.js';
import { onTapGesture } from '../events/tap-gesture.js';
import { LabeledRow } from '../labels/labeled-row.js';
import { SliderBar } from './bar.js';
import { onKeys, sideArrows } from '../core/key-table.js';
import { dimmed, focusable, labelOnlyInColumn, useControl, type LabeledProps } from './control.js';
import { useFormControl, type NamedProps } from './form-value.js';
import { THUMB } from './parts.js';
import { checkRange, checkStep, checkValue, stepFrom, type ValueRange } from './range.js';

export interface SliderProps extends LabeledProps, NamedProps {
  value: number;
  onChange?: (value: number) => void;
  /** @default [0, 1] */
  range?: ValueRange;
  /**
   * Keeps the value a whole number of these above the minimum.
   * @default any value, and a hundredth of the range for an arrow key
   */
  step?: number;
  /** Called with `true` before a drag, a tap or a key changes the value, and with `false` after. */
  onEditingChanged?: (isEditing: boolean) => void;
}

const UNIT: ValueRange = [0, 1];

/** Enough to tell a drag along the track from a scroll across it. */
const DRAG_DISTANCE = 3;

/** The values that a slider can have, and where each lies on its track. */
function scaleOf({ range = UNIT, step: given }: SliderProps, check: Check) {
  const [min, max] = checkRange(range, UNIT, check);
  const step = checkStep(given, check);
  const span = max - min;
  if (span === 0) {
    const problem = `range [${min}, ${max}] is empty, so the thumb cannot move`;
    check.warn('range', problem, 'Pass [min, max], with min below max.');
  }
  const nearest = (value: number) => {
    if (step === undefined) return clamp(value, min, max);
    const lastStep = Math.floor(span / step + 1e-9);
    return Math.min(stepFrom(min, clamp(Math.round((value - min) / step), 0, lastStep), step), max);
  };
  const keyStep = step ?? span / 100;
  return {
    min,
    max,
    stepsInPage: Math.max(1, Math.round(span / 10 / keyStep) || 1),
    positionOf: (value: number) => (span === 0 ? 0 : (value - min) / span),
    valueAt: (position: number) => nearest(position >= 1 ? max : min + position * span),
    after: (value: number, steps: number) => nearest(stepFrom(value, steps, keyStep)),
  };
}

/**
 * Picks a number from a range, by a drag, a tap or keys. It takes the width that it is proposed, and
 * shows its label only in a columns Form.
 * @example <Slider label="Volume" value={volume} onChange={setVolume} range={[0, 11]} step={1} />
 */
export const Slider = defineView('Slider', function Slider(props: SliderProps): ReactElement {
  const { onChange, onEditingChanged, label } = props;
  const control = useControl('Slider', props);
  const { check } = control;
  const bar = useRef<ViewNode>(null);
  /** While a drag lasts, how far from the middle of the thumb it took hold. */
  const grip = useRef<number>(undefined);
  const { min, max, stepsInPage, positionOf, valueAt, after } = scaleOf(props, check);
  const value = clamp(checkValue(props.value, check) ?? min, min, max);
  const position = positionOf(value);
  if (onChange !== undefined) check.callback('onChange', onChange);
  if (onEditingChanged !== undefined) check.callback('onEditingChanged', onEditingChanged);

  const travel = () =>
    Math.max(1, ((bar.current && locate(bar.current.base))?.size.width ?? 0) - THUMB.width);
  const fromThumb = (x: number) => x - THUMB.width / 2 - position * travel();
  const isOnThumb = (x: number) => Math.abs(fromThumb(x)) <= THUMB.width / 2;
  const valueUnder = (x: number) => valueAt((x - THUMB.width / 2) / travel());
  const jumpTo = (next: number) => {
    if (next === value) return;
    onEditingChanged?.(true);
    onChange?.(next);
    onEditingChanged?.(false);
  };
  const follow = ({ startLocation: start, location }: DragValue) => {
    if (grip.current === undefined) {
      grip.current = isOnThumb(start.x) ? fromThumb(start.x) : 0;
      onEditingChanged?.(true);
    }
    const next = valueUnder(location.x - grip.current);
    if (next !== value) onChange?.(next);
  };
  const letGo = () => {
    grip.current = undefined;
    onEditingChanged?.(false);
  };
  const keys = {
    ...sideArrows(control, -1, 1),
    ArrowDown: -1,
    ArrowUp: 1,
    PageDown: -stepsInPage,
    PageUp: stepsInPage,
    Home: -Infinity,
    End: Infinity,
  };
  const stepBy = (steps: number) =>
    jumpTo(Number.isFinite(steps) ? after(value, steps) : valueAt(clamp(steps, 0, 1)));
  const attributes = {
    role: 'slider',
    'aria-valuemin': String(min),
    'aria-valuemax': String(max),
    'aria-valuenow': String(value),
    ...focusable(control),
  };
  return (
    <LabeledRow owner={control} label={label} modifiers={[labelOnlyInColumn]}>
      <SliderBar
        ref={bar}
        share={position}

        modifiers={[
          dimmed(control),
          element({ attributes, on: { keydown: onKeys(control, keys, stepBy) } }),

          gesture(
            dragGesture({
              axis: 'horizontal',
              minimumDistance: DRAG_DISTANCE,
              onChanged: follow,
              onEnded: letGo,
            }),
          ),
          onTapGesture(({ x }) => {
            if (!isOnThumb(x)) jumpTo(valueUnder(x));
          }),

          useFormControl(control, props, String(value)),
        ]}
      />
    </LabeledRow>
  );
});
