export type { ControlHandle } from './form-value.js';
export { ProgressView, type ProgressViewProps } from './progress-view.js';
export type { ValueRange } from './range.js';
export { Slider, type SliderProps } from './slider.js';
export { Stepper, type StepperProps } from './stepper.js';
export { Toggle, type ToggleProps } from './toggle.js';
