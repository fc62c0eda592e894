export { Button, type ButtonProps } from './button.js';
export {
  buttonStyle,
  type ButtonRole,
  type ButtonStyle,
  type ButtonStyleProps,
} from './button-style.js';
export { Link, type LinkProps } from './link.js';
export { ProgressView, type ProgressViewProps } from './progress-view.js';
export type { ValueRange } from './range.js';
export { Slider, type SliderProps } from './slider.js';
export { Stepper, type StepperProps } from './stepper.js';
export { Toggle, type ToggleProps } from './toggle.js';
export type { PickerOption, PickerValue } from './choice.js';
export { Picker, pickerStyle, type PickerProps, type PickerStyle } from './picker.js';
