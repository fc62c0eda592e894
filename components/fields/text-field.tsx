import type { ReactElement } from 'react';
import { Check, type Axis } from '../../renderer/values/index.js';
import { defineView } from '../core/define-view.js';
import { useModifiedScope } from '../core/modified.js';
import { ScopeContext } from '../core/scope.js';
import { FieldBody, type FieldBodyProps, type LineFieldProps } from './field-body.js';
import { FieldRow, type FieldType } from './field.js';

export type SecureFieldProps = LineFieldProps;

export interface TextFieldProps extends LineFieldProps {
  /**
   * A vertical field wraps, and grows with its text as far as `lineLimit` allows.
   * @default 'horizontal'
   */
  axis?: Axis;
  /**
   * As in HTML, it picks the keyboard and what is valid. In a vertical field, only the keyboard.
   * @default 'text'
   */
  type?: FieldType;
}

const KINDS = { horizontal: 'line', vertical: 'vertical' } as const;

/**
 * A real `<input>`, in the font of its surroundings. It takes the width that it is offered.
 * @example <TextField label="Name" value={name} onChange={setName} autoComplete="name" />
 */
export const TextField = defineView(
  'TextField',
  function TextField({ axis = 'horizontal', ...field }: TextFieldProps): ReactElement {
    const kind = new Check('<TextField>').lookUp('axis', axis, KINDS);
    return <Field name="TextField" kind={kind} field={field} />;
  },
);

/**
 * A TextField that hides its text.
 * @example <SecureField label="Password" value={password} onChange={setPassword} />
 */
export const SecureField = defineView(
  'SecureField',
  function SecureField(props: SecureFieldProps): ReactElement {
    return <Field name="SecureField" kind="secure" field={props} />;
  },
);

export function Field({ name, kind, field }: FieldBodyProps): ReactElement {
  return (
    <ScopeContext value={useModifiedScope(name, field.modifiers)}>
      <FieldRow name={name} field={field}>
        <FieldBody name={name} kind={kind} field={field} />
      </FieldRow>
    </ScopeContext>
  );
}
