export type { PickerOption, PickerValue } from './choice.js';
export { Picker, pickerStyle, type PickerProps, type PickerStyle } from './picker.js';
