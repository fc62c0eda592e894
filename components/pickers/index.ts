export type { PickerOption, PickerValue } from './choice.js';
export { ColorPicker, type ColorPickerProps } from './color-picker.js';
export { DatePicker, type DatePickerProps } from './date-picker.js';
export type { DatePickerComponents } from './local-dates.js';
export { Picker, pickerStyle, type PickerProps, type PickerStyle } from './picker.js';
export type { PickerStyleOption, PickerStyleProps } from './custom-picker.js';
export { datePickerStyle, type DatePickerStyle } from './date-picker-style.js';
