export { DOMView, type DOMViewProps } from './dom-view.js';
export type { FieldProps, FieldType } from './field.js';
export { NumberField, type NumberFieldProps } from './number-field.js';
export { TextEditor, type TextEditorProps } from './text-editor.js';
export {
  textFieldStyle,
  type TextFieldStyle,
  type TextFieldStyleProps,
} from './text-field-style.js';
export {
  SecureField,
  TextField,
  type SecureFieldProps,
  type TextFieldProps,
} from './text-field.js';
