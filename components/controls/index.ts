export {
  buttonStyle,
  type ButtonRole,
  type ButtonStyle,
  type ButtonStyleProps,
} from './button-style.js';
export { Button, type ButtonProps } from './button.js';
export type { PickerOption, PickerValue } from './choice.js';
export type { ControlHandle } from './form-value.js';
export { Link, type LinkProps } from './link.js';
export { Picker, pickerStyle, type PickerProps, type PickerStyle } from './picker.js';
export { ProgressView, type ProgressViewProps } from './progress-view.js';
export type { ValueRange } from './range.js';
export { Slider, type SliderProps } from './slider.js';
export { Stepper, type StepperProps } from './stepper.js';
export { Toggle, type ToggleProps } from './toggle.js';
