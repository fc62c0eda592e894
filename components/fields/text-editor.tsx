import type { ReactElement } from 'react';
import { defineView } from '../core/define-view.js';
import { Modified } from '../core/modified.js';
import { FieldRow, Input, type FieldProps } from './field.js';

export type TextEditorProps = FieldProps;

/**
 * A real `<textarea>`. It takes the size that it is offered, and its ideal size is that of its text.
 * @example
 * <TextEditor label="Notes" value={notes} onChange={setNotes} modifiers={[fixedSize({ vertical: true })]} />
 */
export const TextEditor = defineView(
  'TextEditor',
  function TextEditor(props: TextEditorProps): ReactElement {
    return (
      <Modified name="TextEditor" modifiers={props.modifiers}>
        <FieldRow name="TextEditor" field={props}>
          <Input name="TextEditor" kind="editor" insets={props.insets ?? 0} field={props} />
        </FieldRow>
      </Modified>
    );
  },
);
