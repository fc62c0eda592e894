import type { ReactElement } from 'react';
import {
  checkColor,
  clamp,
  resolveColor,
  type ColorValue,
  type Rgba,
} from '../../renderer/values/index.js';
import { centredBaseline, dimmed, useControl, type LabeledProps } from '../controls/control.js';
import type { NamedProps } from '../controls/form-value.js';
import { defineView } from '../core/define-view.js';
import { alignmentGuide } from '../frames/alignment-guide.js';
import { frame } from '../frames/frame.js';
import { padding } from '../frames/padding.js';
import { LabeledRow } from '../labels/labeled-row.js';
import { fill, stroke, strokeBorder } from '../shapes/shape-modifiers.js';
import { Circle } from '../shapes/shapes.js';
import { ZStack } from '../stacks/stacks.js';
import { angularGradient } from '../styling/gradients.js';
import { useNativeInput } from './native-input.js';

export interface ColorPickerProps extends LabeledProps, NamedProps {
  /** Any colour. */
  value: ColorValue;
  /** Is given an opaque colour, as `'#rrggbb'`. */
  onChange?: (value: string) => void;
}

const toHex = ({ red, green, blue }: Rgba) =>
  `#${[red, green, blue].map((channel) => clamp(Math.round(channel), 0, 255).toString(16).padStart(2, '0')).join('')}`;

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
    const input = useNativeInput(control, props, {
      value: toHex(resolveColor(value, control.environment)),
      attributes: { type: 'color' },
      onEdit: (text) => onChange?.(text),
    });
    const side = 28 * control.scale;
    return (
      <LabeledRow owner={control} label={label} isSmallControl>
        <ZStack
          modifiers={[
            frame({ width: side, height: side }),
            dimmed(control),
            input,
            alignmentGuide('firstTextBaseline', ({ height }) =>
              centredBaseline(height, control.environment),
            ),
          ]}
        >
          <Circle modifiers={[strokeBorder(angularGradient({ colors: HUES }), { lineWidth: 3 })]} />
          <Circle modifiers={[fill(value), stroke('separator', { lineWidth: 0.5 }), padding(5)]} />
        </ZStack>
      </LabeledRow>
    );
  },
);
