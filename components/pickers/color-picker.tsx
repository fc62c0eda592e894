import type { ReactElement } from 'react';
import { checkColor, clamp, resolveColor, type ColorValue } from '../../renderer/values/index.js';
import { centredBaseline, dimmed, useControl, type LabeledProps } from '../controls/control.js';
import { useFormControl, type NamedProps } from '../controls/form-value.js';
import { Slider } from '../controls/slider.js';
import { defineView } from '../core/define-view.js';
import { toFlag } from '../core/flag.js';
import { stringsIn } from '../core/strings.js';
import { alignmentGuide } from '../frames/alignment-guide.js';
import { frame } from '../frames/frame.js';
import { padding } from '../frames/padding.js';
import { labelsHidden } from '../labels/labeled-content.js';
import { LabeledRow } from '../labels/labeled-row.js';
import { fill, stroke, strokeBorder } from '../shapes/shape-modifiers.js';
import { Circle } from '../shapes/shapes.js';
import { HStack, ZStack } from '../stacks/stacks.js';
import { angularGradient } from '../styling/gradients.js';
import { tint } from '../styling/tint.js';
import { useNativeInput } from './native-input.js';

export interface ColorPickerProps extends LabeledProps, NamedProps {
  /** Any colour. */
  value: ColorValue;
  /** Is given `'#rrggbb'`, or with `supportsOpacity`, `'#rrggbbaa'`. */
  onChange?: (value: string) => void;
  /**
   * Adds a slider for the opacity, which the browsers' pickers lack.
   * @default false
   */
  supportsOpacity?: boolean;
}

const toHex = (...channels: number[]) =>
  channels
    .map((channel) => clamp(Math.round(channel), 0, 255).toString(16).padStart(2, '0'))
    .join('');

const HUES = ['red', 'purple', 'blue', 'cyan', 'green', 'yellow', 'orange', 'red'];

/**
 * Shows a colour, and opens the browser's own picker for it.
 * @example <ColorPicker label="Accent" value={color} onChange={setColor} />
 */
export const ColorPicker = defineView(
  'ColorPicker',
  function ColorPicker(props: ColorPickerProps): ReactElement {
    const { onChange, label } = props;
    const control = useControl('ColorPicker', props);
    const value = checkColor(props.value, control.check);
    if (onChange !== undefined) control.check.callback('onChange', onChange);
    const hasOpacity = toFlag('supportsOpacity', props.supportsOpacity ?? false, control.check);
    const { red, green, blue, alpha } = resolveColor(value, control.environment);
    const opaque = `#${toHex(red, green, blue)}`;
    const withAlpha = (color: string, share = alpha) =>
      color + (hasOpacity ? toHex(255 * share) : '');
    // The input holds no opacity, so a form gets the value from a hidden one.
    const { name, ...unnamed } = props;
    const inForm = useFormControl(
      control,
      hasOpacity && name !== undefined ? { name } : {},
      withAlpha(opaque),
    );
    const input = useNativeInput(control, hasOpacity ? unnamed : props, {
      value: opaque,
      attributes: { type: 'color' },
      onEdit: (text) => onChange?.(withAlpha(text)),
    });
    const side = 28 * control.scale;
    const well = (
      <ZStack
        modifiers={[
          frame({ width: side, height: side }),
          dimmed(control),
          input,
          inForm,
          alignmentGuide('firstTextBaseline', ({ height }) =>
            centredBaseline(height, control.environment),
          ),
        ]}
      >
        <Circle modifiers={[strokeBorder(angularGradient({ colors: HUES }), { lineWidth: 3 })]} />
        <Circle modifiers={[fill(value), stroke('separator', { lineWidth: 0.5 }), padding(5)]} />
      </ZStack>
    );
    return (
      <LabeledRow owner={control} label={label} isSmallControl>
        {hasOpacity ? (
          <HStack spacing={12}>
            <Slider
              label={stringsIn(control.environment).opacity}
              value={Math.round(100 * alpha)}
              range={[0, 100]}
              step={1}
              onChange={(percent) => onChange?.(withAlpha(opaque, percent / 100))}
              modifiers={[labelsHidden(), tint(opaque), frame({ maxWidth: 140 })]}
            />
            {well}
          </HStack>
        ) : (
          well
        )}
      </LabeledRow>
    );
  },
);
