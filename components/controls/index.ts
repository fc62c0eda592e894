export type { ControlHandle } from './form-value.js';
export type { GaugeStyleProps } from './gauge-looks.js';
export { Gauge, gaugeStyle, type GaugeProps, type GaugeStyle } from './gauge.js';
export {
  progressViewStyle,
  type ProgressViewStyle,
  type ProgressViewStyleProps,
} from './progress-view-style.js';
export { ProgressView, type ProgressViewProps } from './progress-view.js';
export type { ValueRange } from './range.js';
export { Slider, type SliderProps } from './slider.js';
export { Stepper, type StepperProps } from './stepper.js';
export { toggleStyle, type ToggleStyle, type ToggleStyleProps } from './toggle-style.js';
export { Toggle, type ToggleProps } from './toggle.js';
export type { ColumnWidth } from './column-width.js';
